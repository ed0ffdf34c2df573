import { binary, input, inputsOf, nodesOf } from '../../schema/expression/tree.ts';
import type { Operator } from '../../schema/expression/tree.ts';
import type { Reading } from './figure.ts';
import { parseTokens } from './grammar.ts';
import type { Symbols } from './grammar.ts';
import { isRelation, UNDERLINE } from './phrases.ts';
import type { CellToken } from './tokens.ts';

/** `V` is a value, `C` a condition, and any other role is the sign of a keyword. */
export interface Clause {
  role: string;
  readings: Reading[];
}

const REVERSED: Readonly<Record<string, Operator>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

const isDivision = (node: Reading): boolean => node.kind === 'binary' && node.operator === '/';
const isSum = ({ operator }: { operator: Operator }): boolean => operator === '+' || operator === '-';
const isLever = (name: string): boolean => name === 'e' || name === 'f' || name === 'kmod';

/** No value is arithmetic on bare numbers, a negation or a list of one: `(1 + 30)` is a misread `(f + 30)`. */
function isNoValue(node: Reading): boolean {
  if (node.kind === 'call')
    return /^m/.test(node.name) && (node.args.length < 2 || node.args.some(isDenominator));
  if (node.kind !== 'binary') return node.kind === 'negate';
  const { operator, left, right } = node;
  if (operator in REVERSED) return true;
  if (left.kind === 'number') return operator === '^' ? right.kind !== 'number' : right.kind === 'number';
  if (left.kind !== 'binary' || right.kind !== 'number') return false;
  // `9,15-b+428` has a dash for its dot, and `1,5/kmod/0,3` a slash for the sign of a power.
  return operator === '/' ? left.operator === '/' : isSum(node) && isSum(left) && left.left.kind === 'number';
}

/** `f + 60` or `68 - e` among the terms of a list has lost the bar above it. */
function isDenominator(term: Reading): boolean {
  const nodes = nodesOf(term);
  const isScaled = nodes.some(
    (node) => node.kind === 'binary' && node.operator === '*' && node.left.kind === 'number',
  );
  return inputsOf(term).some(isLever) && !isScaled && !nodes.some(isDivision);
}

function formulaOf(tokens: readonly CellToken[], symbols: Symbols): Reading | null {
  const bare = tokens.filter(({ text }, at) => text !== 'mm' || tokens[at - 1]?.kind !== 'number');
  if (bare.some(({ kind, text }) => kind === 'number' && /^0\d/.test(text))) return null;
  // A symbol may stand for a number, so the form is judged with the symbols in place.
  const form = parseTokens(bare, (word) => input(word));
  return form && !nodesOf(form).some(isNoValue) ? parseTokens(bare, symbols) : null;
}

/** Brackets or a unit of length set a number apart from a plain one, and a lone letter may be a note mark. */
function valueOf(tokens: readonly CellToken[], symbols: Symbols): Reading | null {
  const reading = formulaOf(tokens, symbols);
  if (reading?.kind === 'number') return tokens.length === 1 ? reading : null;
  const hasSymbol = tokens.some(({ kind }) => kind === 'word');
  return hasSymbol && (tokens.length > 1 || tokens[0]?.text.length !== 1) ? reading : null;
}

/** The sides of `58 < e ≤ 1,83·b`, with the signs between them. */
function sidesOf(tokens: readonly CellToken[]): { sides: CellToken[][]; signs: Operator[] } {
  const isBracketed =
    tokens[0]?.text === '(' && tokens.findIndex(({ text }) => text === ')') === tokens.length - 1;
  const sides: CellToken[][] = [[]];
  for (const token of isBracketed ? tokens.slice(1, -1) : tokens) {
    if (isRelation(token)) sides.push([]);
    else sides.at(-1)?.push(token);
  }
  return { sides, signs: tokens.filter(isRelation).map(({ text }) => text as Operator) };
}

/** A condition on one input, or `54/e ≤ 5,3`, which is a value with its upper limit. */
function relationOf(tokens: readonly CellToken[], symbols: Symbols): Clause[] | null {
  const { sides, signs } = sidesOf(tokens);
  const [left, middle, right] = sides.map((side) => formulaOf(side, symbols));
  const [first = '<', second] = signs;
  if (!left || !middle || right === null || sides.length > 3) return null;
  const reversed = binary(REVERSED[first] ?? first, middle, left);
  if (right && second) {
    const isRange = middle.kind === 'input' && first[0] === second[0];
    return isRange ? [{ role: 'C', readings: [reversed, binary(second, middle, right)] }] : null;
  }
  if (left.kind === 'input') return [{ role: 'C', readings: [binary(first, left, middle)] }];
  if (middle.kind === 'input') return [{ role: 'C', readings: [reversed] }];
  if (first !== '<=' || !isDivision(left) || middle.kind !== 'number') return null;
  return [
    { role: 'V', readings: [left] },
    { role: '⊤', readings: [] },
    { role: 'V', readings: [middle] },
  ];
}

/** An underlined numerator, and the phrase after it. */
function fractionOf(
  above: readonly CellToken[],
  below: readonly CellToken[],
  symbols: Symbols,
): Reading | null {
  if (above.at(-1)?.text !== UNDERLINE.close) return null;
  const [numerator, denominator] = [formulaOf(above.slice(1, -1), symbols), formulaOf(below, symbols)];
  if (!numerator || !denominator || denominator.kind === 'number' || isDivision(denominator)) return null;
  return binary('/', numerator, denominator);
}

/** What each phrase of a cell is, or null if one is neither value, condition nor keyword. */
export function clausesOf(phrases: readonly CellToken[][], symbols: Symbols): Clause[] | null {
  const clauses: Clause[] = [];
  for (let at = 0; at < phrases.length; at++) {
    const tokens = phrases[at] ?? [];
    const opening = tokens[0]?.text ?? '';
    if (/^[↓↑⊤⊢]$/.test(opening)) clauses.push({ role: opening, readings: [] });
    else if (tokens.some(isRelation)) {
      const related = relationOf(tokens, symbols);
      if (!related) return null;
      clauses.push(...related);
    } else {
      const isStacked = opening === UNDERLINE.open;
      const value = isStacked ? fractionOf(tokens, phrases[++at] ?? [], symbols) : valueOf(tokens, symbols);
      if (!value || isDenominator(value)) return null;
      clauses.push({ role: 'V', readings: [value] });
    }
  }
  return clauses;
}
