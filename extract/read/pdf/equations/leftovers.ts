import { overlaps, widened } from '../geometry.ts';
import type { Box, Rule } from '../geometry.ts';
import { boxOfBar } from './fractions.ts';
import { RELATION } from './notation.ts';
import type { TermLine } from './term-lines.ts';
import { boxOf, LARGEST_SCRIPT, sizeOf } from './term.ts';
import type { Term } from './term.ts';
import { isProseToken, tokensOf } from './tokens.ts';

/** In font sizes: what is this near to an equation and belongs to nothing else was a part of it. */
const REACH = 0.6;

/** Neither words, nor a statement, nor a label. In a cell, a figure of full size is a value of its own. */
function isFragment({ terms }: TermLine, size: number, inCell: boolean): boolean {
  const text = terms.map((term) => term.text).join('');
  if (RELATION.test(text) || /^\([\w.]+\)$|:$/.test(text) || tokensOf(terms).some(isProseToken)) return false;
  return !inCell || sizeOf(terms) < LARGEST_SCRIPT * size;
}

/** A line that starts with an operator carries on the equation that ends the line above. */
function goesOnInSentence(box: Box, size: number, { terms: [first] }: TermLine): boolean {
  return (
    first !== undefined &&
    /^[+·⋅×/]$/.test(first.text) &&
    first.top > box.top &&
    first.top - box.bottom < size &&
    first.left < box.left
  );
}

/** Whether a glyph or a bar in an equation or at its edge is not accounted for. */
export function hasLeftovers(
  own: readonly Term[][],
  lines: readonly TermLine[],
  bars: readonly Rule[],
  inCell: boolean,
): boolean {
  const taken = new Set(own.flat());
  const others = lines.filter(({ terms }) => !terms.some((term) => taken.has(term)));
  return own.some((terms) => {
    const [box, size] = [boxOf(terms), sizeOf(terms)];
    const reach = widened(box, 0.3 * size, REACH * size);
    const hasBar = bars.some((bar) => {
      const isShort = bar.to - bar.from < box.right - box.left + size;
      return overlaps(
        isShort ? widened(box, -0.3, (inCell ? 0.35 : REACH) * size) : widened(box, -0.3),
        boxOfBar(bar),
      );
    });
    return (
      hasBar ||
      others.some((line) => goesOnInSentence(box, size, line)) ||
      others.some(
        (line) =>
          line.terms.some((term) => overlaps(reach, term)) &&
          (line.terms.some((term) => terms.some((part) => overlaps(widened(part, -0.5, -1.5), term))) ||
            isFragment(line, size, inCell)),
      )
    );
  });
}
