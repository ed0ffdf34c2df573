import { AXIS, byLeft, LARGEST_SCRIPT } from './term.ts';
import type { Term } from './term.ts';

/** Terms that follow each other from left to right. */
export interface TermLine {
  terms: Term[];
  /** The last term that is no script. */
  base: Term;
  right: number;
}

/** In font sizes. */
const SAME_BASELINE = 0.36;
const WIDEST_GAP = 2.6;

/** How badly a term fits at the end of a line, in font sizes. */
function misfit({ base, right }: TermLine, term: Term): number {
  const size = Math.max(base.size, term.size);
  const gap = Math.max(0, term.left - right) / size;
  const shift = Math.abs(term.baseline - base.baseline) / size;
  if (gap > WIDEST_GAP) return Infinity;
  if (shift < SAME_BASELINE) return gap + shift;
  if (term.size > LARGEST_SCRIPT * base.size || gap > 0.6) return Infinity;
  const middle = term.baseline - AXIS * term.size;
  const outside = Math.max(0, base.top - middle, middle - base.bottom) / size;
  return outside < 0.45 ? gap + SAME_BASELINE + outside : Infinity;
}

/** Sorts terms into lines, each script with the term that it stands beside. A wide gap ends a line. */
export function linesOfTerms(terms: readonly Term[]): TermLine[] {
  const lines: TermLine[] = [];
  for (const term of terms.toSorted(byLeft)) {
    let best: TermLine | undefined;
    let least = Infinity;
    for (const line of lines) {
      const own = misfit(line, term);
      if (own < least) [best, least] = [line, own];
    }
    if (!best) {
      lines.push({ terms: [term], base: term, right: term.right });
      continue;
    }
    best.terms.push(term);
    best.right = Math.max(best.right, term.right);
    const { base } = best;
    if (term.size > LARGEST_SCRIPT * base.size) best.base = term;
    // Fractions and brackets may be smaller than the letters of their line.
    else if (term.kind !== 'letter' && Math.abs(term.baseline - base.baseline) < 0.2 * base.size)
      best.base = { ...term, size: base.size };
  }
  return lines.sort((a, b) => a.base.baseline - b.base.baseline);
}
