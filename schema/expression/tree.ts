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

export function isCall<N extends NumberNode, Name extends FunctionName>(
  node: Expression<N> | undefined,
  name: Name,
): node is { kind: 'call'; name: Name; args: Expression<N>[] } {
  return node?.kind === 'call' && node.name === name;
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
  if (node.kind === 'binary') nodesOf(node.right, nodesOf(node.left, found));
  else if (node.kind === 'negate') nodesOf(node.operand, found);
  else if (node.kind === 'call') for (const argument of node.args) nodesOf(argument, found);
  return found;
}

export function inputsOf(tree: Expression): string[] {
  const names: string[] = [];
  nodesOf(tree).forEach((node) => {
    if (node.kind === 'input' && !names.includes(node.name)) names.push(node.name);
  });
  return names;
}

/** Copies a tree, taking `replace`'s answer for each node that it has one for. */
export function rewrite<N extends NumberNode>(
  node: Expression<N>,
  replace: (node: Expression<N>) => Expression<N> | undefined,
): Expression<N> {
  const replacement = replace(node);
  if (replacement) return replacement;
  if (node.kind === 'binary')
    return binary(node.operator, rewrite(node.left, replace), rewrite(node.right, replace));
  if (node.kind === 'negate') return { kind: 'negate', operand: rewrite(node.operand, replace) };
  if (node.kind !== 'call') return node;
  const args = node.args.map((argument) => rewrite(argument, replace));
  return call(node.name, args);
}

/** The arguments of `cases` and the points of `interp`, two by two. */
export const argumentPairs = <T>(args: readonly T[]): [T, T][] =>
  args.flatMap((first, at): [T, T][] => (at % 2 ? [] : [[first, args[at + 1] as T]]));
