import type { Entry, Slot, Term } from './entries.ts';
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

/** The terms of a cell, and each limit that no neighbouring range repeats, such as the end of the last one. */
function termsToFollow({ terms, pieces }: Entry): Term[] {
  let followed = terms;
  pieces.forEach((piece, index) => {
    if (!piece.upper || pieces[index + 1]?.lower) return;
    const { node, slots, lost } = piece.upper;
    const shape = `${piece.upper.shape} ends ${piece.terms.map(({ mode }) => mode).join()}`;
    followed = [...followed, { node, shape, mode: shape, slots, lost }];
  });
  return followed;
}

/** The terms of a series, sorted into failure modes. Not every duration has every mode. */
export function modesOf({ cells }: Series): Placed[][] {
  const byMode = new Map<string, [Placed, ...Placed[]]>();
  let previous: Entry | undefined;
  cells.forEach(({ duration, kmod, entry }) => {
    if (!duration || entry === previous) return;
    previous = entry;
    termsToFollow(entry).forEach((term) => {
      if (term.lost) return;
      let { mode } = term;
      let earlier = byMode.get(mode);
      // Terms of one form in one cell are told apart by their order.
      while (earlier?.at(-1)?.kmod === kmod) earlier = byMode.get((mode += "'"));
      const placed = { mode, kmod, entry, term };
      if (earlier) earlier.push(placed);
      else byMode.set(mode, [placed]);
    });
  });
  const modes = [...byMode.values()];
  if (modes.length < 2) return modes;
  modes.sort((a, b) => b.length - a.length);
  // A misprinted lever arm makes a term look like a mode of its own: put it where its cell has a hole.
  return modes.filter((own, index) => {
    if (own.length > 1) return true;
    const [stray] = own;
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
  modes.forEach((placed) => {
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
  });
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
