import type { Slot, Term } from '../entries.ts';
import { groupBy } from '../../group-by.ts';
import type { Rule } from '../rule.ts';

const isPrintedAgain = (a: Term, b: Term): boolean =>
  a.slots.every(({ figure }, index) => figure !== b.slots[index]?.figure);

const valueOf = ({ value, figure }: Slot): number | undefined =>
  value ?? (figure.doubt?.readings.length === 1 ? figure.doubt.readings[0] : undefined);

/** A mode in which the steel fails is the same for every fastener and pattern, so its term is printed again. */
export const repeatedTerm: Rule = {
  name: 'repeated-term',
  check({ entries }, verdicts) {
    // A formula that was filled in is printed once, and a bare number may recur by chance.
    const formulas = entries.filter(({ cell, slots }) => slots.length > 1 && !cell.formula);
    for (const ofForce of groupBy(formulas, ({ drafts: [{ product, force }] }) => product + force).values()) {
      const terms = ofForce
        .flatMap((entry) => entry.terms)
        .filter(({ slots, lost }) => slots.length > 1 && !lost);
      const isConfirmed = ({ slots }: Term): boolean =>
        slots.every(({ confirmedBy }) => confirmedBy.length > 0);
      if (terms.every(isConfirmed)) continue;
      for (const alike of groupBy(terms, ({ shape, slots }) => shape + slots.map(valueOf).join()).values()) {
        const legible = alike.filter(({ slots }) => slots.every(({ value }) => value !== null)).slice(0, 3);
        for (const term of alike) {
          // Among the many terms of tables by load duration, two may be equal by chance.
          const needed = term.slots[0]?.entry.drafts[0].duration ? 2 : 1;
          if (isConfirmed(term) || legible.filter((other) => isPrintedAgain(term, other)).length < needed)
            continue;
          for (const slot of term.slots) verdicts.confirm(slot, valueOf(slot));
        }
      }
    }
  },
};
