import { groupBy } from '../../../schema/group-by.ts';
import type { CheckedFigure } from '../checked-cell.ts';
import { exceeds, likeStrengths } from '../ordering.ts';
import { hasSoundDigits, onlyReading } from '../doubts.ts';
import type { FigureRule, Verdicts } from '../rule.ts';

/** Only the threaded part holds, so capacity outgrows length, but by less than this. */
const MAX_GAIN = 1.6;
/** Values from tests stand beside calculated ones, and may exceed those of a longer nail by this much. */
const MAX_OWN_EXCESS = 1.3;

interface FigureStep {
  short: CheckedFigure;
  long: CheckedFigure;
  /** The longer fastener's length over the shorter one's. */
  lengthRatio: number;
}

const inOrder = ({ short, long, lengthRatio }: FigureStep, ofShort: number, ofLong: number): boolean =>
  !exceeds(short, long, ofShort, ofLong) && ofLong <= (ofShort + short.step) * lengthRatio * MAX_GAIN;

/** Where there is a series over the load durations, that is the better witness. */
function repair(step: FigureStep, verdicts: Verdicts): void {
  const { short, long } = step;
  const figure = short.value === null ? short : long;
  if (!hasSoundDigits(figure) || figure.cell.drafts[0].duration) return;
  const reading = onlyReading(figure, (value) => inOrder(step, short.value ?? value, long.value ?? value));
  if (reading !== undefined) verdicts.confirm(figure, reading);
}

function report({ short, long }: FigureStep, repeated: boolean, verdicts: Verdicts): void {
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
export const longerFastener: FigureRule = {
  name: 'longer-fastener',
  check({ fastenerSteps }, verdicts) {
    const steps = fastenerSteps.flatMap(({ cells, lengthRatio }) =>
      likeStrengths(...cells).map(([short, long]) => ({ short, long, lengthRatio })),
    );
    const broken = steps.filter((step) => {
      const { short, long } = step;
      if ((short.value === null) !== (long.value === null)) repair(step, verdicts);
      return short.value !== null && long.value !== null && !inOrder(step, short.value, long.value);
    });
    const columnOf = ({ short }: FigureStep): string => {
      const [{ table, force, fastener, duration }] = short.cell.drafts;
      return [table, force, fastener, duration].join();
    };
    for (const column of groupBy(broken, columnOf).values()) {
      for (const step of column) report(step, column.length > 1, verdicts);
    }
  },
};
