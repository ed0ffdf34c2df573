import { groupBy } from '../../../schema/group-by.ts';
import { isConfirmed } from '../entries.ts';
import type { Slot, Term } from '../entries.ts';
import type { Rule } from '../rule.ts';

const isPrintedAgain = (a: Term, b: Term): boolean =>
  a.slots.every(({ figure }, index) => figure !== b.slots[index]?.figure);

const valueOf = ({ value, figure }: Slot): number | undefined =>
  value ?? (figure.doubt?.readings.length === 1 ? figure.doubt.readings[0] : undefined);

const isOpen = ({ slots }: Term): boolean => !slots.every(isConfirmed);

/** A mode in which the steel fails is the same for every fastener and pattern, so its term is printed again. */
export const repeatedTerm: Rule = {
  name: 'repeated-term',
  check({ formulas }, verdicts) {
    // A formula that was filled in is printed once, and a bare number may recur by chance.
    const printed = formulas.filter(({ cell }) => !cell.formula);
    for (const ofForce of groupBy(printed, ({ drafts }) => drafts[0].product + drafts[0].force).values()) {
      const terms: Term[] = [];
      ofForce.forEach((entry) =>
        terms.push(...entry.terms.filter(({ slots, lost }) => slots.length > 1 && !lost)),
      );
      const openShapes = new Set(terms.filter(isOpen).map(({ shape }) => shape));
      const candidates = terms.filter(({ shape }) => openShapes.has(shape));
      for (const alike of groupBy(
        candidates,
        ({ shape, slots }) => shape + slots.map(valueOf).join(),
      ).values()) {
        if (alike.length < 2) continue;
        const legible = alike.filter(({ slots }) => slots.every(({ value }) => value !== null)).slice(0, 3);
        for (const term of alike.filter(isOpen)) {
          // Among the many terms of tables by load duration, two may be equal by chance.
          const needed = term.slots[0]?.entry.drafts[0].duration ? 2 : 1;
          if (legible.filter((other) => isPrintedAgain(term, other)).length < needed) continue;
          for (const slot of term.slots) verdicts.confirm(slot, valueOf(slot));
        }
      }
    }
  },
};
