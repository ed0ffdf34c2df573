import { MAX_EXPRESSION_DEPTH } from '../../schema/expression/parse.ts';
import { binary, call, input, NEGATION_RANK, RANK } from '../../schema/expression/tree.ts';
import type { FunctionName, Operator } from '../../schema/expression/tree.ts';
import { figure } from './figure.ts';
import type { Reading } from './figure.ts';
import { isTooLarge } from './reading-size.ts';
import { tokenize } from './tokens.ts';
import type { CellToken } from './tokens.ts';

/** What a printed symbol stands for; undefined if it has no place in this formula. */
export type Symbols = (word: string) => Reading | undefined;

export const tableSymbols: Symbols = (word) => {
  if (word === 'b' || word === 'e' || word === 'f') return input(word);
  return /^[kK]_?mod$/.test(word) ? input('kmod') : undefined;
};

const LIST_FUNCTIONS: readonly FunctionName[] = ['min', 'max'];
const PRINTED_FUNCTIONS: readonly FunctionName[] = [...LIST_FUNCTIONS, 'sqrt', 'sin', 'cos'];

/** Reads a formula as ETAs print it: decimal commas, `;` between arguments, `1,32b` for a product. */
export function parseFormula(text: string, symbols: Symbols = tableSymbols): Reading | null {
  return parseTokens(
    tokenize(text).filter((token) => token.text !== 'mm' && token.text !== 'kN'),
    symbols,
  );
}

export function parseTokens(tokens: readonly CellToken[], symbols: Symbols): Reading | null {
  let at = 0;

  function skip(sign: string): boolean {
    const found = tokens[at]?.text === sign;
    if (found) at++;
    return found;
  }

  function bracketedList(depth: number): Reading[] | null {
    const items: Reading[] = [];
    do {
      const item = operation(0, depth + 1);
      if (!item) return null;
      items.push(item);
    } while (skip(';'));
    return skip(')') ? items : null;
  }

  function operand(depth: number): Reading | null {
    const token = tokens[at++];
    if (!token) return null;
    if (token.kind === 'number') return token.text.length > 15 ? null : figure(token.text);
    if (token.text === '-') {
      const inner = operation(NEGATION_RANK, depth + 1);
      return inner && { kind: 'negate', operand: inner };
    }
    if (token.text === '(') {
      const items = bracketedList(depth);
      return items?.length === 1 ? (items[0] ?? null) : null;
    }
    if (token.kind === 'sign') return null;
    const name = token.text.toLowerCase() as FunctionName;
    if (!PRINTED_FUNCTIONS.includes(name)) return symbols(token.text) ?? null;
    const args = skip('(') ? bracketedList(depth) : null;
    return args && (args.length === 1 || LIST_FUNCTIONS.includes(name)) ? call(name, args) : null;
  }

  function operation(leastRank: number, startDepth: number): Reading | null {
    let depth = startDepth;
    let left = depth > MAX_EXPRESSION_DEPTH / 2 ? null : operand(depth);
    for (let next = tokens[at]; left && next; next = tokens[at]) {
      const implied = tokens[at - 1]?.kind === 'number' && (next.kind === 'word' || next.text === '(');
      const operator = (implied ? '*' : next.text) as Operator;
      if (!Object.hasOwn(RANK, operator) || RANK[operator] < leastRank) break;
      if (!implied) at++;
      const right = operation(RANK[operator] + (operator === '^' ? 0 : 1), ++depth);
      left = right && binary(operator, left, right);
    }
    return left;
  }

  const reading = operation(0, 0);
  return reading && at === tokens.length && !isTooLarge(reading) ? reading : null;
}
