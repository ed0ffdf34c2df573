import type { Rule } from '../rule.ts';

/** An ETA prints a dash where it declares nothing, so a capacity or a factor of zero is a misreading. */
export const aboveZero: Rule = {
  name: 'above-zero',
  check({ entries }, verdicts) {
    for (const { slots } of entries) {
      for (const slot of slots) {
        if (slot.value !== 0 || slot.role !== 'strength') continue;
        verdicts.conflict({
          message: 'The value is zero.',
          suspects: [{ slot, expected: null }],
          firm: true,
        });
      }
    }
  },
};
