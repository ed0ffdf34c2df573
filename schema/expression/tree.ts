export interface NumberNode {
  kind: 'number';
  value: number;
}

export type Operator = '+' | '-' | '*' | '/' | '^' | '<' | '<=' | '>' | '>=';

export const FUNCTIONS = ['min', 'max', 'sqrt', 'sin', 'cos', 'and', 'cases', 'interp'] as const;
export type FunctionName = (typeof FUNCTIONS)[number];

/** The extractor passes a number type that also knows how each number was printed. */
export type Expression<N extends NumberNode = NumberNode> =
  | N
  | { kind: 'input'; name: string }
  | { kind: 'null' }
  | { kind: 'true' }
  | { kind: 'negate'; operand: Expression<N> }
  | { kind: 'binary'; operator: Operator; left: Expression<N>; right: Expression<N> }
  | { kind: 'call'; name: FunctionName; args: Expression<N>[] };

export const RANK: Readonly<Record<Operator, number>> = {
  '<': 1,
  '<=': 1,
  '>': 1,
  '>=': 1,
  '+': 2,
  '-': 2,
  '*': 3,
  '/': 3,
  '^': 5,
};
export const NEGATION_RANK = 4;

export const NO_VALUE = { kind: 'null' } as const;

export function input(name: string): { kind: 'input'; name: string } {
  return { kind: 'input', name };
}

export function binary<N extends NumberNode>(
  operator: Operator,
  left: Expression<N>,
  right: Expression<N>,
): Expression<N> {
  return { kind: 'binary', operator, left, right };
}

export function call<N extends NumberNode>(name: FunctionName, args: Expression<N>[]): Expression<N> {
  return { kind: 'call', name, args };
}

export function childrenOf<N extends NumberNode>(node: Expression<N>): Expression<N>[] {
  if (node.kind === 'binary') return [node.left, node.right];
  if (node.kind === 'negate') return [node.operand];
  return node.kind === 'call' ? node.args : [];
}

/** Every node, parents first and left to right. */
export function nodesOf<N extends NumberNode>(
  node: Expression<N>,
  found: Expression<N>[] = [],
): Expression<N>[] {
  found.push(node);
  for (const child of childrenOf(node)) nodesOf(child, found);
  return found;
}

export function inputsOf(tree: Expression): string[] {
  return [...new Set(nodesOf(tree).flatMap((node) => (node.kind === 'input' ? [node.name] : [])))];
}

/** Copies a tree, taking `replace`'s answer for each node that it has one for. */
export function rewrite<N extends NumberNode>(
  node: Expression<N>,
  replace: (node: Expression<N>) => Expression<N> | undefined,
): Expression<N> {
  const replacement = replace(node);
  if (replacement) return replacement;
  const inner = (child: Expression<N>): Expression<N> => rewrite(child, replace);
  if (node.kind === 'binary') return binary(node.operator, inner(node.left), inner(node.right));
  if (node.kind === 'negate') return { kind: 'negate', operand: inner(node.operand) };
  return node.kind === 'call' ? call(node.name, node.args.map(inner)) : node;
}
