import { groupBy } from '../../../schema/group-by.ts';
import { slotsOf } from '../entries.ts';
import type { Entry, Slot } from '../entries.ts';
import type { Rule } from '../rule.ts';

const isDoubtfulArm = ({ role, value }: Slot): boolean => value === null && role === 'geometry';

const tableOf = ({ drafts }: Entry): string => drafts[0].table;

/** The lever arms and exponents of a failure mode are the same throughout a table, so a legible term settles a damaged one. */
export const sameGeometry: Rule = {
  name: 'same-geometry',
  check({ formulas }, verdicts) {
    const tables = new Set(formulas.filter(({ slots }) => slots.some(isDoubtfulArm)).map(tableOf));
    for (const ofTable of groupBy(
      formulas.filter((entry) => tables.has(tableOf(entry))),
      tableOf,
    ).values()) {
      const terms = ofTable.flatMap((entry) => entry.terms);
      const legible = new Set(
        terms.filter(({ slots }) => slots.every(({ figure }) => !figure.doubt)).map(({ mode }) => mode),
      );
      const damaged = terms.filter(({ slots, mode }) => slots.some(isDoubtfulArm) && legible.has(mode));
      for (const slot of slotsOf(damaged).filter(isDoubtfulArm)) verdicts.confirm(slot, slot.figure.value);
    }
  },
};
