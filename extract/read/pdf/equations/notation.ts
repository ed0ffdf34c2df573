import { LOST } from '../unicode.ts';

const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho sigma sigma tau upsilon phi chi psi omega';

const COMMANDS = new Map([
  ...GREEK.split(' ').map((name, index): [string, string] => [String.fromCharCode(0x3b1 + index), name]),
  ...Object.entries({
    ϱ: 'rho', ϕ: 'phi', µ: 'mu', Δ: 'Delta', '∆': 'Delta', ℓ: 'ell', '√': 'surd', '∑': 'sum', Σ: 'sum', '·': 'cdot', '⋅': 'cdot', '∙': 'cdot',
    '•': 'cdot', '*': 'cdot', '∗': 'cdot', '×': 'times', '≤': 'le', '⩽': 'le', '≦': 'le', '≥': 'ge', '⩾': 'ge', '≧': 'ge',
  }),
]); // prettier-ignore

const REWRITTEN: Readonly<Record<string, string>> = {
  '−': '-', '–': '-', '‐': '-', '‑': '-', '∕': '/', '⁄': '/', '∣': '|', '{': '\\{', '}': '\\}', '°': '^\\circ ', '∘': '\\circ ', '◦': '\\circ ', '²': '^{2}', '³': '^{3}',
}; // prettier-ignore

/** A sign that is not listed is lost, and its equation with it. */
export function latexOf(glyph: string): string {
  if (/^[A-Za-z\d.,;:+\-/=<>()[\]|]+$/.test(glyph)) return glyph;
  const command = COMMANDS.get(glyph);
  return command ? `\\${command} ` : (REWRITTEN[glyph] ?? LOST);
}

export const RELATION = /[=≤≥⩽⩾<>]|\\[lg]e\b/;
const OPERATOR = String.raw`(?:[-+=/]|\\cdot|\\times|\\[lg]e(?!ft))`;
export const STARTS_WITH_OPERATOR = new RegExp(`^${OPERATOR}`);
export const ENDS_IN_OPERATOR = new RegExp(`${OPERATOR}$`);

/** Words that may stand in an equation. */
export const FUNCTION = /^(?:min|max|sin|cos|tan|ln|log|exp)$/i;
export const CONNECTIVE = /^(?:for|if|and|with|or|nails|screws|bolts)$/i;
const SHORT_WORD = /^(?:is|of|in|to|or|if|by|as|at|be|on|an|it)$/i;

export const isProse = (word: string): boolean =>
  SHORT_WORD.test(word) ||
  (/^\p{Lu}?\p{Ll}{3,}$|^\p{Lu}\p{Ll}{2}$|^\p{Lu}{4,}$/u.test(word) && !FUNCTION.test(word));

/** In a list that has no semicolons, "2, 38" may be one number or two. The other numbers of the equation tell. */
function withCommasSettled(latex: string): string {
  const outsideScripts = latex.replace(/_\{[^{}]*\}/g, '');
  const isList = /\\m(?:in|ax)/.test(latex) && !/;|\\\\/.test(latex);
  const spaced = /(?<=\d), (?=\d)/g;
  if (!isList) return latex.replace(spaced, ',');
  return latex.replace(spaced, /\d[.,]\d/.test(outsideScripts) ? '; ' : LOST);
}

function isBalanced(latex: string): boolean {
  let depth = 0;
  for (const [sign] of latex.matchAll(/[()[\]]|\\[{}]/g)) {
    depth += /[([{]/.test(sign) ? 1 : -1;
    if (depth < 0) return false;
  }
  return depth === 0;
}

const LIST_WITHOUT_ITEMS = /\\m(?:in|ax) ?$/;

/** A root sign without a bar takes a bracket, or one number or symbol that nothing follows. */
const TYPED_ROOT =
  /\\surd (?:\(([^()]*)\)|((?:\\[a-z]+ ?|[A-Za-z]|[\d.,]+)(?:_\{[^{}]*\})?)(?= ?(?:$|[)}\];=])))/g;

/** The LaTeX of a whole equation, or null if something in it is lost or cut off. */
export function finished(latex: string): string | null {
  const whole = withCommasSettled(
    latex
      .replace(/\s+/g, ' ')
      .replace(/ (?=[}_^,])|(?<=[^\\]\{) /g, '')
      .trim()
      .replace(TYPED_ROOT, '\\sqrt{$1$2}'),
  ).replace(/\\text\{([^{}]*)\}/g, '\\text{ $1 }');
  return /\\surd/.test(whole) ||
    whole.includes(LOST) ||
    !isBalanced(whole) ||
    ENDS_IN_OPERATOR.test(whole) ||
    LIST_WITHOUT_ITEMS.test(whole)
    ? null
    : whole;
}
