import { binary, call, nodesOf } from '../../schema/expression/tree.ts';
import type { Reading } from './figure.ts';

export const allOf = (conditions: Reading[]): Reading =>
  conditions.length > 1 ? call('and', conditions) : (conditions[0] ?? { kind: 'true' });

/** `reading` where the conditions hold, and no value elsewhere. */
export function onlyWhere(conditions: Reading[], reading: Reading): Reading {
  return conditions.length > 0 ? call('cases', [allOf(conditions), reading]) : reading;
}

/** The condition under which a denominator such as `e - 35` is positive, if it can be otherwise. */
function positiveRange(denominator: Reading): Reading | null {
  const difference = nodesOf(denominator).find((node) => node.kind === 'binary' && node.operator === '-');
  if (difference?.kind !== 'binary') return null;
  const { left, right } = difference;
  return left.kind === 'number' ? binary('<', right, left) : binary('>', left, right);
}

/** A "min of" list, in which a fraction counts only where its denominator is positive. */
export function lowestOf(terms: Reading[]): Reading {
  const ranges = terms.map((term) =>
    term.kind === 'binary' && term.operator === '/' ? positiveRange(term.right) : null,
  );
  if (ranges.every((range) => !range)) return terms.length === 1 && terms[0] ? terms[0] : call('min', terms);
  return call(
    'cases',
    terms.flatMap((term, index) => [ranges[index] ?? { kind: 'true' }, term]),
  );
}
