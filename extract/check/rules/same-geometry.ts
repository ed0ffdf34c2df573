import { groupBy } from '../../group-by.ts';
import type { Rule } from '../rule.ts';

/** The lever arms and exponents of a failure mode are the same throughout a table, so a legible term settles a damaged one. */
export const sameGeometry: Rule = {
  name: 'same-geometry',
  check({ entries }, verdicts) {
    const damaged = entries.filter(({ slots }) =>
      slots.some(({ role, value }) => role === 'geometry' && value === null),
    );
    if (damaged.length === 0) return;
    const tables = new Set(damaged.map(({ drafts }) => drafts[0].table));
    const byTable = groupBy(
      entries.filter(({ drafts }) => tables.has(drafts[0].table)),
      ({ drafts }) => drafts[0].table,
    );
    for (const ofTable of byTable.values()) {
      const terms = ofTable.flatMap((entry) => entry.terms);
      const legible = new Set(
        terms.filter(({ slots }) => slots.every(({ figure }) => !figure.doubt)).map(({ mode }) => mode),
      );
      for (const term of terms.filter((one) => legible.has(one.mode))) {
        for (const slot of term.slots) {
          if (slot.role === 'geometry' && slot.value === null) verdicts.confirm(slot, slot.figure.value);
        }
      }
    }
  },
};
