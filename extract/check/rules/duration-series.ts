import { groupBy } from '../group-by.ts';
import { falls, FIT, fitOf, fitsHigherMode, pointsOnLaw, predict, speed } from '../laws.ts';
import type { Growth } from '../laws.ts';
import type { Rule, Verdicts } from '../rule.ts';
import { readingsFromSeries } from '../series-repair.ts';
import { pointsOf } from '../tracks.ts';
import type { SlotPoint, Track } from '../tracks.ts';

/** By how much a change of failure mode may outrun k_mod, where another series shows the same step and where none can. */
const [MAX_SHARED_JUMP, MAX_LONE_JUMP] = [1.2, 1.1];

interface Irregular {
  track: Track;
  points: SlotPoint[];
}

const without = (points: SlotPoint[], left: SlotPoint[]): SlotPoint[] =>
  points.filter((point) => !left.includes(point));

const listed = (points: SlotPoint[]): string => points.map(({ value }) => value).join(' ');

/** The fewest points without which the others fit best; all of them, if the series gives no hint. */
function oddPoints(points: SlotPoint[], growth: Growth): SlotPoint[] {
  const singles = points.map((point) => [point]);
  const pairs = points.flatMap((point, index) => points.slice(0, index).map((other) => [other, point]));
  // It takes three sound points to tell an odd one.
  for (const choices of [singles, pairs].slice(0, Math.max(0, points.length - 3))) {
    const fits = choices.map((left) => fitOf(without(points, left), growth));
    const best = Math.max(...fits);
    if (best > FIT.none) return [...new Set(choices.filter((_, index) => fits[index] === best).flat())];
  }
  return points;
}

/** Whether a change of failure mode could be behind the series, odd as it is. */
function isPossible(points: SlotPoint[]): boolean {
  const maxJump = points.length > 2 ? MAX_SHARED_JUMP : MAX_LONE_JUMP;
  return points.every((point, index) => {
    const before = points[index - 1];
    return !before || (!falls(before, point) && speed(before, point) <= maxJump);
  });
}

/** The points at which a series is not a multiple of another. */
function departures(points: SlotPoint[], other: SlotPoint[]): SlotPoint[] {
  const pairs = points.flatMap((point) => {
    const twin = other.find(({ kmod }) => kmod === point.kmod);
    if (!twin || twin.slot.entry === point.slot.entry) return [];
    const rounding = point.step / point.value + twin.step / twin.value;
    return [{ point, ratio: point.value / twin.value, rounding }];
  });
  if (pairs.length < Math.max(4, points.length - 1)) return points;
  const usual = pairs.map(({ ratio }) => ratio).sort((a, b) => a - b)[pairs.length >> 1] as number;
  const alike = pairs.filter(({ ratio, rounding }) => Math.abs(ratio / usual - 1) <= 0.01 + rounding / 2);
  return without(
    points,
    alike.map(({ point }) => point),
  );
}

function blame({ track, points }: Irregular, odd: SlotPoint[], verdicts: Verdicts): void {
  const rest = without(points, odd);
  for (const { slot } of pointsOnLaw(rest.length > 2 ? rest : [], track.growth)) verdicts.confirm(slot);
  const suspects = odd.map((point) => {
    const others = rest.length > 2 ? rest : without(points, [point]);
    return { slot: point.slot, expected: predict(others, point.kmod, track.growth) };
  });
  const message = `The series over the load durations (${listed(points)}) does not follow k_mod.`;
  // Where the series cannot tell which of several is odd, other relations may clear some.
  verdicts.conflict({ message, suspects, firm: true });
}

/** A misprint does not repeat itself, so a break that another series shares is the ETA's own arithmetic. */
function judgeIrregular(irregular: Irregular, siblings: Irregular[], verdicts: Verdicts): void {
  const { track, points } = irregular;
  const differences = siblings.map((sibling) => departures(points, sibling.points));
  const shared = points.length === 2 || differences.some((different) => different.length === 0);
  if ((shared && isPossible(points)) || fitsHigherMode(points)) {
    const [first, ...others] = points.map(({ slot }) => slot.entry);
    const message = 'The values rise with the load duration in steps that k_mod does not explain.';
    if (first) verdicts.oddity({ message, entries: [first, ...others], printed: listed(points) });
    return;
  }
  const odd = oddPoints(points, track.growth);
  const clear = odd.length === 1 && fitOf(without(points, odd), track.growth) > FIT.lowestMode;
  const bySibling = differences.find((left) => left.length === 1 && isPossible(without(points, left)));
  blame(irregular, clear ? odd : (bySibling ?? odd), verdicts);
}

/** Lever arms and the ends of ranges have nothing to do with the load duration. */
function judgeConstant(points: SlotPoint[], verdicts: Verdicts): void {
  const [most = [], next = []] = [...groupBy(points, ({ value }) => value).values()].sort(
    (a, b) => b.length - a.length,
  );
  const usual = most.length > next.length ? most[0] : undefined;
  for (const { slot, value, step } of points) {
    if (usual && Math.abs(value - usual.value) <= Math.min(1.01 * step, 0.02 * value)) verdicts.confirm(slot);
    else {
      const message = `A length that is the same at every load duration differs here (${listed(points)}).`;
      verdicts.conflict({ message, suspects: [{ slot, expected: usual?.value ?? null }], firm: true });
    }
  }
}

/** True unless the track is irregular. */
function judge(track: Track, points: SlotPoint[], verdicts: Verdicts): boolean {
  const fit = fitOf(points, track.growth);
  if (fit === FIT.none) return false;
  if (fit === FIT.lowestMode && points.length === 5) {
    // A change of mode explains an odd end, but not one odd point amid four that follow one law.
    const isOdd = (point: SlotPoint): boolean =>
      fitOf(without(points, [point]), track.growth) === FIT.simpleLaw;
    if (points.slice(1, -1).some(isOdd)) return false;
  }
  for (const { slot } of fit > FIT.lowestMode ? points : pointsOnLaw(points, track.growth))
    verdicts.confirm(slot);
  return true;
}

/** Each figure of a formula follows k_mod, stays level, or changes from one failure mode to another. */
export const durationSeries: Rule = {
  name: 'duration-series',
  check({ tracks }, verdicts) {
    const irregulars: Irregular[] = [];
    for (const track of tracks) {
      if (track.stops.some(({ slot }) => slot.value === null)) {
        for (const [slot, reading] of readingsFromSeries(track)) verdicts.confirm(slot, reading);
      }
      const points = pointsOf(track);
      if (points.length < 2) continue;
      const role = points[0]?.slot.role;
      if (role === 'geometry' || role === 'limit') judgeConstant(points, verdicts);
      else if (!judge(track, points, verdicts)) irregulars.push({ track, points });
    }
    const annexOf = ({ track }: Irregular): string => track.series.keys.table.replace(/-\d.*/, '');
    for (const siblings of groupBy(irregulars, annexOf).values()) {
      for (const irregular of siblings) judgeIrregular(irregular, siblings, verdicts);
    }
  },
};
