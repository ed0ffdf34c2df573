import type { Slot } from './entries.ts';
import { FIT, fitOf, pointsOnLaw } from './laws.ts';
import { hasSoundDigits } from './rule.ts';
import { pointAt } from './tracks.ts';
import type { SlotPoint, Track } from './tracks.ts';

const MAX_READINGS = 4;

/** The ways to read a track, fullest first: a doubtful figure takes one of its readings or is left out, as may one other. */
function waysToRead(track: Track): SlotPoint[][] {
  let ways = [{ points: [] as SlotPoint[], spare: true }];
  track.stops.forEach(({ slot }, index) => {
    const readings = slot.value === null ? [...new Set(slot.figure.doubt?.readings)] : [slot.value];
    const choices =
      readings.length > MAX_READINGS ? [] : readings.map((value) => pointAt(track, index, value));
    ways = ways.flatMap(({ points, spare }) => [
      ...choices.map((choice) => ({ points: [...points, choice], spare })),
      ...(slot.value === null || spare ? [{ points, spare: spare && slot.value === null }] : []),
    ]);
  });
  // Two figures out of five can agree by chance.
  const least = Math.min(3, Math.max(2, track.stops.length));
  return ways
    .map(({ points }) => points)
    .filter((points) => points.length >= least)
    .sort((a, b) => b.length - a.length);
}

/** The readings of a track's doubtful figures on which all of the best ways to read it agree. */
export function readingsFromSeries(track: Track): Map<Slot, number> {
  let best: Map<Slot, number>[] = [];
  let bestScore = 0;
  for (const points of waysToRead(track)) {
    if (points.length < (best[0]?.size ?? 0)) break;
    const fit = fitOf(points, track.growth);
    if (fit === FIT.none) continue;
    const onLaw = fit >= FIT.mixedLaw ? new Set(points) : pointsOnLaw(points, track.growth);
    const anchored = onLaw.size > 0 || points.some(({ slot }) => slot.value !== null);
    const isAccepted = (point: SlotPoint): boolean =>
      point.slot.value !== null || onLaw.has(point) || (anchored && hasSoundDigits(point.slot));
    if (!points.every(isAccepted)) continue;
    const score = 10 * onLaw.size + fit;
    if (score > bestScore) [best, bestScore] = [[], score];
    if (score === bestScore) best.push(new Map(points.map(({ slot, value }) => [slot, value])));
  }
  const agreed = [...(best[0] ?? [])].filter(
    ([slot, value]) => slot.value === null && best.every((way) => way.get(slot) === value),
  );
  return new Map(agreed);
}
