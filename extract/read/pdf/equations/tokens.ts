import { WORD_GAP } from '../glyphs.ts';
import { LOST } from '../unicode.ts';
import { FUNCTION, isProse, latexOf } from './notation.ts';
import { byLeft, LARGEST_SCRIPT, sizeOf } from './term.ts';
import type { Term } from './term.ts';

/** Shares of the font size. The place of a fraction or a bracket is known less well than a letter's. */
const OFF_LINE = { letter: 0.03, fullSize: 0.2, other: 0.33 };
const WIDE_GAP = 0.9;

/** What stands on a line's baseline, with its scripts. Letters that touch are one token. */
export interface Token {
  text: string;
  base: Term;
  terms: Term[];
  below: Term[];
  above: Term[];
  left: number;
  right: number;
}

function sideOf(term: Term, base: Term, baseline: number, size: number): 'on' | 'below' | 'above' | 'astray' {
  const shift = (term.baseline - baseline) / size;
  const isSmall = term.size <= LARGEST_SCRIPT * size;
  // A smaller letter that touches a symbol, and is not lowered, may be its index or a factor.
  const isShrunk =
    base.kind === 'letter' &&
    term.size <= LARGEST_SCRIPT * base.size &&
    term.left - base.right < WORD_GAP * size;
  if (isShrunk && /^[\p{L}\d]{2}$/u.test(base.text + term.text) && Math.abs(shift) < OFF_LINE.letter)
    return 'astray';
  const tolerance =
    term.kind === 'sign' && /[([{]/.test(term.text)
      ? OFF_LINE.other
      : (term.kind !== 'letter' && term.kind !== 'sign') || !isSmall
        ? OFF_LINE[term.kind === 'letter' ? 'fullSize' : 'other']
        : OFF_LINE.letter;
  if (Math.abs(shift) < tolerance) return 'on';
  const isBeside = term.top < base.bottom + 0.25 * size && term.bottom > base.top - 0.3 * size;
  if (!isSmall) return 'astray';
  return !isBeside ? 'astray' : shift > 0 ? 'below' : 'above';
}

/** The baseline of the full-size letters, or else of the first part. */
export function baselineOf(terms: readonly Term[]): number {
  const size = sizeOf(terms);
  const full = terms.filter((term) => term.size > LARGEST_SCRIPT * size).sort(byLeft);
  const plain = full.find(({ kind, text }) => kind === 'letter' && /[\p{L}\d=]/u.test(text));
  const main = (plain ?? full.find(({ kind }) => kind !== 'sign') ?? full[0] ?? terms[0])?.baseline ?? 0;
  // Words before an equation may be smaller than it, and show the baseline better than a fraction does.
  const [first] = terms.toSorted(byLeft);
  return !plain && first?.kind === 'letter' && Math.abs(first.baseline - main) < OFF_LINE.other * size
    ? first.baseline
    : main;
}

const wordClass = ({ kind, text }: Term): string | false =>
  kind === 'letter' && (/^[A-Za-zÀ-ÖØ-öø-ÿ]+$/.test(text) ? 'letters' : /^\d$/.test(text) && 'digits');

export function tokensOf(terms: readonly Term[]): Token[] {
  const [size, baseline] = [sizeOf(terms), baselineOf(terms)];
  const tokens: Token[] = [];
  for (const term of terms.toSorted(byLeft)) {
    const last = tokens.at(-1);
    let side = sideOf(term, last?.base ?? term, baseline, size);
    // A script of a script may lie far from the base.
    if (side === 'astray' && last && term.size < sizeOf([...last.above, ...last.below]))
      side = term.baseline > baseline ? 'below' : 'above';
    const gap = last ? (term.left - last.right) / size : Infinity;
    if (last && (side === 'below' || side === 'above') && gap < 0.6) last[side].push(term);
    else if (
      last &&
      side === 'on' &&
      last.above.length + last.below.length === 0 &&
      gap < WORD_GAP &&
      gap > -0.3 &&
      wordClass(term) &&
      wordClass(term) === wordClass(last.base)
    ) {
      Object.assign(last, { text: last.text + term.text, base: term });
    } else {
      // An index over a root sign would pass for a power of what stands before it.
      const isCrowded = gap < -0.3 || (gap < -0.12 && term.kind === 'root');
      tokens.push({
        text: side === 'on' && !isCrowded ? term.text : LOST,
        base: term,
        terms: [],
        below: [],
        above: [],
        left: term.left,
        right: term.right,
      });
    }
    const token = tokens.at(-1) as Token;
    token.terms.push(term);
    token.right = Math.max(token.right, term.right);
  }
  return tokens;
}

const plainText = (terms: readonly Term[]): string => terms.map(({ text }) => text).join('');

/** `1)`, `a)` and `*` refer to a note, and are no powers. */
export const noteMarkOf = ({ above }: Token): string | undefined =>
  /^(?:\w\)|\(\d\)|[*∗]+\)?)$/.exec(plainText(above))?.[0];

export const isProseToken = ({ base, text, below }: Token): boolean =>
  base.kind === 'letter' && below.length === 0 && isProse(text);

function baseOf(token: Token, inScript: boolean): string {
  const { base, text } = token;
  if (text === LOST || token.terms.some(({ letters }) => letters.some(({ doubt }) => doubt))) return LOST;
  if (base.kind !== 'letter' && base.kind !== 'sign') return text;
  if (inScript) return latexOf(text);
  if (FUNCTION.test(text)) return `\\${text.toLowerCase()} `;
  return isProseToken(token) ? `\\text{${text}}` : latexOf(text);
}

function scriptsOf(token: Token): string {
  const { below, above, base } = token;
  // Without brackets, a figure after a fraction may be a note mark, and one over a root its index.
  if (noteMarkOf(token) || (above.length > 0 && (base.kind === 'fraction' || base.kind === 'root')))
    return LOST;
  if (below.length > 0 && base.kind !== 'letter') return LOST;
  if (below.length + above.length > 0 && !/[\p{L}\d)\]}]$/u.test(token.text)) return LOST;
  const subscript =
    below.length > 0 ? `_{${latexOfLine(below, true).replace(/(?<!\\[A-Za-z]+) /g, '')}}` : '';
  return subscript + (above.length > 0 ? `^{${latexOfLine(above, true)}}` : '');
}

function spaceBetween(before: Token, token: Token, size: number): string {
  const gap = (token.left - before.right) / size;
  // A whole number before a fraction of numbers may be a mixed number or a product.
  if (/^\d+$/.test(before.text) && /^\\frac\{\d+\}\{\d+\}$/.test(token.text)) return LOST;
  const isOperand = (text: string): boolean => !/^[-−+=·⋅×<>≤≥/;]$/.test(text);
  const opensClause = /^(?:for|with|if)$/.test(token.text) && gap > 0.45;
  if (
    opensClause ||
    (gap > WIDE_GAP && !FUNCTION.test(before.text) && isOperand(before.text) && isOperand(token.text))
  )
    return ' \\quad ';
  if (/^[.,]$/.test(token.text) || (before.text === '.' && gap < 0.3)) return '';
  return gap > WORD_GAP || (before.text !== ',' && !(isOperand(before.text) && isOperand(token.text)))
    ? ' '
    : '';
}

export function latexOfTokens(tokens: readonly Token[], inScript = false): string {
  const size = sizeOf(tokens.map(({ base }) => base));
  return tokens
    .map((token, index) => {
      const before = tokens[index - 1];
      return (before ? spaceBetween(before, token, size) : '') + baseOf(token, inScript) + scriptsOf(token);
    })
    .join('')
    .replace(/\} \\text\{/g, (joint, at: number, all: string) =>
      /\\text\{[^{}]*$/.test(all.slice(0, at)) ? ' ' : joint,
    );
}

/** Terms that stand on one line. One that is neither on its baseline nor a script is lost. */
export const latexOfLine = (terms: readonly Term[], inScript = false): string =>
  latexOfTokens(tokensOf(terms), inScript);
