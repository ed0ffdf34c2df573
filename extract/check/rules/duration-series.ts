import { groupBy } from '../../../schema/group-by.ts';
import { irregularOf, judgeIrregular, seriesText, withoutPoints } from '../irregular-series.ts';
import type { Irregular } from '../irregular-series.ts';
import { FIT, fitOf, pointsOnLaw, predict, speed } from '../laws.ts';
import type { FigureRule, Suspect, Verdicts } from '../rule.ts';
import { readingsFromSeries } from '../series-repair.ts';
import { pointsOf } from '../duration-courses.ts';
import type { FigurePoint, DurationCourse } from '../duration-courses.ts';

const isLevel = (points: FigurePoint[]): boolean => points.every(({ value }) => value === points[0]?.value);

/** Lever arms and the ends of ranges have nothing to do with the load duration. */
function judgeConstant(points: FigurePoint[], verdicts: Verdicts): void {
  const [most = [], next = []] = [...groupBy(points, ({ value }) => value).values()].sort(
    (a, b) => b.length - a.length,
  );
  const usual = most.length > next.length ? most[0] : undefined;
  for (const { figure, value, step } of points) {
    if (usual && Math.abs(value - usual.value) <= Math.min(1.01 * step, 0.02 * value))
      verdicts.confirm(figure);
    else {
      const message = `A length that is the same at every load duration differs here (${seriesText(points)}).`;
      verdicts.conflict({ message, suspects: [{ figure, expected: usual?.value ?? null }], firm: true });
    }
  }
}

/** The one point that stands clearly above the simple law of the other four, though within the slack. */
function highPoint(course: DurationCourse, points: FigurePoint[]): Suspect | undefined {
  for (const point of points.length === 5 ? points : []) {
    const rest = withoutPoints(points, [point]);
    const expected = predict(rest, point.kmod, course.growth) ?? Infinity;
    const isHigh = point.value - expected > Math.max(1.75 * point.step, 0.015 * expected);
    if (isHigh && fitOf(rest, course.growth) === FIT.simpleLaw) return { figure: point.figure, expected };
  }
  return undefined;
}

/** A smooth series may still rise faster than k_mod, which only wane explains. */
function noteOutrunning({ series }: DurationCourse, points: FigurePoint[], verdicts: Verdicts): void {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last || series.keys.variant.includes('wane') || speed(first, last) <= 1) return;
  verdicts.oddity({
    message: 'The values rise with the load duration faster than k_mod does.',
    cells: [last.figure.cell],
    printed: seriesText(points),
    high: [last.figure.cell],
  });
}

/** True unless the course is irregular. */
function judge(course: DurationCourse, points: FigurePoint[], verdicts: Verdicts): boolean {
  const fit = fitOf(points, course.growth);
  if (fit === FIT.none) return false;
  const high = fit === FIT.looseLaw ? highPoint(course, points) : undefined;
  if (high) {
    const message = `One figure of the series (${seriesText(points)}) is above the law that the other four follow.`;
    verdicts.conflict({ message, suspects: [high], firm: true });
  }
  if (fit === FIT.lowestMode && points.length === 5) {
    // A change of mode explains an odd end, but not one odd point amid four that follow one law.
    const isOdd = (point: FigurePoint): boolean =>
      fitOf(withoutPoints(points, [point]), course.growth) === FIT.simpleLaw;
    if (points.slice(1, -1).some(isOdd)) return false;
  }
  if (fit === FIT.mixedLaw) noteOutrunning(course, points, verdicts);
  const borneOut = fit > FIT.lowestMode ? points : pointsOnLaw(points, course.growth);
  borneOut.forEach(({ figure }) => verdicts.confirm(figure));
  return true;
}

/** Each figure of a formula follows k_mod, stays level, or changes from one failure mode to another. */
export const durationSeries: FigureRule = {
  name: 'duration-series',
  check({ courses }, verdicts) {
    const irregulars: Irregular[] = [];
    courses.forEach((course) => {
      if (course.stops.some(({ figure }) => figure.value === null)) {
        for (const { figure, value } of readingsFromSeries(course)) verdicts.confirm(figure, value);
      }
      const points = pointsOf(course);
      if (points.length < 2) return;
      const role = points[0]?.figure.role;
      if (isLevel(points)) points.forEach(({ figure }) => verdicts.confirm(figure));
      else if (role === 'geometry' || role === 'limit') judgeConstant(points, verdicts);
      else if (!judge(course, points, verdicts)) irregulars.push(irregularOf(course, points));
    });
    const annexOf = ({ course }: Irregular): string => course.series.keys.table.replace(/-\d.*/, '');
    for (const siblings of groupBy(irregulars, annexOf).values()) {
      for (const irregular of siblings) judgeIrregular(irregular, siblings, verdicts);
    }
  },
};
