import type { FigurePair } from './agreement.ts';
import type { CheckedCell, CheckedFigure, CellTerm } from './checked-cell.ts';

const leading = (term: CellTerm | undefined): CheckedFigure | undefined =>
  term?.figures[0]?.role === 'strength' ? term.figures[0] : undefined;

const countOf = (terms: CellTerm[], mode: string): number =>
  terms.filter((term) => term.mode === mode).length;

function likeTerm(terms: CellTerm[], index: number, others: CellTerm[]): CellTerm | undefined {
  const { mode } = terms[index] as CellTerm;
  if (terms.length === others.length && others[index]?.mode === mode) return others[index];
  // Terms of one form, such as the rows of a table over e, are told apart only by their place.
  const single = countOf(terms, mode) === 1 && countOf(others, mode) === 1;
  return single ? others.find((other) => other.mode === mode) : undefined;
}

/** The leading figures of the failure modes that two cells have in common. */
export function likeStrengths(a: CheckedCell, b: CheckedCell): FigurePair[] {
  if (a.plain && b.plain) return a.plain.asRead === b.plain.asRead ? [] : [[a.plain, b.plain]];
  const pairs: FigurePair[] = [];
  a.terms.forEach((term, index) => {
    const first = leading(term);
    const second = leading(likeTerm(a.terms, index, b.terms));
    if (first && second && first.asRead !== second.asRead) pairs.push([first, second]);
  });
  return pairs;
}

/** Whether the first figure is above the second by more than rounding explains. */
export function exceeds(
  a: CheckedFigure,
  b: CheckedFigure,
  first = a.value ?? NaN,
  second = b.value ?? NaN,
): boolean {
  return first - second > (a.step + b.step) / 2 + 0.01 * first;
}
