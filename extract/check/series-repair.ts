import type { Slot } from './entries.ts';
import { FIT, fitOf, pointsOnLaw } from './laws.ts';
import { lookalikesOf } from './lookalikes.ts';
import { hasSoundDigits, readingsOf } from './rule.ts';
import { pointAt } from './tracks.ts';
import type { SlotPoint, Track } from './tracks.ts';

const MAX_READINGS = 4;

const isLegible = ({ slot }: { slot: Slot }): boolean => slot.value !== null;

/** The ways to read a track, fullest first: a doubtful figure takes one of its readings or is left out, as may one other. */
function waysToRead(track: Track): SlotPoint[][] {
  let ways = [{ points: [] as SlotPoint[], spare: true }];
  track.stops.forEach(({ slot }, index) => {
    const readings = readingsOf(slot);
    const choices =
      readings.length > MAX_READINGS ? [] : readings.map((value) => pointAt(track, index, value));
    ways = ways.flatMap(({ points, spare }) => [
      ...choices.map((choice) => ({ points: [...points, choice], spare })),
      ...(slot.value === null || spare ? [{ points, spare: spare && slot.value === null }] : []),
    ]);
  });
  return ways.map(({ points }) => points).sort((a, b) => b.length - a.length);
}

/** Garbled figures agree by chance, since the same digit is misread the same way, so a few of them prove nothing. */
function isEnough(points: SlotPoint[], { stops }: Track): boolean {
  if (points.length >= Math.max(2, Math.min(4, stops.length))) return true;
  return (
    points.length === 3 && points.filter(isLegible).length >= Math.min(2, stops.filter(isLegible).length || 1)
  );
}

/** How well a way to read a track bears out its doubtful figures; 0 if it does not bear out all. */
function scoreOf(points: SlotPoint[], track: Track): number {
  const fit = isEnough(points, track) ? fitOf(points, track.growth) : FIT.none;
  if (fit === FIT.none) return 0;
  const onLaw = fit >= FIT.looseLaw ? new Set(points) : pointsOnLaw(points, track.growth);
  const legible = points.filter(isLegible).length;
  // Where a figure fits no reading, the series may be irregular, and a law with two free constants is too easy to meet.
  const firm =
    points.length === track.stops.length || legible >= 3 || fit === FIT.simpleLaw || fit === FIT.looseLaw;
  const isBorneOut = (point: SlotPoint): boolean =>
    isLegible(point) || (hasSoundDigits(point.slot) ? onLaw.size + legible > 0 : firm && onLaw.has(point));
  return points.every(isBorneOut) ? 10 * onLaw.size + fit : 0;
}

/** The readings of a track's doubtful figures on which all of the best ways to read it agree. */
export function readingsFromSeries(track: Track): SlotPoint[] {
  let best: SlotPoint[][] = [];
  let bestScore = 1;
  for (const points of waysToRead(track)) {
    if (points.length < (best[0]?.length ?? 0)) break;
    const score = scoreOf(points, track);
    if (score > bestScore) [best, bestScore] = [[], score];
    if (score === bestScore) best.push(points);
  }
  const [chosen = []] = best;
  const hasRival = (point: SlotPoint): boolean =>
    best.some((way) => !way.some(({ slot, value }) => slot === point.slot && value === point.value)) ||
    lookalikesOf(point.slot, point.value).some(
      (value) => scoreOf(chosen.with(chosen.indexOf(point), { ...point, value }), track) >= bestScore,
    );
  return chosen.filter((point) => !isLegible(point) && !hasRival(point));
}
