import { NEGATION_RANK, RANK } from './tree.ts';
import type { Expression } from './tree.ts';

function rankOf(node: Expression): number {
  if (node.kind === 'binary') return RANK[node.operator];
  return node.kind === 'negate' || (node.kind === 'number' && node.value < 0) ? NEGATION_RANK : Infinity;
}

function atLeast(rank: number, node: Expression): string {
  return rankOf(node) < rank ? `(${printExpression(node)})` : printExpression(node);
}

/** The one spelling of an expression: equal trees give equal text. */
export function printExpression(node: Expression): string {
  switch (node.kind) {
    case 'number':
      return String(node.value);
    case 'input':
      return node.name;
    case 'null':
    case 'true':
      return node.kind;
    case 'negate':
      return `-${atLeast(NEGATION_RANK + 1, node.operand)}`;
    case 'call':
      return `${node.name}(${node.args.map(printExpression).join(', ')})`;
    case 'binary': {
      const rank = RANK[node.operator];
      const sign = rank < RANK['*'] ? ` ${node.operator} ` : node.operator;
      const groupsRight = node.operator === '^';
      return (
        atLeast(groupsRight ? rank + 1 : rank, node.left) +
        sign +
        atLeast(groupsRight ? rank : rank + 1, node.right)
      );
    }
  }
}
