import type { Pair } from '../agreement.ts';
import { groupBy } from '../../group-by.ts';
import { exceeds, likeStrengths } from '../ordering.ts';
import { hasSoundDigits, onlyReading } from '../rule.ts';
import type { Rule, Verdicts } from '../rule.ts';
import { alongside, keyWithout } from '../series.ts';
import type { Series } from '../series.ts';

/** Only the threaded part holds, so capacity outgrows length, but by less than this. */
const MAX_GAIN = 1.6;
/** Values from tests stand beside calculated ones, and may exceed those of a longer nail by this much. */
const MAX_OWN_EXCESS = 1.3;

interface Step {
  pair: Pair;
  /** The longer fastener's length over the shorter one's. */
  lengthRatio: number;
}

const kindOf = (fastener: string): string => fastener.slice(0, fastener.lastIndexOf('x') + 1);
const lengthOf = (fastener: string): number => Number(fastener.slice(fastener.lastIndexOf('x') + 1));

function stepsOf(series: Series[]): Step[] {
  const sized = series.flatMap((one) => {
    const { fastener } = one.keys;
    return fastener ? [{ one, kind: kindOf(fastener), length: lengthOf(fastener) }] : [];
  });
  const steps: Step[] = [];
  for (const group of groupBy(sized, ({ one, kind }) => keyWithout(one.keys, 'fastener') + kind).values()) {
    group.sort((a, b) => a.length - b.length);
    group.forEach((longer, index) => {
      const shorter = group[index - 1];
      if (!shorter) return;
      for (const [a, b] of alongside(shorter.one, longer.one)) {
        for (const pair of likeStrengths(a, b))
          steps.push({ pair, lengthRatio: longer.length / shorter.length });
      }
    });
  }
  return steps;
}

const inOrder = ({ pair, lengthRatio }: Step, short: number, long: number): boolean =>
  !exceeds(pair, short, long) && long <= (short + pair[0].step) * lengthRatio * MAX_GAIN;

/** Where there is a series over the load durations, that is the better witness. */
function repair(step: Step, verdicts: Verdicts): void {
  const [short, long] = step.pair;
  const slot = short.value === null ? short : long;
  if (!hasSoundDigits(slot) || slot.entry.drafts[0].duration) return;
  const reading = onlyReading(slot, (value) => inOrder(step, short.value ?? value, long.value ?? value));
  if (reading !== undefined) verdicts.confirm(slot, reading);
}

function report({ pair }: Step, repeated: boolean, verdicts: Verdicts): void {
  const [short, long] = pair;
  const message = `A longer fastener carries ${exceeds(pair) ? 'less' : 'far more'} than a shorter one.`;
  const slight = exceeds(pair) && Number(short.value) <= MAX_OWN_EXCESS * Number(long.value);
  if (slight && repeated) {
    const printed = `${short.value} against ${long.value}`;
    verdicts.oddity({ message, entries: [short.entry, long.entry], printed });
  } else
    verdicts.conflict({
      message,
      suspects: pair.map((slot) => ({ slot, expected: null })),
      firm: !slight && exceeds(pair),
    });
}

/** A longer fastener of the same kind carries no less, and not many times more. */
export const longerFastener: Rule = {
  name: 'longer-fastener',
  check({ series }, verdicts) {
    const broken = stepsOf(series).filter((step) => {
      const [short, long] = step.pair;
      if ((short.value === null) !== (long.value === null)) repair(step, verdicts);
      return short.value !== null && long.value !== null && !inOrder(step, short.value, long.value);
    });
    const columnOf = ({ pair: [{ entry }] }: Step): string => {
      const [{ table, force, fastener, duration }] = entry.drafts;
      return [table, force, fastener, duration].join();
    };
    for (const column of groupBy(broken, columnOf).values()) {
      for (const step of column) report(step, column.length > 1, verdicts);
    }
  },
};
