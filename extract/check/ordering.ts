import type { Pair } from './agreement.ts';
import type { Entry, Slot, Term } from './entries.ts';
import { modeOf } from './series.ts';

/** The leading figures of the failure modes that two cells have in common. */
export function likeStrengths(a: Entry, b: Entry): Pair[] {
  const leading = ({ slots }: Term): Slot | undefined =>
    slots[0]?.role === 'strength' ? slots[0] : undefined;
  const others = [...b.terms];
  return a.terms.flatMap((term): Pair[] => {
    const mode = modeOf(term);
    const index = others.findIndex((other) => other.shape === term.shape && modeOf(other) === mode);
    const [other] = index < 0 ? [] : others.splice(index, 1);
    const [first, second] = [leading(term), other && leading(other)];
    return first && second && first.figure !== second.figure ? [[first, second]] : [];
  });
}

/** Whether the first figure is above the second by more than rounding explains. */
export function exceeds([a, b]: Pair, first = a.value ?? NaN, second = b.value ?? NaN): boolean {
  return first - second > (a.step + b.step) / 2 + 0.01 * first;
}
