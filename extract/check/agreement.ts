import { groupBy } from '../../schema/group-by.ts';
import type { KnownFigure, CheckedFigure } from './checked-cell.ts';
import { hasSoundDigits, onlyReading, stepAt } from './doubts.ts';
import type { Verdicts } from './rule.ts';

/** Two printed figures, of which the first should be a known multiple of the second. */
export type FigurePair = [CheckedFigure, CheckedFigure];

/** Two series that are each sound, and this far apart, are under the wrong headings. */
const GROSS = 0.2;

interface Relation {
  ratio: number;
  /** Says that it does not hold. */
  message: string;
}

const isGuess = (figure: CheckedFigure): boolean => figure.value === null && !hasSoundDigits(figure);

/** A figure whose digits are in doubt must fit within rounding; legible ones get slack for the ETA's arithmetic. */
function agree(
  a: CheckedFigure,
  b: CheckedFigure,
  ratio: number,
  first = a.value ?? NaN,
  second = b.value ?? NaN,
): boolean {
  const steps = stepAt(a, first) + ratio * stepAt(b, second);
  const slack = isGuess(a) || isGuess(b) ? 0.5 * steps + 0.002 * first : 0.8 * steps + 0.01 * first;
  return Math.abs(first - ratio * second) <= slack;
}

/** A figure that is not in doubt picks the reading of its partner. */
function repairPair([a, b]: FigurePair, ratio: number, verdicts: Verdicts): void {
  const figure = a.value === null ? a : b;
  if (figure.value !== null) return;
  const reading = onlyReading(figure, (value) =>
    agree(a, b, ratio, a.value ?? value, figure === b ? value : (b.value ?? NaN)),
  );
  if (reading !== undefined) verdicts.confirm(figure, reading);
}

const isKnown = (pair: FigurePair): pair is [KnownFigure, KnownFigure] =>
  pair[0].value !== null && pair[1].value !== null;

function placeOf(pair: FigurePair): string {
  const { product, connection, force, duration, table } = pair[0].cell.drafts[0];
  // Tables by load duration may be printed one duration to a table.
  return (duration ? [product, connection, force] : [table, force]).join();
}

/** Holds pairs to a relation, in those tables and for those forces where most of them bear it out. */
export function judgePairs(pairs: FigurePair[], { ratio, message }: Relation, verdicts: Verdicts): void {
  for (const group of groupBy(pairs, placeOf).values()) {
    for (const pair of group.filter((one) => !isKnown(one))) repairPair(pair, ratio, verdicts);
    const known = group.filter(isKnown);
    const broken: typeof known = [];
    known.forEach((pair) => {
      if (agree(pair[0], pair[1], ratio)) pair.forEach((figure) => verdicts.confirm(figure));
      else broken.push(pair);
    });
    const applies = broken.length < known.length / 2;
    for (const [a, b] of broken) {
      if (applies) {
        const suspects = [
          { figure: a, expected: b.value * ratio },
          { figure: b, expected: a.value / ratio },
        ];
        verdicts.conflict({ message, suspects, firm: Math.abs(Math.log(a.value / b.value / ratio)) > GROSS });
      } else {
        const printed = `${a.value} against ${b.value}`;
        verdicts.oddity({
          message,
          cells: [a.cell, b.cell],
          printed,
          high: a.value > ratio * b.value ? [a.cell] : [],
        });
      }
    }
  }
}
