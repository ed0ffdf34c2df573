import type { Slot } from './entries.ts';

/** By how many steps the true last digit may differ from what its upper half looks like: 8 gives 9, 3 gives 2, 5 gives 6. */
const TRUE_DIGIT_OFFSETS: Readonly<Record<string, number[]>> = { 9: [-1], 2: [1], 6: [-1], 0: [1, 2] };

/**
 * A ghost row is the upper or lower half of a number, read on its own, and the upper half has no comma.
 * These are the numbers that such a half may also stand for. They are never served, but a relation
 * that fits one of them as well as `reading` confirms nothing.
 */
export function lookalikesOf({ figure, entry: { cell } }: Slot, reading: number): number[] {
  if (figure.doubt?.repair !== 'ghost row' || cell.reading !== figure) return [];
  const [whole, tenths = ''] = reading.toFixed(1).split('.');
  const printedWith = (mark: string): boolean => cell.source.raw.includes(whole + mark + tenths);
  if (printedWith(',') || !['.', ' ', ''].some(printedWith)) return [];
  return (TRUE_DIGIT_OFFSETS[tenths] ?? []).map((offset) => Math.round(reading * 10 + offset) / 10);
}
