import type { Slot } from '../entries.ts';
import type { Rule } from '../rule.ts';

const isZero = ({ value, role }: Slot): boolean => value === 0 && role === 'strength';

/** An ETA prints a dash where it declares nothing, so a capacity or a factor of zero is a misreading. */
export const aboveZero: Rule = {
  name: 'above-zero',
  check({ entries }, verdicts) {
    for (const { slots } of entries.filter((entry) => entry.slots.some(isZero))) {
      for (const slot of slots.filter(isZero))
        verdicts.conflict({
          message: 'The value is zero.',
          suspects: [{ slot, expected: null }],
          firm: true,
        });
    }
  },
};
