import type { Slot } from '../entries.ts';
import { listed, without } from '../irregular-series.ts';
import { FIT, fitOf, predict } from '../laws.ts';
import { hasSoundDigits } from '../rule.ts';
import type { Rule } from '../rule.ts';
import { pointsOf } from '../tracks.ts';

/** These give the figure itself. The others leave room for a wrong last digit. */
const EXACT_RULES = ['twin-series', 'repeated-term'];

const isGuess = (slot: Slot): boolean =>
  slot.role === 'strength' &&
  (!hasSoundDigits(slot) || slot.figure.doubt?.repair === 'split cell') &&
  !slot.confirmedBy.some((rule) => EXACT_RULES.includes(rule));

/** A damaged figure that a coarse relation has settled must still lie, within rounding, on the law of its series. */
export const repairFits: Rule = {
  name: 'repair-fits',
  check({ tracks }, verdicts) {
    for (const track of tracks.filter(({ stops }) => stops.some(({ slot }) => isGuess(slot)))) {
      const points = pointsOf(track);
      if (points.length < 4 || fitOf(points, track.growth) >= FIT.mixedLaw) continue;
      for (const point of points) {
        const { slot, kmod } = point;
        if (!isGuess(slot)) continue;
        const rest = without(points, [point]);
        if (fitOf(rest, track.growth) !== FIT.simpleLaw) continue;
        verdicts.conflict({
          message: `The reading of a damaged figure is off the law that the rest of its series follows (${listed(points)}).`,
          suspects: [{ slot, expected: predict(rest, kmod, track.growth) }],
          all: true,
        });
      }
    }
  },
};
