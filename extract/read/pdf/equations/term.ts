import { boxAroundBoth } from '../geometry.ts';
import type { Box, Letter } from '../geometry.ts';

/** A letter of an equation, or a part that has been put together. What could not be has `LOST` in its text. */
export interface Term extends Box {
  kind: 'letter' | 'sign' | 'fraction' | 'root' | 'group';
  /** LaTeX, but for single letters and signs, which are as printed. */
  text: string;
  baseline: number;
  size: number;
  letters: Letter[];
}

/** The bars of fractions and the middles of brackets lie this share of the font size above the baseline. */
export const AXIS = 0.27;
/** A script is at most this share of the size of its base. */
export const LARGEST_SCRIPT = 0.92;

export function termOf(letter: Letter): Term {
  const { text, left, right, baseline, size, ink } = letter;
  if (!ink)
    return {
      kind: 'letter',
      text,
      left,
      right,
      top: baseline - 0.68 * size,
      bottom: baseline,
      baseline,
      size,
      letters: [letter],
    };
  const ownSize = Math.min(size, (ink.bottom - ink.top) / 0.85);
  const middle = (ink.top + ink.bottom) / 2;
  return {
    kind: 'sign',
    text,
    left,
    right,
    top: ink.top,
    bottom: ink.bottom,
    baseline: middle + AXIS * ownSize,
    size: ownSize,
    letters: [letter],
  };
}

export const boxOf = (boxes: readonly Box[]): Box => boxes.reduce(boxAroundBoth);
export const byLeft = (a: Box, b: Box): number => a.left - b.left;

/** The size of the largest letters. A stretched sign has none of its own. */
export function sizeOf(terms: readonly Term[]): number {
  const sized = terms.filter(({ kind }) => kind !== 'sign');
  return (sized.length > 0 ? sized : terms).reduce((most, { size }) => Math.max(most, size), 0);
}

export function compoundTerm(
  parts: readonly Term[],
  own: Pick<Term, 'kind' | 'text' | 'baseline' | 'size'>,
  ...more: Box[]
): Term {
  const { left, top, right, bottom } = boxOf([...parts, ...more]);
  return { ...own, left, top, right, bottom, letters: parts.flatMap(({ letters }) => letters) };
}

export function replaced(terms: readonly Term[], parts: readonly Term[], whole: Term): Term[] {
  const gone = new Set(parts);
  return [...terms.filter((term) => !gone.has(term)), whole];
}
