import { KMOD } from '../../schema/durations.ts';
import type { Entry, Slot, Term } from './entries.ts';
import { groupBy } from '../group-by.ts';
import type { Growth, Point } from './laws.ts';
import { stepAt } from './rule.ts';
import type { Series } from './series.ts';

export interface Placed {
  mode: string;
  kmod: number;
  entry: Entry;
  term: Term;
}

/** One figure of a formula, followed through the load durations. */
export interface Track {
  series: Series;
  /** Which figure of which failure mode it is. */
  place: string;
  stops: { kmod: number; slot: Slot }[];
  growth: Growth;
}

export interface SlotPoint extends Point {
  slot: Slot;
}

/** A limit that no neighbouring range repeats, such as the end of the last one. */
function openLimits({ pieces }: Entry): Term[] {
  return pieces.flatMap(({ upper, terms }, index) => {
    if (!upper || pieces[index + 1]?.lower) return [];
    const shape = `${upper.shape} ends ${terms.map(({ mode }) => mode).join()}`;
    return [{ ...upper, shape, mode: shape }];
  });
}

/** The terms of a series, sorted into failure modes. Not every duration has every mode. */
export function modesOf({ cells }: Series): Placed[][] {
  const placed: Placed[] = [];
  for (const { duration, entry } of cells) {
    if (!duration || placed.at(-1)?.entry === entry) continue;
    const start = placed.length;
    for (const term of entry.pieces.length > 0 ? [...entry.terms, ...openLimits(entry)] : entry.terms) {
      if (term.lost) continue;
      let mode = term.mode;
      while (placed.some((other, index) => index >= start && other.mode === mode)) mode += "'";
      placed.push({ kmod: KMOD[duration], entry, term, mode });
    }
  }
  const modes = [...groupBy(placed, ({ mode }) => mode).values()].sort((a, b) => b.length - a.length);
  // A misprinted lever arm makes a term look like a mode of its own: put it where its cell has a hole.
  return modes.filter(([stray, second], index) => {
    if (second) return true;
    const home = modes
      .slice(0, index)
      .find(
        (mode) => mode[0].term.shape === stray.term.shape && mode.every(({ entry }) => entry !== stray.entry),
      );
    home?.push(stray);
    home?.sort((a, b) => a.kmod - b.kmod);
    return !home;
  });
}

export function tracksOf(series: Series, modes: Placed[][]): Track[] {
  // With wane, fewer nails work as the load grows longer, so the value outruns k_mod.
  const maxPower = series.keys.variant.includes('wane') ? 2 : 1.25;
  const tracks: Track[] = [];
  for (const placed of modes) {
    const { term: first, mode } = placed[0] as Placed;
    first.slots.forEach(({ role, figure }, index) => {
      const stops = placed.map(({ kmod, term }) => ({ kmod, slot: term.slots[index] as Slot }));
      // A constant of a formula that was filled in for each duration is printed only once.
      if (stops.every(({ slot }) => slot.figure === figure)) return;
      tracks.push({
        series,
        place: `${mode} ${index}`,
        stops,
        growth: { maxPower, mayFall: role === 'offset' },
      });
    });
  }
  return tracks;
}

export function pointAt({ stops }: Track, index: number, value: number): SlotPoint {
  const { kmod, slot } = stops[index] as Track['stops'][number];
  let step = stepAt(slot, value);
  // `8` among 6,4 and 6,9 has lost a trailing zero.
  if (step === 1 && value < 10 && stops.some((stop) => stop.slot.step < 1 && stop.slot.figure.value < 10))
    step = 0.1;
  return { kmod, value, step, slot };
}

/** The figures of a track that are not in doubt. */
export function pointsOf(track: Track): SlotPoint[] {
  const points: SlotPoint[] = [];
  track.stops.forEach(({ slot }, index) => {
    if (slot.value !== null) points.push(pointAt(track, index, slot.value));
  });
  return points;
}
