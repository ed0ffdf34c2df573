import { groupBy } from '../../../schema/group-by.ts';
import { memoised } from '../../../schema/memoise.ts';
import type { CheckedFigure } from '../checked-cell.ts';
import { exceeds, likeStrengths } from '../ordering.ts';
import { hasSoundDigits, onlyReading } from '../rule.ts';
import type { Rule, Verdicts } from '../rule.ts';
import { alongside, keyWithout } from '../series.ts';
import type { Series } from '../series.ts';

/** Only the threaded part holds, so capacity outgrows length, but by less than this. */
const MAX_GAIN = 1.6;
/** Values from tests stand beside calculated ones, and may exceed those of a longer nail by this much. */
const MAX_OWN_EXCESS = 1.3;

interface FastenerStep {
  short: CheckedFigure;
  long: CheckedFigure;
  /** The longer fastener's length over the shorter one's. */
  lengthRatio: number;
}

/** `CNA4.0x40` is of the kind `CNA4.0x`, and 40 long. */
const sizeOf = memoised((fastener) => {
  const split = fastener.lastIndexOf('x') + 1;
  return { kind: fastener.slice(0, split), length: Number(fastener.slice(split)) };
});

function stepsOf(series: Series[]): FastenerStep[] {
  const sized = series
    .filter(({ keys }) => keys.fastener)
    .map((one) => ({ one, size: sizeOf(one.keys.fastener as string) }));
  const steps: FastenerStep[] = [];
  groupBy(sized, ({ one, size }) => keyWithout(one.keys, 'fastener') + size.kind).forEach((group) => {
    group.sort((a, b) => a.size.length - b.size.length);
    group.slice(1).forEach((longer, index) => {
      const shorter = group[index] as typeof longer;
      const lengthRatio = longer.size.length / shorter.size.length;
      alongside(shorter.one, longer.one).forEach((rows) => {
        likeStrengths(rows[0], rows[1]).forEach((pair) =>
          steps.push({ short: pair[0], long: pair[1], lengthRatio }),
        );
      });
    });
  });
  return steps;
}

const inOrder = ({ short, long, lengthRatio }: FastenerStep, ofShort: number, ofLong: number): boolean =>
  !exceeds(short, long, ofShort, ofLong) && ofLong <= (ofShort + short.step) * lengthRatio * MAX_GAIN;

/** Where there is a series over the load durations, that is the better witness. */
function repair(step: FastenerStep, verdicts: Verdicts): void {
  const { short, long } = step;
  const figure = short.value === null ? short : long;
  if (!hasSoundDigits(figure) || figure.cell.drafts[0].duration) return;
  const reading = onlyReading(figure, (value) => inOrder(step, short.value ?? value, long.value ?? value));
  if (reading !== undefined) verdicts.confirm(figure, reading);
}

function report({ short, long }: FastenerStep, repeated: boolean, verdicts: Verdicts): void {
  const carriesLess = exceeds(short, long);
  const message = `A longer fastener carries ${carriesLess ? 'less' : 'far more'} than a shorter one.`;
  const slight = carriesLess && Number(short.value) <= MAX_OWN_EXCESS * Number(long.value);
  if (slight && repeated) {
    const printed = `${short.value} against ${long.value}`;
    verdicts.oddity({ message, cells: [short.cell, long.cell], printed });
  } else {
    const suspects = [short, long].map((figure) => ({ figure, expected: null }));
    verdicts.conflict({ message, suspects, firm: carriesLess && !slight });
  }
}

/** A longer fastener of the same kind carries no less, and not many times more. */
export const longerFastener: Rule = {
  name: 'longer-fastener',
  check({ series }, verdicts) {
    const broken = stepsOf(series).filter((step) => {
      const { short, long } = step;
      if ((short.value === null) !== (long.value === null)) repair(step, verdicts);
      return short.value !== null && long.value !== null && !inOrder(step, short.value, long.value);
    });
    const columnOf = ({ short }: FastenerStep): string => {
      const [{ table, force, fastener, duration }] = short.cell.drafts;
      return [table, force, fastener, duration].join();
    };
    for (const column of groupBy(broken, columnOf).values()) {
      for (const step of column) report(step, column.length > 1, verdicts);
    }
  },
};
