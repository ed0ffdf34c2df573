import type { Slot } from '../entries.ts';
import { groupBy } from '../../group-by.ts';
import { onlyReading } from '../rule.ts';
import type { Rule, Verdicts } from '../rule.ts';
import type { Track } from '../tracks.ts';

const isOpen = (slot: Slot): boolean => slot.confirmedBy.length === 0;

/** Figures of the two tracks at the same duration, if they differ in at most one, which is not confirmed. */
function twinned(track: Track, other: Track): [Slot, Slot][] {
  const pairs = track.stops.flatMap(({ kmod, slot }): [Slot, Slot][] => {
    const twin = other.stops.find((stop) => stop.kmod === kmod)?.slot;
    return twin && twin.entry !== slot.entry && twin.value !== null ? [[slot, twin]] : [];
  });
  const equal = pairs.filter(([slot, twin]) => slot.value === twin.value);
  const differing = pairs.filter(([slot, twin]) => slot.value !== null && slot.value !== twin.value);
  const conflicting = differing.length > 1 || differing.some((pair) => !pair.some(isOpen));
  // Two level series may be equal by chance.
  const telling = new Set(equal.map(([slot]) => slot.value)).size > 1;
  return telling && !conflicting ? pairs : [];
}

function compare([slot, twin]: [Slot, Slot], verdicts: Verdicts): void {
  if (slot.value === null) {
    const reading = isOpen(twin) ? undefined : onlyReading(slot, (value) => value === twin.value);
    if (reading !== undefined) verdicts.confirm(slot, reading);
  } else if (slot.value === twin.value) verdicts.confirm(slot);
  else if (
    !isOpen(twin) &&
    slot.entry.slots.some(({ figure }) => figure.doubt) &&
    Math.abs(slot.value - Number(twin.value)) > 1.5 * slot.step
  ) {
    // In a legible cell, the two series may well part ways at a change of failure mode.
    const message =
      'Another table of the product has the same series, but for this figure of a damaged cell.';
    verdicts.conflict({ message, suspects: [{ slot, expected: twin.value }] });
  }
}

/** Patterns and connections of one product often share a series. Then each bears out the other. */
export const twinSeries: Rule = {
  name: 'twin-series',
  check({ tracks }, verdicts) {
    const products = new Set(
      tracks
        .filter(({ stops }) => stops.some(({ slot }) => isOpen(slot)))
        .map(({ series }) => series.keys.product),
    );
    const keyOf = ({ series: { keys }, place }: Track): string =>
      [keys.product, keys.brackets, keys.fastener, keys.force, keys.variant, place].join();
    for (const group of groupBy(
      tracks.filter(({ series }) => products.has(series.keys.product)),
      keyOf,
    ).values()) {
      for (const track of group) {
        if (!track.stops.some(({ slot }) => isOpen(slot))) continue;
        const pairs = group.flatMap((other) => twinned(track, other));
        for (const pair of pairs) if (isOpen(pair[0])) compare(pair, verdicts);
      }
    }
  },
};
