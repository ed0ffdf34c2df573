import type { CheckedFigure } from './checked-cell.ts';
import { lookalikesOf } from './lookalikes.ts';

export const readingsOf = ({ value, asRead }: CheckedFigure): number[] =>
  value === null ? [...new Set(asRead.doubt?.readings)] : [value];

/** The one reading of a doubtful figure that `fits`, if exactly one does. */
export function onlyReading(figure: CheckedFigure, fits: (value: number) => boolean): number | undefined {
  const fitting = readingsOf(figure).filter(fits);
  const reading = fitting.length === 1 ? fitting[0] : undefined;
  return reading === undefined || lookalikesOf(figure, reading).some(fits) ? undefined : reading;
}

/** Where only a mark or the place of a number is in doubt, a loose relation is enough to settle it. */
export function hasSoundDigits({ asRead }: CheckedFigure): boolean {
  return asRead.doubt?.repair !== 'ghost row' && asRead.doubt?.repair !== 'garbled';
}

/** The rounding step of a figure if it is read as `value`: a restored comma makes it finer. */
export function stepAt(figure: CheckedFigure, value: number): number {
  if (!figure.asRead.doubt) return figure.step;
  const digits = String(value);
  const point = digits.indexOf('.');
  return point < 0 ? figure.step : Math.min(figure.step, 10 ** (point + 1 - digits.length));
}
