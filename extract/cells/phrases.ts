import { withoutEmphasis } from './glyphs.ts';
import { latexToPlain } from './latex.ts';
import { tokenize } from './tokens.ts';
import type { CellToken } from './tokens.ts';

/** Underlines are marked with brackets that no ETA prints, because `<` and `>` are signs in the same cells. */
export const UNDERLINE = { open: '⟦', close: '⟧' } as const;

/** The words that join values and conditions, each with the one sign that stands for it. */
const KEYWORDS: readonly [RegExp, string][] = [
  [/\b(?:the )?min(?:imum|\.)?(?: of)? ([bef]) ?(?:is|=|≥|>=) ?(?=\d)/gi, ' ⊢ $1 ≥ '],
  [/\b(?:the )?max(?:imum|\.)?(?: of)? ([bef]) ?(?:is|=|≤|<=) ?(?=\d)/gi, ' ⊢ $1 ≤ '],
  [
    /\b(?:the )?(?:min(?:imum)?|lesser|lower|lowest|smaller|smallest)\b\.?(?: ?of\b)?(?! ?\.? ?[([{])/gi,
    ' ↓ ',
  ],
  [/\b(?:the )?(?:max(?:imum)?|greater|larger)\.? ?of\b/gi, ' ↑ '],
  [/\b(?:but )?(?:max(?:imum)?|at most|not more than)\b\.?(?! ?\.? ?[([{])/gi, ' ⊤ '],
  [/\b(?:for|if|with|when|where)\b/gi, ' ⊢ '],
  [/\band\b|:/gi, ';'],
];

const RELATION = /^[<>]=?$/;
const TIMES: CellToken = { kind: 'sign', text: '*', spaced: false };

export const isRelation = (token?: CellToken): boolean => RELATION.test(token?.text ?? '');
const endsValue = ({ kind, text }: CellToken): boolean =>
  kind !== 'sign' || text === ')' || text === UNDERLINE.close;
const startsValue = ({ kind, text }: CellToken): boolean =>
  kind !== 'sign' || text === '(' || text === UNDERLINE.open;

function plainText(printed: string): string | null {
  const marked = withoutEmphasis(printed)
    .replaceAll('{,}', ',')
    .replace(/<br ?\/?>/g, ' ')
    .replace(/<sub>([^<]*)<\/sub>/g, '_{$1}')
    .replace(/<sup>([^<]*)<\/sup>/g, '^{$1}')
    .replaceAll('<u>', UNDERLINE.open)
    .replaceAll('</u>', UNDERLINE.close);
  const plain = marked.includes('\\')
    ? latexToPlain(marked.replaceAll('&', ' for '))
    : marked.replaceAll('$', '');
  if (plain === null || /[↓↑⊤⊢]/.test(plain)) return null;
  const spelled = plain
    .replace(/\s+/g, ' ')
    .replace(/ (?=[_^])/g, '')
    .replace(/[kK] ?(?:_\{ ?mod ?\}|_?mod)/g, 'kmod')
    .replace(/\bR_?(lat|ax)[,.]k\b/g, 'R_{$1,k}')
    .replace(/\b(min|max)(?:imum)?\.?(?: of)? ?:? ?(?=\{|\[)/gi, '$1');
  return KEYWORDS.reduce((text, [words, sign]) => text.replace(words, sign), spelled);
}

/**
 * Whether two values that follow one another are a product, as `1,3 b` is. A lever arm or k_mod behind a space
 * may as well be a denominator that has lost its bar, and a symbol before `≤` opens a condition.
 */
function isProduct(token: CellToken, next: CellToken | undefined, isLatex: boolean): boolean {
  if (token.text === UNDERLINE.open || token.kind === 'number') return false;
  if (!token.spaced) return true;
  if (token.kind !== 'word' || isRelation(next)) return false;
  return isLatex ? !/^m(?:in|ax)$/i.test(token.text) : !/^(?:e|f|kmod|min|max)$/i.test(token.text);
}

/**
 * Cuts a cell into its values, conditions and keywords. Inside brackets, what parts two values becomes `;`.
 * Null if its LaTeX is garbled.
 */
export function phrasesOf(printed: string): CellToken[][] | null {
  const text = plainText(printed);
  if (text === null) return null;
  const tokens = tokenize(text);
  const phrases: CellToken[][] = [[]];
  let depth = 0;
  tokens.forEach((token, at) => {
    const phrase = phrases.at(-1) ?? [];
    const last = phrase.at(-1);
    const part = (): unknown => (depth > 0 ? phrase.push({ ...TIMES, text: ';' }) : phrases.push([]));
    if (/^[↓↑⊤⊢]$/.test(token.text) && depth === 0) return void phrases.push([token], []);
    if (token.text === ';' || token.text === ',') return void part();
    const isArgument = token.text === '(' && /^(?:min|max|sqrt|sin|cos)$/i.test(last?.text ?? '');
    if (last && endsValue(last) && startsValue(token) && !isArgument && token.text !== 'mm') {
      const follows =
        last.text !== UNDERLINE.close && isProduct(token, tokens[at + 1], printed.includes('\\'));
      // `b/2e` leaves open what b is divided by.
      if (!follows) part();
      else phrase.push(phrase.at(-2)?.text === '/' ? { ...TIMES, text: '?' } : TIMES);
    }
    if (token.text === '(' || token.text === UNDERLINE.open) depth++;
    if (token.text === ')' || token.text === UNDERLINE.close) depth--;
    phrases.at(-1)?.push(token);
  });
  return phrases.filter(({ length }) => length > 0);
}
