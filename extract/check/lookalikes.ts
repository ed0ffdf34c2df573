import { upperHalfLookalikes } from '../repair/values/ghost-halves.ts';
import type { CheckedFigure } from './checked-cell.ts';

/**
 * The numbers that a ghost may also stand for, if only its upper half shows the last digit. They are never
 * served, but a relation that fits one of them as well as `reading` confirms nothing.
 */
export function lookalikesOf({ asRead, cell: { parsed } }: CheckedFigure, reading: number): number[] {
  if (asRead.doubt?.repair !== 'ghost row' || parsed.reading !== asRead) return [];
  return parsed.source.raw.includes(`,${reading.toFixed(1).at(-1)}`) ? [] : upperHalfLookalikes(reading);
}
