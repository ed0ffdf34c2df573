import { doubted } from '../../cells/figure.ts';
import type { Figure } from '../../cells/figure.ts';

// A ghost row is the upper or the lower half of a line of numbers, read on its own. Only the lower half has the comma.

/** The last digits that an upper half may stand for, besides the one that it looks like. */
const MISREAD_FROM: Readonly<Record<number, number[]>> = { 9: [8], 2: [3], 6: [5], 0: [1, 2] };

const UPPER_HALF = /^(\d{1,2})[. ]?(\d)$/;
/** One side of the comma may be garbled. */
const LOWER_HALF = /^(?:(\d{1,2})|[^\d,]{1,2}),(?:(\d)|[^\d,])$/;

const numberOf = (whole: string | number, tenth: string | number): number => Number(`${whole}.${tenth}`);

/** The numbers whose upper half looks like that of `value`. */
export function upperHalfLookalikes(value: number): number[] {
  const [whole = '', tenth] = value.toFixed(1).split('.');
  return (MISREAD_FROM[Number(tenth)] ?? []).map((digit) => numberOf(whole, digit));
}

/**
 * Where the rows of a cell are the halves of one number and differ, either may show a digit rightly:
 * `27` above `3,1` can be 3,7. Otherwise the figure is returned as it was read.
 */
export function withHalves(read: Figure, rows: readonly string[]): Figure {
  const at = rows.findIndex((row, index) => UPPER_HALF.test(row) && LOWER_HALF.test(rows[index + 1] ?? ''));
  if (at < 0) return read;
  const [, whole, tenth] = UPPER_HALF.exec(rows[at] ?? '') ?? [];
  if (!whole || !tenth) return read;
  const [, lowerWhole = whole, lowerTenth = tenth] = LOWER_HALF.exec(rows[at + 1] ?? '') ?? [];
  if (!read.doubt && lowerTenth === tenth) return read;
  const explained = tenth !== '0' && MISREAD_FROM[Number(tenth)]?.includes(Number(lowerTenth));
  const tenths = explained ? [lowerTenth] : [tenth, lowerTenth];
  const mixed = [whole, lowerWhole].flatMap((one) => tenths.map((digit) => numberOf(one, digit)));
  const others = (read.doubt?.readings ?? []).filter((value) => value !== numberOf(whole, tenth));
  const readings = [...new Set([...mixed, ...others])].filter((value) => value > 0);
  return doubted({ ...read, decimals: 1 }, 'ghost row', readings);
}
