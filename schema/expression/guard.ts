import { parseExpression } from './parse.ts';
import { isCall, nodesOf } from './tree.ts';
import type { Expression } from './tree.ts';

/** The d of x/max(d, 0), which is how the dataset says that a term counts only where d is positive. */
export function guardedDivisor(node: Expression): Expression | undefined {
  if (node.kind !== 'binary' || node.operator !== '/' || !isCall(node.right, 'max')) return undefined;
  const [divisor, floor, more] = node.right.args;
  return floor?.kind === 'number' && floor.value === 0 && !more ? divisor : undefined;
}

export const hasGuardedTerm = (expression: string): boolean =>
  expression.includes('max(') && nodesOf(parseExpression(expression)).some(guardedDivisor);

export const GUARD_NOTE = '† This term counts only where its denominator is positive.';
