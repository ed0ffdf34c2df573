import type { Slot } from './entries.ts';
import { falls, FIT, fitOf, followsKmod, pointsOnLaw, speed } from './laws.ts';
import { lookalikesOf } from './lookalikes.ts';
import { hasSoundDigits, readingsOf } from './rule.ts';
import { pointAt } from './tracks.ts';
import type { SlotPoint, Track } from './tracks.ts';

/** Bounds the search; a cell with more ghost copies than this has not been seen. */
const MAX_READINGS = 5;

const isLegible = ({ slot }: { slot: Slot }): boolean => slot.value !== null;

/** The size of its neighbours places the comma of a plain number, though it says nothing of a digit or a row. */
const lacksOnlyComma = ({ slot }: SlotPoint): boolean =>
  slot.entry.cell.reading === slot.figure && slot.figure.doubt?.repair === 'lost comma';

/** Cuts the search short: no law falls, or doubles from one duration to the next. */
const mayFollow = (before: SlotPoint, point: SlotPoint, { growth }: Track): boolean =>
  (growth.mayFall || !falls(before, point)) && speed(before, point) < 2;

const choicesOf = (track: Track): SlotPoint[][] =>
  track.stops.map(({ slot }, index) =>
    readingsOf(slot)
      .slice(0, MAX_READINGS)
      .map((value) => pointAt(track, index, value)),
  );

/** The ways to read all but `skipped` figures of a track. Any doubtful figure may be left out, but only one other. */
function waysToRead(track: Track, choices: SlotPoint[][], skipped: number): SlotPoint[][] {
  const ways: SlotPoint[][] = [];
  const extend = (points: SlotPoint[], index: number, spare: boolean): void => {
    const stop = track.stops[index];
    const left = index - points.length;
    if (!stop) {
      if (left === skipped) ways.push(points);
      return;
    }
    const before = points.at(-1);
    for (const choice of choices[index] ?? []) {
      if (!before || mayFollow(before, choice, track)) extend([...points, choice], index + 1, spare);
    }
    if (left < skipped && (spare || !isLegible(stop))) extend(points, index + 1, spare && !isLegible(stop));
  };
  extend([], 0, true);
  return ways;
}

/** Garbled figures agree by chance, since the same digit is misread the same way, so a few of them prove nothing. */
function isEnough(points: SlotPoint[], { stops }: Track): boolean {
  if (points.length === stops.length) return points.length > 1;
  if (points.length < 3) return false;
  const legible = points.filter(isLegible).length;
  const overrulesLegible = legible < stops.filter(isLegible).length;
  return legible >= 2 || followsKmod(points) || (!overrulesLegible && points.length + legible > 3);
}

/** How well a way to read a track bears out its doubtful figures; 0 if it does not bear out all. */
function scoreOf(points: SlotPoint[], track: Track): number {
  const fit = isEnough(points, track) ? fitOf(points, track.growth) : FIT.none;
  if (fit === FIT.none) return 0;
  const onLaw = fit >= FIT.looseLaw ? new Set(points) : pointsOnLaw(points, track.growth);
  const legible = points.filter(isLegible).length;
  // Where a figure fits no reading, the series may be irregular, and a law with two free constants is too easy to meet.
  const firm = points.length === track.stops.length || legible >= 3 || fit === FIT.simpleLaw;
  // Digits in doubt get none of the slack that legible ones have.
  const withinRounding = fit === FIT.looseLaw ? pointsOnLaw(points, track.growth) : onLaw;
  const isBorneOut = (point: SlotPoint): boolean =>
    isLegible(point) ||
    (hasSoundDigits(point.slot)
      ? onLaw.has(point) || (lacksOnlyComma(point) && onLaw.size + legible > 0)
      : firm && withinRounding.has(point));
  return points.every(isBorneOut) ? 10 * onLaw.size + fit : 0;
}

/** The readings of a track's doubtful figures on which all of the best ways to read it agree. */
export function readingsFromSeries(track: Track): SlotPoint[] {
  const choices = choicesOf(track);
  let best: SlotPoint[][] = [];
  let bestScore = 1;
  for (let skipped = 0; skipped <= 2 && best.length === 0; skipped++) {
    for (const points of waysToRead(track, choices, skipped)) {
      const score = scoreOf(points, track);
      if (score > bestScore) [best, bestScore] = [[], score];
      if (score === bestScore) best.push(points);
    }
  }
  const [chosen = []] = best;
  const hasRival = (point: SlotPoint): boolean =>
    best.some((way) => !way.some(({ slot, value }) => slot === point.slot && value === point.value)) ||
    lookalikesOf(point.slot, point.value).some(
      (value) => scoreOf(chosen.with(chosen.indexOf(point), { ...point, value }), track) >= bestScore,
    );
  return chosen.filter((point) => !isLegible(point) && !hasRival(point));
}
