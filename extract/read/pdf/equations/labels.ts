import type { Term } from './term.ts';

const LIST_LABEL = /^(?:[•●○\ufffd]|\(?\w\))$/;
/** An equation's number, or a remark in words that sets no condition. */
const END_LABEL =
  /^\((?:(?:Eq\.?)?(?:[A-Z][.-]?)?\d+(?:[.-]\d+)*[a-z]?|(?!for|if|with|only|when)[A-Za-z]{6,})\)$/;

const textOf = (terms: readonly Term[]): string => terms.map(({ text }) => text).join('');

/** A line without a bullet or a note's number before it, and without the equation's number or a stop after it. */
export function withoutLabels(terms: readonly Term[]): Term[] {
  const isApart = (at: number, least: number): boolean =>
    (terms[at]?.left ?? 0) - (terms[at - 1]?.right ?? Infinity) > least * (terms[at]?.size ?? 0);
  const isLabel = (count: number): boolean =>
    terms.slice(0, count).every(({ kind }) => kind === 'letter' || kind === 'sign') &&
    LIST_LABEL.test(textOf(terms.slice(0, count))) &&
    isApart(count, 0.45) &&
    !/^[-−+=·⋅×/]$/.test(terms[count]?.text ?? '');
  const start = [3, 2, 1].find(isLabel) ?? 0;
  const at = terms.findLastIndex(({ text }) => text === '(');
  const rest = terms.slice(
    start,
    at > start && END_LABEL.test(textOf(terms.slice(at))) && isApart(at, 0.7) ? at : undefined,
  );
  return /^[.,]$/.test(rest.at(-1)?.text ?? '') && rest.length > 1 ? rest.slice(0, -1) : rest;
}
