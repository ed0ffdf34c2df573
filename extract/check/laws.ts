/** A figure at one load duration. */
export interface DurationPoint {
  kmod: number;
  value: number;
  /** The step that it was rounded to. */
  step: number;
}

/** How a figure may depend on k_mod. */
export interface Growth {
  /** The highest power of k_mod that it may follow. */
  maxPower: number;
  /** Whether it may drift slowly downward, as the constant of a numerator does. */
  mayFall: boolean;
}

type Margin = (point: DurationPoint) => number;

/** Rounding alone. */
const tight: Margin = ({ value, step }) => 0.5 * step + 0.002 * value;
/** The ETAs work from rounded intermediate values, and truncate as often as they round. */
const loose: Margin = ({ value, step }) => 0.8 * step + 0.008 * value;

/** Timber follows k_mod, steel stays level, and a plate that yields as timber crushes follows the root. */
const SIMPLE_POWERS = [1, 0, 0.5];

function fitsPower(points: readonly DurationPoint[], power: number, margin: Margin): boolean {
  let low = -Infinity;
  let high = Infinity;
  for (let index = 0; index < points.length && low <= high; index++) {
    const point = points[index] as DurationPoint;
    const scale = power === 1 ? point.kmod : point.kmod ** power;
    const reach = margin(point);
    low = Math.max(low, (point.value - reach) / scale);
    high = Math.min(high, (point.value + reach) / scale);
  }
  return low <= high;
}

/** Rounding lets small equal figures fit too, so they must also be seen to rise. */
export const followsKmod = (points: readonly DurationPoint[]): boolean =>
  fitsPower(points, 1, tight) && new Set(points.map(({ value }) => value)).size === points.length;

const fitsSimpleLaw = (points: readonly DurationPoint[], margin: Margin): boolean =>
  SIMPLE_POWERS.some((power) => fitsPower(points, power, margin));

/** Whether, on axes scaled by `scale`, one straight line with a slope from `least` to `most` meets all points. */
function fitsLine(
  points: readonly DurationPoint[],
  scale: (x: number) => number,
  least: number,
  most: number,
): boolean {
  const spans = points.map((point) => {
    const reach = tight(point);
    return { x: scale(point.kmod), bottom: scale(point.value - reach), top: scale(point.value + reach) };
  });
  let low = least;
  let high = most;
  return spans.every((right) =>
    spans.every((left) => {
      if (left.x >= right.x) return true;
      low = Math.max(low, (right.bottom - left.top) / (right.x - left.x));
      high = Math.min(high, (right.top - left.bottom) / (right.x - left.x));
      return low <= high;
    }),
  );
}

/** A share of timber plus a share of steel, or a power of k_mod. Any two points fit, so it takes four to tell. */
function fitsMixedLaw(points: readonly DurationPoint[], { maxPower, mayFall }: Growth): boolean {
  const first = points[0];
  if (!first || points.length < 4) return false;
  const slope = first.value / first.kmod;
  return (
    fitsLine(points, (x) => x, mayFall ? -0.1 * slope : 0, maxPower * slope) ||
    fitsLine(points, Math.log, 0, maxPower)
  );
}

export function falls(before: DurationPoint, after: DurationPoint): boolean {
  const rounding = before.step === after.step ? 0 : Math.max(before.step, after.step) / 2;
  return before.value - after.value > rounding + 0.005 * before.value;
}

/** How many times faster than k_mod a figure rises, rounding allowed for. */
export function speed(before: DurationPoint, after: DurationPoint): number {
  return (after.value - loose(after)) / (before.value + loose(before)) / (after.kmod / before.kmod);
}

/** The lowest of several failure modes never falls, never outruns k_mod, and bends only downward. */
function fitsLowestMode(points: readonly DurationPoint[], growth: Growth): boolean {
  return points.every((point, index) =>
    points.slice(0, index).every((before, at) => {
      if (falls(before, point) || speed(before, point) > (growth.maxPower < 2 ? 1 : point.kmod / before.kmod))
        return false;
      return points.slice(at + 1, index).every((middle) => {
        const share = (middle.kmod - before.kmod) / (point.kmod - before.kmod);
        const chord = (before.value - tight(before)) * (1 - share) + (point.value - tight(point)) * share;
        return middle.value + loose(middle) >= chord;
      });
    }),
  );
}

/** Some ETAs let timber take over from a yielding plate where it gives more, so the series bends upward. */
export function fitsHigherMode(points: readonly DurationPoint[]): boolean {
  return [3, 4].some((count) => {
    const [plate, timber] = [points.slice(0, count), points.slice(count)];
    const [last, next] = [plate.at(-1), timber[0]];
    if (!last || !next || last.step > 0.01 || !fitsPower(plate, 0.5, tight)) return false;
    return (
      fitsPower(timber, 1, tight) &&
      next.value > last.value &&
      speed(last, next) <= (timber.length > 1 ? 1.12 : 1)
    );
  });
}

/** A figure that stays level is the same number each time, so no rounding explains a fall or a late rise. */
function breaksLevel(points: readonly DurationPoint[]): boolean {
  return points.some((point, index) => {
    if (index === 0) return false;
    const before = points[index - 1] as DurationPoint;
    const wasLevel =
      index > 2 && before.value === points[index - 3]?.value && before.value >= 15 * before.step;
    return falls(before, point) || (wasLevel && falls(point, before));
  });
}

export const FIT = { none: 0, lowestMode: 1, looseLaw: 2, mixedLaw: 3, simpleLaw: 4 } as const;

/** How well the points hang together, as one of `FIT`. They are in order of k_mod. */
export function fitOf(points: readonly DurationPoint[], growth: Growth): number {
  if (!growth.mayFall && breaksLevel(points)) return FIT.none;
  if (fitsSimpleLaw(points, tight)) return FIT.simpleLaw;
  if (fitsMixedLaw(points, growth)) return FIT.mixedLaw;
  if (fitsSimpleLaw(points, loose)) return FIT.looseLaw;
  return fitsLowestMode(points, growth) ? FIT.lowestMode : FIT.none;
}

/** Two points out of several are evidence only if they follow k_mod to three digits: two equal ones may be a copy. */
function isTellingPair(pair: [DurationPoint, DurationPoint]): boolean {
  return pair[0].value >= 100 * pair[0].step && followsKmod(pair);
}

/** The points that lie in a run on one law, with enough of them for that to be evidence. */
export function pointsOnLaw<P extends DurationPoint>(points: readonly P[], growth: Growth): Set<P> {
  const found = new Set<P>();
  for (let length = points.length; length >= 2 && found.size < points.length; length--) {
    for (let start = 0; start + length <= points.length; start++) {
      const run = points.slice(start, start + length);
      const holds =
        length === 2 && points.length > 2
          ? isTellingPair(run as [P, P])
          : fitsSimpleLaw(run, tight) || fitsMixedLaw(run, growth);
      if (holds) for (const point of run) found.add(point);
    }
  }
  return found;
}

/** What `points` suggest at `kmod`: on their line if they have one, or else on that of the nearest two. */
export function predict(points: readonly DurationPoint[], kmod: number, growth: Growth): number | null {
  if (points.length < 2) return null;
  if (followsKmod(points)) {
    return (kmod * points.reduce((sum, point) => sum + point.value / point.kmod, 0)) / points.length;
  }
  const next = points.findIndex((point) => point.kmod > kmod);
  const start = next < 0 ? points.length - 2 : Math.max(next - 1, 0);
  const onLine = fitOf(points, growth) >= FIT.mixedLaw;
  const [a, b] = (onLine ? [points[0], points.at(-1)] : points.slice(start)) as [
    DurationPoint,
    DurationPoint,
  ];
  return a.value + ((b.value - a.value) * (kmod - a.kmod)) / (b.kmod - a.kmod);
}
