import { parseExpression } from '../../schema/expression/parse.ts';
import { childrenOf } from '../../schema/expression/tree.ts';
import type { Expression } from '../../schema/expression/tree.ts';

const sum = (widths: number[]): number => widths.reduce((total, width) => total + width, 0);

function widthOf(node: Expression): number {
  if (node.kind === 'number') return String(node.value).length;
  if (node.kind === 'input') return Math.min(node.name.length, 5);
  const parts = childrenOf(node).map(widthOf);
  const widest = (parity: number): number => Math.max(...parts.filter((_, index) => index % 2 === parity));
  if (node.kind === 'binary') return node.operator === '/' ? Math.max(...parts) + 1 : sum(parts) + 2;
  if (node.kind !== 'call') return node.kind === 'negate' ? sum(parts) + 1 : 8;
  if (node.name === 'cases') return widest(0) + widest(1) + 4;
  if (node.name === 'interp' && node.args[2]?.kind === 'call') return 3 * childrenOf(node.args[2]).length;
  return node.name === 'and' ? sum(parts) - 1 : Math.max(...parts) + 6;
}

/** About how many characters wide an expression is when it is typeset. */
export const formulaWidth = (expression: string): number => widthOf(parseExpression(expression));
