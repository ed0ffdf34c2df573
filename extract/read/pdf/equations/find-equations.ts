import type { Letter, Rule, Word } from '../geometry.ts';
import { LOST } from '../unicode.ts';
import { isTall, withGroups } from './brackets.ts';
import { withFractions } from './fractions.ts';
import { withoutLabels } from './labels.ts';
import { hasLeftovers } from './leftovers.ts';
import { CONNECTIVE, ENDS_IN_OPERATOR, finished, RELATION, STARTS_WITH_OPERATOR } from './notation.ts';
import { linesOfTerms } from './term-lines.ts';
import { boxOf, sizeOf, termOf } from './term.ts';
import type { Term } from './term.ts';
import { baselineOf, isProseToken, latexOfTokens, noteMarkOf, tokensOf } from './tokens.ts';
import type { Token } from './tokens.ts';

interface Equation {
  /** One list for each line that it is broken over. */
  lines: Token[][];
  display: boolean;
}

const termsIn = (tokens: readonly Token[]): Term[] => tokens.flatMap(({ terms }) => terms);
const printed = (tokens: readonly Token[]): string =>
  termsIn(tokens)
    .flatMap(({ letters }) => letters.map(({ text }) => text))
    .join('');
const isBuilt = ({ kind, text }: Term): boolean =>
  (kind !== 'letter' && kind !== 'sign') || (kind === 'sign' && text === '√');
const ARITHMETIC = /[·⋅∙×*+]|(?<![a-z])m(?:in|ax)[({[]|(?<!kg|N)\/(?!m)/i;

/** One on a single line shows by a relation between symbols, and by its arithmetic or its font. */
function isLinear(tokens: readonly Token[], alone: boolean): boolean {
  const onLine = tokens.map(({ text }) => text).join('');
  const equals = tokens.find(({ text }) => text === '=');
  const isTypeset = equals?.base.letters[0]?.isMath === true;
  const hasSymbol = tokens.some(({ below, above }) => below.length + above.length > 0);
  if (onLine.includes(':') || !RELATION.test(onLine.slice(1)) || !(hasSymbol || isTypeset)) return false;
  return alone ? isTypeset || ARITHMETIC.test(onLine) : isTypeset && ARITHMETIC.test(onLine);
}

/** The stretches of a line between its words, with brackets and stops that belong to the sentence left to it. */
function betweenWords(tokens: readonly Token[]): Token[][] {
  const stretches: Token[][] = [[]];
  for (const token of tokens) {
    if (isProseToken(token)) stretches.push([]);
    else stretches.at(-1)?.push(token);
  }
  return stretches.map((stretch) => {
    const count = (sign: string): number => stretch.filter(({ text }) => text === sign).length;
    while (
      /^[.,;:]$/.test(stretch[0]?.text ?? '') ||
      (/^[()]$/.test(stretch[0]?.text ?? '') && (stretch[0]?.text === ')' || count('(') > count(')')))
    )
      stretch.shift();
    while (
      /^[.,;:(]$/.test(stretch.at(-1)?.text ?? '') ||
      (stretch.at(-1)?.text === ')' && count(')') > count('('))
    )
      stretch.pop();
    return stretch;
  });
}

function equationsIn(terms: readonly Term[], inCell: boolean): Equation[] {
  const hasBuilt = (part: readonly Token[]): boolean => termsIn(part).some(isBuilt);
  if (inCell) {
    // What stands before a colon is the limit under which the equation holds.
    const colon = terms.findLastIndex(({ text }, at) => text === ':' && !terms.slice(0, at).some(isBuilt));
    const tokens = tokensOf(terms.slice(colon + 1));
    const raisesBracket = tokens.some(
      (token) => token.base.kind === 'sign' && token.above.length > 0 && !noteMarkOf(token),
    );
    return hasBuilt(tokens) || (raisesBracket && terms.some(({ letters }) => letters[0]?.isMath))
      ? [{ lines: [tokens], display: false }]
      : [];
  }
  const bare = tokensOf(withoutLabels(terms));
  const words = bare.filter((token) => isProseToken(token) && !CONNECTIVE.test(token.text));
  const firstWord = words[0] ? bare.indexOf(words[0]) : bare.length;
  const hasRemarkOnly = words.length <= 4 && hasBuilt(bare.slice(0, firstWord));
  if (
    hasBuilt(bare)
      ? hasRemarkOnly && RELATION.test(printed(bare))
      : words.length === 0 && isLinear(bare, true)
  ) {
    return [{ lines: [bare], display: true }];
  }
  return betweenWords(bare)
    .filter((part) => hasBuilt(part) || isLinear(part, false))
    .map((part) => ({ lines: [part], display: false }));
}

/** An equation that is broken at an operator goes on in the line below. */
function goesOn({ lines, display }: Equation, terms: readonly Term[], inCell: boolean): boolean {
  const last = lines.at(-1) ?? [];
  const [above, below] = [boxOf(termsIn(last)), boxOf(terms)];
  const size = sizeOf(termsIn(last));
  const isBelow =
    below.top > above.top &&
    below.top - above.bottom < 1.6 * size &&
    below.left < above.right + size &&
    below.right > above.left;
  if (!(display || inCell) || !isBelow) return false;
  const tokens = tokensOf(terms);
  if (tokens.filter(isProseToken).length > 1) return false;
  const next = latexOfTokens(tokens).trim();
  return (
    ENDS_IN_OPERATOR.test(latexOfTokens(last).trim()) ||
    (STARTS_WITH_OPERATOR.test(next) && tokens.length > 1 && !(next.startsWith('-') && next.includes('=')))
  );
}

function wordOf({ lines, display }: Equation, isTouched: boolean, inCell: boolean): Word {
  const tokens = lines.flat();
  const terms = termsIn(tokens);
  const end = tokens.at(-1) as Token;
  const mark = noteMarkOf(end);
  if (mark) end.above = [];
  // An operator may be printed on both sides of a break.
  const latex = lines
    .map((line) => latexOfTokens(line).trim())
    .reduce((start, rest) => {
      const operator = ENDS_IN_OPERATOR.exec(start)?.[0];
      return operator && operator !== '-' && rest.startsWith(operator)
        ? start + rest.slice(operator.length)
        : `${start} ${rest}`;
    });
  const whole = isTouched ? null : finished(latex);
  const fence = display ? '$$' : '$';
  const unread = inCell ? LOST : `[unread equation: ${printed(tokens)}]`;
  const { left, right } = boxOf(terms);
  const first = termsIn(lines[0] ?? []);
  return {
    text: whole === null ? unread : fence + whole + fence + (mark ? `<sup>${mark}</sup>` : ''),
    left, right, baseline: baselineOf(first), size: sizeOf(first), turn: 0,
    letters: terms.flatMap(({ letters }) => letters),
    display: display || (whole === null && !inCell),
  }; // prettier-ignore
}

/** The equations among some letters, each as one word, and the bars that they leave. */
export function findEquations(
  letters: readonly Letter[],
  bars: readonly Rule[],
  inCell: boolean,
): { equations: Word[]; otherBars: Rule[] } {
  const { terms: flat, otherBars } = withFractions(letters.map(termOf), bars);
  const grouped = withGroups(flat);
  // A tall bracket that closes nothing has lines beside it that were not put together.
  const terms = grouped.map((term): Term =>
    term.text !== '√' && isTall(term, grouped) ? { ...term, kind: 'group', text: LOST } : term,
  );
  const found: Equation[] = [];
  const lines = linesOfTerms(terms);
  for (const line of lines) {
    const open = found.slice(-3).findLast((equation) => goesOn(equation, line.terms, inCell));
    // Most lines are prose.
    if (!open && !inCell && !line.terms.some((term) => isBuilt(term) || RELATION.test(term.text))) continue;
    if (open) open.lines.push(tokensOf(withoutLabels(line.terms)));
    else found.push(...equationsIn(line.terms, inCell));
  }
  const equations = found.map((equation) => {
    const isTouched = hasLeftovers(equation.lines.map(termsIn), lines, otherBars, inCell);
    return wordOf(equation, isTouched, inCell);
  });
  return { equations, otherBars };
}
