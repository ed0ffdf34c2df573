import { nodesOf } from '../../../schema/expression/tree.ts';
import type { Reading } from '../../cells/figure.ts';
import type { CheckedCell } from '../checked-cell.ts';
import { inputsAt, leverOf, valueAt } from './samples.ts';

/** The lever arm at which the denominator of a fraction is zero. */
export interface Pole {
  fraction: Reading;
  lever: string;
  at: number;
  /** On which side of it the denominator is positive: 1 above, -1 below. */
  side: number;
}

/** Close enough to a pole for any fraction to be far beyond a capacity. */
export const HAIR = 1e-6;

/** Pairs of lever arms to draw a line through. `max(e - 3, 0)` is level at the near ones, `max(55 - e, 0)` at the far. */
const PROBES = [
  [0, 1],
  [1000, 2000],
] as const;

function rootOf(cell: CheckedCell, denominator: Reading): Pick<Pole, 'at' | 'side'> | undefined {
  const sizeAt = (lever: number): number => valueAt(denominator, inputsAt(cell, lever));
  for (const [near, far] of PROBES) {
    const slope = (sizeAt(far) - sizeAt(near)) / (far - near);
    const at = Number((near - sizeAt(near) / slope).toFixed(6)) + 0;
    if (slope !== 0 && Math.abs(sizeAt(at)) < HAIR) return { at, side: Math.sign(slope) };
  }
  return undefined;
}

/** The poles of a part of a cell that a lever arm can reach. */
export function polesOf(cell: CheckedCell, reading: Reading): Pole[] {
  return nodesOf(reading).flatMap((fraction) => {
    if (fraction.kind !== 'binary' || fraction.operator !== '/') return [];
    const lever = leverOf(fraction.right);
    const root = lever && rootOf(cell, fraction.right);
    return root && root.at >= 0 ? { fraction, lever, ...root } : [];
  });
}
