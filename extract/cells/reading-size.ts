import { MAX_EXPRESSION_DEPTH } from '../../schema/expression/parse.ts';
import { childrenOf } from '../../schema/expression/tree.ts';
import type { Reading } from './figure.ts';

/** A level takes up to two in print, where it is bracketed, and the checks may wrap a few more around it. */
const MOST_LEVELS = MAX_EXPRESSION_DEPTH / 2 - 10;
const MOST_NODES = 2000;

export const TOO_LARGE = 'The formula is too long or too deeply nested.';

/** Whether a reading could exceed what the published expression language takes. */
export function isTooLarge(reading: Reading): boolean {
  if (reading.kind === 'number') return false;
  let nodes = 0;
  const exceeds = (node: Reading, level: number): boolean =>
    ++nodes > MOST_NODES ||
    level > MOST_LEVELS ||
    childrenOf(node).some((child) => exceeds(child, level + 1));
  return exceeds(reading, 1);
}
