import type { CheckedFigure } from '../checked-cell.ts';
import { seriesText, withoutPoints } from '../irregular-series.ts';
import { FIT, fitOf, predict } from '../laws.ts';
import { hasSoundDigits } from '../doubts.ts';
import type { FigureRule } from '../rule.ts';
import { pointsOf } from '../duration-courses.ts';

/** These give the figure itself. The others leave room for a wrong last digit. */
const EXACT_RULES = ['twin-series', 'repeated-term'];

const isGuess = (figure: CheckedFigure): boolean =>
  figure.role === 'strength' &&
  (!hasSoundDigits(figure) || figure.asRead.doubt?.repair === 'split cell') &&
  !figure.confirmedBy.some((rule) => EXACT_RULES.includes(rule));

/** A damaged figure that a coarse relation has settled must still lie, within rounding, on the law of its series. */
export const repairFits: FigureRule = {
  name: 'repair-fits',
  check({ courses }, verdicts) {
    for (const course of courses.filter(({ stops }) => stops.some(({ figure }) => isGuess(figure)))) {
      const points = pointsOf(course);
      if (points.length < 4 || fitOf(points, course.growth) >= FIT.mixedLaw) continue;
      for (const point of points) {
        const { figure, kmod } = point;
        if (!isGuess(figure)) continue;
        const rest = withoutPoints(points, [point]);
        if (fitOf(rest, course.growth) !== FIT.simpleLaw) continue;
        verdicts.conflict({
          message: `The reading of a damaged figure is off the law that the rest of its series follows (${seriesText(points)}).`,
          suspects: [{ figure, expected: predict(rest, kmod, course.growth) }],
          all: true,
        });
      }
    }
  },
};
