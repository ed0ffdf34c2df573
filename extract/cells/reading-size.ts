import { MAX_EXPRESSION_DEPTH } from '../../schema/expression/parse.ts';
import { childrenOf, nodesOf } from '../../schema/expression/tree.ts';
import type { Reading } from './figure.ts';

/** A level takes up to two in print, where it is bracketed, and the checks may wrap a few more around it. */
const MOST_LEVELS = MAX_EXPRESSION_DEPTH / 2 - 10;
const MOST_NODES = 2000;

export const TOO_LARGE = 'The formula is too long or too deeply nested.';

const levelsOf = (node: Reading): number => 1 + Math.max(0, ...childrenOf(node).map(levelsOf));

/** Whether a reading could exceed what the published expression language takes. */
export function isTooLarge(reading: Reading): boolean {
  const { length } = nodesOf(reading);
  return length > MOST_NODES || (length > MOST_LEVELS && levelsOf(reading) > MOST_LEVELS);
}
