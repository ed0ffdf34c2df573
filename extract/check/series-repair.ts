import type { CheckedFigure } from './checked-cell.ts';
import { falls, FIT, fitOf, followsKmod, pointsOnLaw, speed } from './laws.ts';
import { lookalikesOf } from './lookalikes.ts';
import { hasSoundDigits, readingsOf } from './doubts.ts';
import { pointAt } from './duration-courses.ts';
import type { FigurePoint, DurationCourse } from './duration-courses.ts';

/** Bounds the search; a cell with more ghost copies than this has not been seen. */
const MAX_READINGS = 5;

const isLegible = ({ figure }: { figure: CheckedFigure }): boolean => figure.value !== null;

/** The size of its neighbours places the comma of a plain number, though it says nothing of a digit or a row. */
const lacksOnlyComma = ({ figure }: FigurePoint): boolean =>
  figure.cell.parsed.reading === figure.asRead && figure.asRead.doubt?.repair === 'lost comma';

/** Cuts the search short: no law falls, or doubles from one duration to the next. */
const mayFollow = (before: FigurePoint, point: FigurePoint, { growth }: DurationCourse): boolean =>
  (growth.mayFall || !falls(before, point)) && speed(before, point) < 2;

const choicesOf = (course: DurationCourse): FigurePoint[][] =>
  course.stops.map(({ figure }, index) =>
    readingsOf(figure)
      .slice(0, MAX_READINGS)
      .map((value) => pointAt(course, index, value)),
  );

/** The ways to read all but `skipped` figures of a course. Any doubtful figure may be left out, but only one other. */
function waysToRead(course: DurationCourse, choices: FigurePoint[][], skipped: number): FigurePoint[][] {
  const ways: FigurePoint[][] = [];
  const extend = (points: FigurePoint[], index: number, spare: boolean): void => {
    const stop = course.stops[index];
    const left = index - points.length;
    if (!stop) {
      if (left === skipped) ways.push(points);
      return;
    }
    const before = points.at(-1);
    for (const choice of choices[index] ?? []) {
      if (!before || mayFollow(before, choice, course)) extend([...points, choice], index + 1, spare);
    }
    if (left < skipped && (spare || !isLegible(stop))) extend(points, index + 1, spare && !isLegible(stop));
  };
  extend([], 0, true);
  return ways;
}

/** Garbled figures agree by chance, since the same digit is misread the same way, so a few of them prove nothing. */
function isEnough(points: FigurePoint[], { stops }: DurationCourse): boolean {
  if (points.length === stops.length) return points.length > 1;
  if (points.length < 3) return false;
  const legible = points.filter(isLegible).length;
  const overrulesLegible = legible < stops.filter(isLegible).length;
  return legible >= 2 || followsKmod(points) || (!overrulesLegible && points.length + legible > 3);
}

/** How well a way to read a course bears out its doubtful figures; 0 if it does not bear out all. */
function scoreOf(points: FigurePoint[], course: DurationCourse): number {
  const fit = isEnough(points, course) ? fitOf(points, course.growth) : FIT.none;
  if (fit === FIT.none) return 0;
  const onLaw = fit >= FIT.looseLaw ? new Set(points) : pointsOnLaw(points, course.growth);
  const legible = points.filter(isLegible).length;
  // Where a figure fits no reading, the series may be irregular, and a law with two free constants is too easy to meet.
  const firm = points.length === course.stops.length || legible >= 3 || fit === FIT.simpleLaw;
  // Digits in doubt get none of the slack that legible ones have.
  const withinRounding = fit === FIT.looseLaw ? pointsOnLaw(points, course.growth) : onLaw;
  const isBorneOut = (point: FigurePoint): boolean =>
    isLegible(point) ||
    (hasSoundDigits(point.figure)
      ? onLaw.has(point) || (lacksOnlyComma(point) && onLaw.size + legible > 0)
      : firm && withinRounding.has(point));
  return points.every(isBorneOut) ? 10 * onLaw.size + fit : 0;
}

/** The readings of a course's doubtful figures on which all of the best ways to read it agree. */
export function readingsFromSeries(course: DurationCourse): FigurePoint[] {
  const choices = choicesOf(course);
  let best: FigurePoint[][] = [];
  let bestScore = 1;
  for (let skipped = 0; skipped <= 2 && best.length === 0; skipped++) {
    for (const points of waysToRead(course, choices, skipped)) {
      const score = scoreOf(points, course);
      if (score > bestScore) [best, bestScore] = [[], score];
      if (score === bestScore) best.push(points);
    }
  }
  const [chosen = []] = best;
  const hasRival = (point: FigurePoint): boolean =>
    best.some((way) => !way.some(({ figure, value }) => figure === point.figure && value === point.value)) ||
    lookalikesOf(point.figure, point.value).some(
      (value) => scoreOf(chosen.with(chosen.indexOf(point), { ...point, value }), course) >= bestScore,
    );
  return chosen.filter((point) => !isLegible(point) && !hasRival(point));
}
