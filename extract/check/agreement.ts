import { groupBy } from '../../schema/group-by.ts';
import type { Known, Slot } from './entries.ts';
import { hasSoundDigits, onlyReading, stepAt } from './rule.ts';
import type { Verdicts } from './rule.ts';

/** Two printed figures, of which the first should be a known multiple of the second. */
export type Pair = [Slot, Slot];

/** Two series that are each sound, and this far apart, are under the wrong headings. */
const GROSS = 0.2;

interface Relation {
  ratio: number;
  /** Says that it does not hold. */
  message: string;
}

const isGuess = (slot: Slot): boolean => slot.value === null && !hasSoundDigits(slot);

/** A figure whose digits are in doubt must fit within rounding; legible ones get slack for the ETA's arithmetic. */
function agree(a: Slot, b: Slot, ratio: number, first = a.value ?? NaN, second = b.value ?? NaN): boolean {
  const steps = stepAt(a, first) + ratio * stepAt(b, second);
  const slack = isGuess(a) || isGuess(b) ? 0.5 * steps + 0.002 * first : 0.8 * steps + 0.01 * first;
  return Math.abs(first - ratio * second) <= slack;
}

/** A figure that is not in doubt picks the reading of its partner. */
function repairPair([a, b]: Pair, ratio: number, verdicts: Verdicts): void {
  const slot = a.value === null ? a : b;
  if (slot.value !== null) return;
  const reading = onlyReading(slot, (value) =>
    agree(a, b, ratio, a.value ?? value, slot === b ? value : (b.value ?? NaN)),
  );
  if (reading !== undefined) verdicts.confirm(slot, reading);
}

const isKnown = (pair: Pair): pair is [Known, Known] => pair[0].value !== null && pair[1].value !== null;

function placeOf(pair: Pair): string {
  const { product, connection, force, duration, table } = pair[0].entry.drafts[0];
  // Tables by load duration may be printed one duration to a table.
  return (duration ? [product, connection, force] : [table, force]).join();
}

/** Holds pairs to a relation, in those tables and for those forces where most of them bear it out. */
export function judgePairs(pairs: Pair[], { ratio, message }: Relation, verdicts: Verdicts): void {
  for (const group of groupBy(pairs, placeOf).values()) {
    for (const pair of group.filter((one) => !isKnown(one))) repairPair(pair, ratio, verdicts);
    const known = group.filter(isKnown);
    const broken: typeof known = [];
    known.forEach((pair) => {
      if (agree(pair[0], pair[1], ratio)) pair.forEach((slot) => verdicts.confirm(slot));
      else broken.push(pair);
    });
    const applies = broken.length < known.length / 2;
    for (const [a, b] of broken) {
      if (applies) {
        const suspects = [
          { slot: a, expected: b.value * ratio },
          { slot: b, expected: a.value / ratio },
        ];
        verdicts.conflict({ message, suspects, firm: Math.abs(Math.log(a.value / b.value / ratio)) > GROSS });
      } else {
        const printed = `${a.value} against ${b.value}`;
        verdicts.oddity({
          message,
          entries: [a.entry, b.entry],
          printed,
          high: a.value > ratio * b.value ? [a.entry] : [],
        });
      }
    }
  }
}
