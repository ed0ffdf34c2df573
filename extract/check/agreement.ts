import type { Slot } from './entries.ts';
import { groupBy } from '../group-by.ts';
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

/** A figure whose digits are in doubt must fit within rounding; legible ones get slack for the ETA's arithmetic. */
export function agree([a, b]: Pair, ratio: number, first = a.value ?? NaN, second = b.value ?? NaN): boolean {
  const steps = stepAt(a, first) + ratio * stepAt(b, second);
  const isGuess = [a, b].some((slot) => slot.value === null && !hasSoundDigits(slot));
  return (
    Math.abs(first - ratio * second) <= (isGuess ? 0.5 * steps + 0.002 * first : 0.8 * steps + 0.01 * first)
  );
}

/** A figure that is not in doubt picks the reading of its partner. */
function repairPair(pair: Pair, ratio: number, verdicts: Verdicts): void {
  const [a, b] = pair;
  const slot = a.value === null ? a : b;
  if (slot.value !== null) return;
  const reading = onlyReading(slot, (value) =>
    agree(pair, ratio, a.value ?? value, slot === b ? value : (b.value ?? NaN)),
  );
  if (reading !== undefined) verdicts.confirm(slot, reading);
}

/** Holds pairs to a relation, in those tables and for those forces where most of them bear it out. */
export function judgePairs(pairs: Pair[], { ratio, message }: Relation, verdicts: Verdicts): void {
  const placeOf = ([{ entry }]: Pair): string => {
    const [{ product, connection, force, duration, table }] = entry.drafts;
    // Tables by load duration may be printed one duration to a table.
    return (duration ? [product, connection, force] : [table, force]).join();
  };
  for (const group of groupBy(pairs, placeOf).values()) {
    for (const pair of group) repairPair(pair, ratio, verdicts);
    const known = group.filter(([a, b]) => a.value !== null && b.value !== null);
    const broken = known.filter((pair) => !agree(pair, ratio));
    const applies = broken.length < known.length / 2;
    for (const pair of known) {
      const [a, b] = pair as [Slot & { value: number }, Slot & { value: number }];
      if (!broken.includes(pair)) {
        verdicts.confirm(a);
        verdicts.confirm(b);
      } else if (applies) {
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
