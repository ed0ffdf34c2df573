import { groupBy } from '../../../schema/group-by.ts';
import { isConfirmed } from '../entries.ts';
import type { Slot } from '../entries.ts';
import { onlyReading } from '../rule.ts';
import type { Rule, Verdicts } from '../rule.ts';
import type { Track } from '../tracks.ts';

const isOpen = (slot: Slot): boolean => !isConfirmed(slot);

const hasOpenFigure = ({ stops }: Track): boolean => stops.some(({ slot }) => isOpen(slot));

/** Figures of the two tracks at the same duration, if they differ in at most one, which is not confirmed. */
function twinned(track: Track, other: Track): [Slot, Slot][] {
  const pairs: [Slot, Slot][] = [];
  track.stops.forEach(({ kmod, slot }) => {
    const twin = other.stops.find((stop) => stop.kmod === kmod)?.slot;
    if (twin && twin.entry !== slot.entry && twin.value !== null) pairs.push([slot, twin]);
  });
  const equal = pairs.filter(([slot, twin]) => slot.value === twin.value);
  // Two level series may be equal by chance.
  if (equal.every(([slot]) => slot.value === equal[0]?.[0].value)) return [];
  const differing = pairs.filter(([slot, twin]) => slot.value !== null && slot.value !== twin.value);
  return differing.length > 1 || differing.some((pair) => !pair.some(isOpen)) ? [] : pairs;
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

const keyOf = ({ series: { keys }, place }: Track): string =>
  [keys.product, keys.brackets, keys.fastener, keys.force, keys.variant.join(), place].join();

/** Patterns and connections of one product often share a series. Then each bears out the other. */
export const twinSeries: Rule = {
  name: 'twin-series',
  check({ tracks }, verdicts) {
    const products = new Set(tracks.filter(hasOpenFigure).map(({ series }) => series.keys.product));
    const candidates = tracks.filter(({ series }) => products.has(series.keys.product));
    groupBy(candidates, keyOf).forEach((group) => {
      if (group.length < 2) return;
      for (const track of group) {
        if (!hasOpenFigure(track)) continue;
        const pairs = group.flatMap((other) => (other === track ? [] : twinned(track, other)));
        for (const pair of pairs) if (isOpen(pair[0])) compare(pair, verdicts);
      }
    });
  },
};
