import { NO_VALUE } from '../../../schema/expression/tree.ts';
import type { Reading } from '../../cells/figure.ts';
import type { CheckedCell } from '../checked-cell.ts';
import { withoutStretches } from './ranges.ts';
import { inputsAt, leverOf, valueAt } from './samples.ts';

/** What a cell serves, less the lever arms at which it is above `ceiling`. */
export function belowCeiling(cell: CheckedCell, ceiling: number): Reading {
  const { served } = cell;
  const lever = leverOf(served);
  if (!lever) return NO_VALUE;
  return withoutStretches(served, lever, (x) => valueAt(served, inputsAt(cell, x)) > ceiling);
}
