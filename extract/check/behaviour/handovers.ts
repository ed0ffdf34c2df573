import type { Reading } from '../../cells/figure.ts';
import { withValues } from '../checked-cell.ts';
import type { CheckedCell } from '../checked-cell.ts';
import { jointsOf } from '../joints.ts';
import { branchesOf } from './ranges.ts';
import type { Branch } from './ranges.ts';
import { LEVERS } from './samples.ts';

/** Two branches that are served on either side of a limit in a lever arm. */
export interface Handover {
  below: Branch;
  above: Branch;
  /** Of the branch above, among those of the cell. */
  index: number;
  limit: Reading;
}

/** A served cell has a branch for each printed piece, in the same order, before any that withhold a stretch. */
export function handoversOf(cell: CheckedCell): Handover[] {
  if (cell.pieces.length < 2) return [];
  const branches = branchesOf(cell.served);
  return jointsOf(cell).flatMap(({ above: piece, end }) => {
    const index = cell.pieces.indexOf(piece);
    const [below, above] = [branches[index - 1], branches[index]];
    const isServed = below && above && below.value.kind !== 'null' && above.value.kind !== 'null';
    return isServed && LEVERS.includes(end.input)
      ? { below, above, index, limit: withValues(end.node, end.figures) }
      : [];
  });
}
