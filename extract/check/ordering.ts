import type { Pair } from './agreement.ts';
import type { Entry, Slot, Term } from './entries.ts';

const leading = (term: Term | undefined): Slot | undefined =>
  term?.slots[0]?.role === 'strength' ? term.slots[0] : undefined;

const countOf = (terms: Term[], mode: string): number => terms.filter((term) => term.mode === mode).length;

function likeTerm(terms: Term[], index: number, others: Term[]): Term | undefined {
  const { mode } = terms[index] as Term;
  if (terms.length === others.length && others[index]?.mode === mode) return others[index];
  // Terms of one form, such as the rows of a table over e, are told apart only by their place.
  const single = countOf(terms, mode) === 1 && countOf(others, mode) === 1;
  return single ? others.find((other) => other.mode === mode) : undefined;
}

/** The leading figures of the failure modes that two cells have in common. */
export function likeStrengths(a: Entry, b: Entry): Pair[] {
  if (a.plain && b.plain) return a.plain.figure === b.plain.figure ? [] : [[a.plain, b.plain]];
  const pairs: Pair[] = [];
  a.terms.forEach((term, index) => {
    const first = leading(term);
    const second = leading(likeTerm(a.terms, index, b.terms));
    if (first && second && first.figure !== second.figure) pairs.push([first, second]);
  });
  return pairs;
}

/** Whether the first figure is above the second by more than rounding explains. */
export function exceeds(a: Slot, b: Slot, first = a.value ?? NaN, second = b.value ?? NaN): boolean {
  return first - second > (a.step + b.step) / 2 + 0.01 * first;
}
