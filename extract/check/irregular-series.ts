import { falls, FIT, fitOf, fitsHigherMode, followsKmod, pointsOnLaw, predict, speed } from './laws.ts';
import type { Growth } from './laws.ts';
import type { Suspect, Verdicts } from './rule.ts';
import type { FigurePoint, DurationCourse } from './duration-courses.ts';

/** By how much a change of failure mode may outrun k_mod, where another series shows the same step. */
export const MAX_SHARED_JUMP = 1.2;
/** The same for a table of two durations, which has no shape to share. */
const MAX_LONE_JUMP = 1.1;
/** Coefficients are worked out from rounded capacities, which leaves them this far off their law. */
const COEFFICIENT_NOISE = 0.025;

/** A course that follows no law. */
export interface Irregular {
  course: DurationCourse;
  points: FigurePoint[];
  /** The points without which the others fit best; all of them, if the series gives no hint. */
  odd: FigurePoint[];
  /** Whether that is one point, and the others follow a law. */
  clear: boolean;
}

export const withoutPoints = (points: FigurePoint[], left: FigurePoint[]): FigurePoint[] =>
  points.filter((point) => !left.includes(point));

export const seriesText = (points: FigurePoint[]): string => points.map(({ value }) => value).join(' ');

function bestToLeaveOut(
  choices: FigurePoint[][],
  points: FigurePoint[],
  growth: Growth,
): { fit: number; odd: FigurePoint[] } {
  const fits = choices.map((left) => {
    const rest = withoutPoints(points, left);
    // It takes three sound points to tell an odd one, or two out of three that follow k_mod.
    return rest.length >= 3 || (points.length === 3 && rest.length === 2 && followsKmod(rest))
      ? fitOf(rest, growth)
      : FIT.none;
  });
  const fit = Math.max(...fits);
  return {
    fit,
    odd: fit === FIT.none ? points : [...new Set(choices.filter((_, index) => fits[index] === fit).flat())],
  };
}

export function irregularOf(course: DurationCourse, points: FigurePoint[]): Irregular {
  const { growth } = course;
  const one = bestToLeaveOut(
    points.map((point) => [point]),
    points,
    growth,
  );
  if (one.odd.length === 1) return { course, points, clear: one.fit > FIT.lowestMode, odd: one.odd };
  const pairs = points.flatMap((point, index) => points.slice(0, index).map((other) => [other, point]));
  const two = bestToLeaveOut(pairs, points, growth);
  return {
    course,
    points,
    clear: false,
    odd: two.fit > one.fit && two.odd.every((point) => one.odd.includes(point)) ? two.odd : one.odd,
  };
}

/** Whether a change of failure mode could be behind the series, odd as it is. */
function isPossible(points: FigurePoint[]): boolean {
  const maxJump = points.length > 2 ? MAX_SHARED_JUMP : MAX_LONE_JUMP;
  return points.every((point, index) => {
    const before = points[index - 1];
    return !before || (!falls(before, point) && speed(before, point) <= maxJump);
  });
}

/** The points at which a series is not a multiple of another; all, if the two cannot be compared. */
function departures(points: FigurePoint[], other: FigurePoint[]): FigurePoint[] {
  const pairs: { point: FigurePoint; ratio: number; rounding: number }[] = [];
  for (const point of points) {
    const twin = other.find(({ kmod }) => kmod === point.kmod);
    if (!twin || twin.figure.cell === point.figure.cell) continue;
    const rounding = 0.01 + (point.step / point.value + twin.step / twin.value) / 2;
    pairs.push({ point, ratio: point.value / twin.value, rounding });
  }
  if (pairs.length < 4) return points;
  const usual = pairs.map(({ ratio }) => ratio).sort((a, b) => a - b)[pairs.length >> 1] as number;
  return (
    pairs
      .filter(({ ratio, rounding }) => Math.abs(ratio / usual - 1) > rounding)
      // Another mode may cut a series short at its last duration.
      .filter(
        ({ ratio }, _, all) =>
          !(all.length === 1 && ratio < usual && ratio > 0.85 * usual && all[0]?.point === points[4]),
      )
      .map(({ point }) => point)
  );
}

function suspectsAmong({ course, points }: Irregular, odd: FigurePoint[]): Suspect[] {
  const rest = withoutPoints(points, odd);
  return odd.map((point) => ({
    figure: point.figure,
    expected: predict(rest.length > 2 ? rest : withoutPoints(points, [point]), point.kmod, course.growth),
  }));
}

const isNoise = ({ figure, expected }: Suspect): boolean =>
  figure.cell.parsed.reading.kind !== 'number' &&
  Math.abs(Number(figure.value) / Number(expected) - 1) <= COEFFICIENT_NOISE;

/** A misprint does not repeat itself, so a break that a sibling series shares is the ETA's own arithmetic. */
export function judgeIrregular(irregular: Irregular, siblings: Irregular[], verdicts: Verdicts): void {
  const { course, points, clear, odd } = irregular;
  // A sibling that is merely misprinted elsewhere would match any series that is nearly regular.
  const breaksAlike = (sibling: Irregular): boolean =>
    isPossible(sibling.points) && sibling.odd.some(({ kmod }) => odd.some((point) => point.kmod === kmod));
  const differences = siblings
    .filter(breaksAlike)
    .map((sibling) => departures(points, sibling.points))
    .filter(({ length }) => length < 2);
  const shared = differences.some(([point]) => !point || (clear && !odd.includes(point)));
  const slight = odd.length < 3 && points.length > 3 && suspectsAmong(irregular, odd).some(isNoise);
  const [first, ...others] = points.map(({ figure }) => figure.cell);
  if (
    first &&
    (((shared || slight || points.length === 2) && isPossible(points)) || fitsHigherMode(points))
  ) {
    const message = 'The values rise with the load duration in steps that k_mod does not explain.';
    const high = suspectsAmong(irregular, odd).flatMap(({ figure, expected }) =>
      Number(figure.value) > (expected ?? Infinity) ? figure.cell : [],
    );
    verdicts.oddity({
      message,
      cells: [first, ...others],
      printed: seriesText(points),
      ...(high.length > 0 && { high }),
    });
    return;
  }
  const bySibling = differences.find((left) => left.length === 1 && isPossible(withoutPoints(points, left)));
  const blamed = clear ? odd : (bySibling ?? odd);
  const rest = withoutPoints(points, blamed);
  for (const { figure } of pointsOnLaw(rest.length > 2 ? rest : [], course.growth)) verdicts.confirm(figure);
  const message = `The series over the load durations (${seriesText(points)}) does not follow k_mod.`;
  // Where the series cannot tell which of several is odd, other relations may clear some.
  verdicts.conflict({ message, suspects: suspectsAmong(irregular, blamed), firm: true });
}
