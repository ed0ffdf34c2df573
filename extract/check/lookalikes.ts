import { upperHalfLookalikes } from '../cells/ghost-halves.ts';
import type { Slot } from './entries.ts';

/**
 * The numbers that a ghost may also stand for, if only its upper half shows the last digit. They are never
 * served, but a relation that fits one of them as well as `reading` confirms nothing.
 */
export function lookalikesOf({ figure, entry: { cell } }: Slot, reading: number): number[] {
  if (figure.doubt?.repair !== 'ghost row' || cell.reading !== figure) return [];
  return cell.source.raw.includes(`,${reading.toFixed(1).at(-1)}`) ? [] : upperHalfLookalikes(reading);
}
