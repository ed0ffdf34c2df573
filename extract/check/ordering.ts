import type { Pair } from './agreement.ts';
import { plainSlot } from './entries.ts';
import type { Entry, Slot, Term } from './entries.ts';

const leading = (term: Term | undefined): Slot | undefined =>
  term?.slots[0]?.role === 'strength' ? term.slots[0] : undefined;

/** The leading figures of the failure modes that two cells have in common. */
export function likeStrengths(a: Entry, b: Entry): Pair[] {
  const [plain, otherPlain] = [plainSlot(a), plainSlot(b)];
  if (plain && otherPlain) return plain.figure === otherPlain.figure ? [] : [[plain, otherPlain]];
  const [modes, others] = [a.terms.map(({ mode }) => mode), b.terms.map(({ mode }) => mode)];
  const pairs: Pair[] = [];
  modes.forEach((mode, index) => {
    // Terms of one form, such as the rows of a table over e, are told apart only by their place.
    const single =
      modes.indexOf(mode) === modes.lastIndexOf(mode) && others.indexOf(mode) === others.lastIndexOf(mode);
    const place = single
      ? others.indexOf(mode)
      : modes.length === others.length && others[index] === mode
        ? index
        : -1;
    const [first, second] = [leading(a.terms[index]), leading(b.terms[place])];
    if (first && second && first.figure !== second.figure) pairs.push([first, second]);
  });
  return pairs;
}

/** Whether the first figure is above the second by more than rounding explains. */
export function exceeds([a, b]: Pair, first = a.value ?? NaN, second = b.value ?? NaN): boolean {
  return first - second > (a.step + b.step) / 2 + 0.01 * first;
}
