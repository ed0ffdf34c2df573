import { groupBy } from '../../../schema/group-by.ts';
import type { KnownFigure } from '../checked-cell.ts';
import { fastenerSizeOf } from '../fastener-steps.ts';
import { GROSS, hasNoDuration, likeFigures } from '../like-figures.ts';
import { exceeds } from '../ordering.ts';
import type { FigureRule } from '../rule.ts';
import { keyWithout } from '../series.ts';

/** The ends of a table are judged against this power of the length. Withdrawal follows about 1,3 and shear 0,5. */
const STEEPEST_POWER = 1.9;

const lengthOf = ({ cell }: KnownFigure): number => fastenerSizeOf(cell.drafts[0].fastener ?? '').length;

/** The power of the length that leads from one figure to the next, with the rounding of both in their favour. */
const powerBetween = (short: KnownFigure, long: KnownFigure): number =>
  Math.log((long.value - long.step / 2) / (short.value + short.step / 2)) /
  Math.log(lengthOf(long) / lengthOf(short));

/** The one figure without which the others rise, if only one is. */
function outOfOrder(figures: KnownFigure[]): KnownFigure | undefined {
  const rises = (some: KnownFigure[]): boolean =>
    some.slice(1).every((figure, index) => !exceeds(some[index] as KnownFigure, figure));
  const fallsFar = figures.slice(1).some(({ value }, index) => Number(figures[index]?.value) > GROSS * value);
  if (figures.length < 4 || !fallsFar) return undefined;
  const odd = figures.filter((figure) => rises(figures.filter((other) => other !== figure)));
  return odd.length === 1 ? odd[0] : undefined;
}

/** The longest fastener, if it gains steeply where the step before it had already flattened. */
function upturn(figures: KnownFigure[]): KnownFigure | undefined {
  const [first, middle, last] = figures.slice(-3);
  if (!first || !middle || !last) return undefined;
  const [before, now] = [powerBetween(first, middle), powerBetween(middle, last)];
  return now > STEEPEST_POWER && before > -0.2 && now > before ? last : undefined;
}

/** Over three or more lengths of one fastener a value rises, and ever more slowly once the point is well in the timber. */
export const lengthCurve: FigureRule = {
  name: 'length-curve',
  check({ cells }, verdicts) {
    const sized = cells.filter((cell) => hasNoDuration(cell) && cell.drafts[0].fastener);
    const columns = groupBy(
      sized,
      ({ drafts: [keys] }) => keyWithout(keys, 'fastener') + fastenerSizeOf(keys.fastener ?? '').kind,
    );
    for (const column of columns.values()) {
      for (const figures of column.length > 2 ? likeFigures(column) : []) {
        if (figures[0]?.role !== 'strength') continue;
        figures.sort((a, b) => lengthOf(a) - lengthOf(b));
        const odd = outOfOrder(figures) ?? upturn(figures);
        if (!odd) continue;
        verdicts.conflict({
          message: `One figure is out of line with the other lengths of the fastener (${figures.map(({ value }) => value).join(' ')}).`,
          suspects: [{ figure: odd, expected: null }],
        });
      }
    }
  },
};
