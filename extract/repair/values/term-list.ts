import { printExpression } from '../../../schema/expression/print.ts';
import { binary, call, input, NO_VALUE } from '../../../schema/expression/tree.ts';
import { groupBy } from '../../../schema/group-by.ts';
import { doubtAll, figure, shapeOf, withGhosts } from '../../cells/figure.ts';
import type { Reading } from '../../cells/figure.ts';
import type { Segment } from './piecewise.ts';
import { valuesOfWords } from './stacked-fraction.ts';

const isDifference = (node: Reading): boolean => node.kind === 'binary' && node.operator === '-';

/** A term such as 7,4/(e - 26) applies only where it is positive: elsewhere it divides by zero and `min` passes over it. */
function wherePositive(term: Reading): Reading {
  if (term.kind !== 'binary' || term.operator !== '/' || !isDifference(term.right)) return term;
  return binary('/', term.left, call('max', [term.right, figure('0')]));
}

/** What tells the terms of one list apart: two with the same key are copies of one term. */
export function termKey(term: Reading): string {
  if (term.kind !== 'binary' || term.operator !== '/') return shapeOf(term);
  const denominator =
    term.right.kind === 'call' && term.right.name === 'max' ? term.right.args[0] : term.right;
  return `${shapeOf(term.left)}/${printExpression(denominator ?? NO_VALUE)}`;
}

function withoutCopies(terms: Reading[]): Reading[] {
  return terms.length > 1 ? [...groupBy(terms, termKey).values()].map(withGhosts) : terms;
}

function lowestOf(terms: Reading[]): Reading {
  return terms.length > 1 ? call('min', terms) : (terms[0] ?? NO_VALUE);
}

/**
 * Reads a cell whose lowest term governs: a "Min of" list, or a formula with a "max" beside it.
 * A range such as "For e < 41" holds for the terms below it.
 */
export function readTermList(segments: readonly Segment[]): {
  reading: Reading;
  terms: Reading[];
  debris: boolean;
} {
  const read = segments.map(({ words }) => valuesOfWords(words, 'list'));
  const debris = read.some((own) => own.debris) || segments.some(({ range }) => range && !range.upper);
  const groups = read.map(({ values }, index) => ({
    range: segments[index]?.range,
    terms: withoutCopies(debris ? values.map((value) => doubtAll(value, 'garbled')) : values),
  }));
  const terms = groups.flatMap((group) => group.terms);
  if (terms.length <= 1) return { reading: lowestOf(terms), terms, debris };
  const pieces = groups.map(({ range, terms: own }): [Reading, Reading] => {
    if (!range) return [{ kind: 'true' }, lowestOf(own.map(wherePositive))];
    if (!range.variable || !range.upper || !range.inList) return [{ kind: 'true' }, NO_VALUE];
    return [binary(range.strict ? '<' : '<=', input(range.variable), range.upper.reading), lowestOf(own)];
  });
  return {
    reading: pieces.length === 1 ? (pieces[0]?.[1] ?? NO_VALUE) : call('cases', pieces.flat()),
    terms,
    debris,
  };
}
