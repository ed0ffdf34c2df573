import { binary, nodesOf, rewrite } from '../../../schema/expression/tree.ts';
import { memoised } from '../../../schema/memoise.ts';
import { doubted, figure } from '../../cells/figure.ts';
import type { Reading } from '../../cells/figure.ts';
import { plainGlyphs, withoutEmphasis } from '../../cells/glyphs.ts';
import { parseFormula, tableSymbols } from '../../cells/grammar.ts';
import type { Symbols } from '../../cells/grammar.ts';
import { latexToPlain } from '../../cells/latex.ts';
import { lowestOf } from '../../cells/lowest.ts';

export const NUMBER = /^\d+(?:[.,]\d+)?$/;

export const NO_FORMULA = 'The formula that turns the tabulated value into a capacity was not found.';

/** Far above any real cell, and keeps the patterns below quick. */
const LONGEST_VALUE = 300;

export const tidy = memoised((text): string => {
  if (/^[\w,.]*$/.test(text)) return text;
  return plainGlyphs(withoutEmphasis(text))
    .replace(/\s+/g, ' ')
    .replace(/(?<=\d) , (?=\d)/g, ',')
    .trim();
});

export { lowestOf, onlyWhere, overKmod, positiveRange } from '../../cells/lowest.ts';

/** No value is a sum or product of bare constants, a range or a negation: `(1 + 30)` is a misread `(f + 30)`. */
function isNoValue(node: Reading): boolean {
  if (node.kind !== 'binary') return node.kind === 'negate';
  return /[<>]/.test(node.operator) || (node.left.kind === 'number' && node.right.kind === 'number');
}

/** `1.55/kmod/0.3` has a slash for the sign of a power. */
function restorePower(node: Reading): Reading | undefined {
  if (node.kind !== 'binary' || node.operator !== '/') return undefined;
  const { left, right } = node;
  if (left.kind !== 'binary' || left.operator !== '/' || left.right.kind !== 'input') return undefined;
  if (right.kind !== 'number' || right.value >= 1) return undefined;
  return binary('/', left.left, binary('^', left.right, doubted(right, 'misread sign')));
}

/** One number or formula, in plain text or LaTeX. */
export function readTerm(text: string, symbols: Symbols = tableSymbols): Reading | null {
  if (text.length > LONGEST_VALUE) return null;
  if (/^\d{1,6}(?:[.,]\d{1,6})?$/.test(text)) return figure(text);
  const plain = (text.includes('\\') ? latexToPlain(text) : text)
    ?.replace(/\$|<\/?u>/g, '')
    .replace(/[kK] ?_? ?\{?mod\}?/g, 'kmod')
    .replace(/kmod (?=0[.,]\d+$)/, 'kmod^');
  const reading = plain ? parseFormula(plain, symbols) : null;
  return reading && !nodesOf(reading).some(isNoValue) ? rewrite(reading, restorePower) : null;
}

/** Terms that follow one another with a semicolon or no sign at all between them. */
export function readTerms(text: string): Reading[] | null {
  const terms = text.split(/;|(?<=[\d)]|mod\}) (?=\d)/).map((term) => readTerm(term.trim()));
  return terms.every((term) => term !== null) ? terms : null;
}

/** A fraction whose bar is lost leaves its denominator, `e` or `e - 10,7`, behind a space. */
function readFraction(text: string): Reading | null {
  const [, above, below] = /^(.*\S) (e(?: ?- ?[\d,.]+)?)$/.exec(text) ?? [];
  return readTerm(above && below ? `(${above})/(${below})` : text);
}

/** The one value that a tidied cell holds: a term, a "min of" list, or a fraction with a maximum. */
export function readValue(text: string): Reading | null {
  if (text.length > LONGEST_VALUE) return null;
  const list = /^min of:? ?(.+)/i.exec(text)?.[1];
  const [fraction = '', maximum] = text.split(' max ');
  if (!list && !maximum) return readTerm(text);
  const terms = list ? readTerms(list) : [readFraction(fraction), readTerm(maximum ?? '')];
  return terms?.every((term) => term !== null) ? lowestOf(terms) : null;
}
