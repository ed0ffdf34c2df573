import { binary, call, FUNCTIONS, input, NEGATION_RANK, NO_VALUE, RANK } from './tree.ts';
import type { Expression, FunctionName, Operator } from './tree.ts';

export const MAX_EXPRESSION_DEPTH = 200;
const MAX_EXPRESSION_LENGTH = 100_000;

export class ExpressionError extends Error {
  override name = 'ExpressionError';
}

const TOKEN = /\d+(?:\.\d+)?(?:e[-+]?\d+)?|[A-Za-z_]\w*|<=|>=|\S/g;

const TAKES: Record<FunctionName, (count: number) => boolean> = {
  min: (count) => count >= 1,
  max: (count) => count >= 1,
  and: (count) => count >= 1,
  sqrt: (count) => count === 1,
  sin: (count) => count === 1,
  cos: (count) => count === 1,
  cases: (count) => count % 2 === 0,
  interp: (count) => count >= 3 && count % 2 === 1,
};

/** Parses the published expression language. */
export function parseExpression(text: string): Expression {
  const fail = (problem: string): never => {
    throw new ExpressionError(`${problem} in "${text.length > 80 ? `${text.slice(0, 80)}…` : text}"`);
  };
  if (text.length > MAX_EXPRESSION_LENGTH) fail(`more than ${MAX_EXPRESSION_LENGTH} characters`);
  const tokens: string[] = text.match(TOKEN) ?? [];
  let at = 0;

  function expect(token: string): void {
    if (tokens[at++] !== token) fail(`expected "${token}"`);
  }

  function functionCall(name: FunctionName, depth: number): Expression {
    expect('(');
    const args = [operation(0, depth + 1)];
    while (tokens[at] === ',') {
      at++;
      args.push(operation(0, depth + 1));
    }
    expect(')');
    return TAKES[name](args.length) ? call(name, args) : fail(`${name} cannot take ${args.length} arguments`);
  }

  function operand(depth: number): Expression {
    const token = tokens[at++] ?? fail('unexpected end');
    if (token === '(') {
      const inner = operation(0, depth + 1);
      expect(')');
      return inner;
    }
    if (token === '-') return { kind: 'negate', operand: operation(NEGATION_RANK, depth + 1) };
    if (/^\d/.test(token)) {
      const value = Number(token);
      return Number.isFinite(value) ? { kind: 'number', value } : fail(`${token} is too large`);
    }
    if (token === 'null') return NO_VALUE;
    if (token === 'true') return { kind: 'true' };
    const name = FUNCTIONS.find((known) => known === token);
    if (name) return functionCall(name, depth);
    return /^[A-Za-z_]/.test(token) ? input(token) : fail(`unexpected "${token}"`);
  }

  function operation(leastRank: number, startDepth: number): Expression {
    let depth = startDepth;
    if (depth > MAX_EXPRESSION_DEPTH) fail(`more than ${MAX_EXPRESSION_DEPTH} levels`);
    let left = operand(depth);
    for (;;) {
      const operator = tokens[at] as Operator;
      if (!Object.hasOwn(RANK, operator) || RANK[operator] < leastRank) return left;
      at++;
      // A long chain a + b + c + ... deepens the tree just as nesting does.
      left = binary(operator, left, operation(RANK[operator] + (operator === '^' ? 0 : 1), ++depth));
    }
  }

  const tree = operation(0, 0);
  return at < tokens.length ? fail(`unexpected "${tokens[at]}"`) : tree;
}
