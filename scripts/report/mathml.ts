import { parseExpression } from '../../schema/expression/parse.ts';
import { printExpression } from '../../schema/expression/print.ts';
import { guardedDivisor } from '../../schema/expression/guard.ts';
import { argumentPairs, isCall, NEGATION_RANK, RANK } from '../../schema/expression/tree.ts';
import type { Expression, Operator } from '../../schema/expression/tree.ts';
import { separatedBy, markup } from '../output/html.ts';
import type { Content, Html } from '../output/html.ts';

type BinaryNode = Extract<Expression, { kind: 'binary' }>;
type CallNode = Extract<Expression, { kind: 'call' }>;

const SIGNS: Partial<Record<Operator, string>> = { '-': '−', '*': '·', '<=': '≤', '>=': '≥' };
const MIRRORED: Partial<Record<Operator, Operator>> = { '>': '<', '>=': '<=' };
const GREEK = new Map(Object.entries({ alpha: 'α', delta: 'Δ', gamma: 'γ', rho: 'ρ' }));

const row = (...parts: Content[]): Html => markup`<mrow>${parts}</mrow>`;
const sign = (operator: Operator): Html => markup`<mo>${SIGNS[operator] ?? operator}</mo>`;
const bracketed = (content: Content): Html => row(markup`<mo>(</mo>`, content, markup`<mo>)</mo>`);

function matrix(rows: Content[][], style: string): Html {
  const cells = (line: Content[]): Html[] => line.map((cell) => markup`<mtd>${cell}</mtd>`);
  return markup`<mtable class="${style}">${rows.map((line) => markup`<mtr>${cells(line)}</mtr>`)}</mtable>`;
}

const stacked = (rows: Content[][], end?: Html): Html => row(markup`<mo>{</mo>`, matrix(rows, 'stack'), end);

/** `gamma_M_steel` is γ with M,steel below; `R2_3` is R with 2/3 below. */
function symbolMath(name: string): Html {
  const spaced = name
    .replace(/(?<=\d)_(?=\d)/, '/')
    .replace(/^(?:[FRXk](?=[\dA-Z])|[FR](?=[a-z])|k(?=mod))/, '$&_');
  const [letter = '', ...indices] = spaced.split('_');
  const base = markup`<mi>${GREEK.get(letter) ?? letter}</mi>`;
  return indices.length > 0
    ? markup`<msub>${base}<mtext>${indices.map((index) => GREEK.get(index) ?? index).join(',')}</mtext></msub>`
    : base;
}

/** A fraction bar groups by itself, except under a power. */
function operand(node: Expression, leastRank: number): Html {
  const rank =
    node.kind === 'binary' ? RANK[node.operator] : node.kind === 'negate' ? NEGATION_RANK : Infinity;
  const isFraction = node.kind === 'binary' && node.operator === '/' && leastRank <= RANK['^'];
  return rank < leastRank && !isFraction ? bracketed(typeset(node)) : typeset(node);
}

function operation(node: BinaryNode): Html {
  const { operator, left, right } = node;
  if (operator === '/') {
    const divisor = guardedDivisor(node);
    const fraction = markup`<mfrac>${typeset(left)}${typeset(divisor ?? right)}</mfrac>`;
    return divisor ? row(fraction, markup`<mtext class="dagger">†</mtext>`) : fraction;
  }
  const rank = RANK[operator];
  if (operator === '^') return markup`<msup>${operand(left, rank + 1)}${typeset(right)}</msup>`;
  const rightRank = right.kind === 'negate' ? Infinity : operator === '-' ? rank + 1 : rank;
  return row(operand(left, rank), sign(operator), operand(right, rightRank));
}

/** e > 58 and e ≤ 90 reads better as 58 < e ≤ 90. */
function conjunction(args: Expression[]): Html {
  const [from, to, more] = args;
  if (from?.kind === 'binary' && to?.kind === 'binary' && to.operator.startsWith('<') && !more) {
    const mirrored = MIRRORED[from.operator];
    if (mirrored && printExpression(from.left) === printExpression(to.left))
      return row(typeset(from.right), sign(mirrored), typeset(to));
  }
  return row(separatedBy(args.map(typeset), markup`<mtext>&nbsp;and&nbsp;</mtext>`));
}

/** The points as a table; with two ways in, where each point is an interpolation over the same positions. */
function interpolation([position, ...args]: Expression[]): Html {
  const points = argumentPairs(args);
  const inner = points.flatMap(([, value]) => (isCall(value, 'interp') ? [value.args] : []));
  const headOf = (own: Expression[] = []): Expression[] => own.filter((_, index) => index === 0 || index % 2);
  const heads = new Set(inner.map((own) => headOf(own).map(printExpression).join()));
  const down = typeset(position as Expression);
  if (inner.length < points.length || heads.size > 1) {
    const head = [down, markup`<mtext>linear between</mtext>`];
    return matrix([head, ...points.map((point) => point.map(typeset))], 'points');
  }
  const [across, ...positions] = headOf(inner[0]).map(typeset);
  const corner = row(down, markup`<mtext>↓&nbsp;</mtext>`, across, markup`<mtext>→</mtext>`);
  const rows = points.map(([at], index) => [
    at,
    ...argumentPairs(inner[index]?.slice(1) ?? []).map(([, y]) => y),
  ]);
  return matrix([[corner, ...positions], ...rows.map((line) => line.map(typeset))], 'points');
}

/** The lowest piece that applies governs, so one that always applies is a cap on the others. */
function piecewise(args: Expression[]): Html {
  const rows = argumentPairs(args).map(([when, value]) => {
    const isCap = when.kind === 'true' && value.kind !== 'null' && args.length > 2;
    return [typeset(value), isCap ? markup`<mtext>at most</mtext>` : typeset(when)];
  });
  return stacked(rows);
}

function functionCall({ name, args }: CallNode): Html {
  if (name === 'and') return conjunction(args);
  if (name === 'interp') return interpolation(args);
  if (name === 'cases') return piecewise(args);
  const parts = args.map(typeset);
  if (name === 'sqrt') return markup`<msqrt>${parts}</msqrt>`;
  const isShort = args.length === 1 || args.every((arg) => arg.kind === 'number' || arg.kind === 'input');
  const list = isShort
    ? bracketed(separatedBy(parts, markup`<mo>,</mo>`))
    : stacked(
        parts.map((part, index) => [index < parts.length - 1 ? row(part, markup`<mo>;</mo>`) : part]),
        markup`<mo>}</mo>`,
      );
  return row(markup`<mi>${name}</mi>`, list);
}

function typeset(node: Expression): Html {
  switch (node.kind) {
    case 'number':
      return markup`<mn>${node.value}</mn>`;
    case 'input':
      return symbolMath(node.name);
    case 'null':
      return markup`<mtext class="withheld">withheld</mtext>`;
    case 'true':
      return markup`<mtext>always</mtext>`;
    case 'negate':
      return row(sign('-'), operand(node.operand, RANK['*']));
    case 'binary':
      return operation(node);
    case 'call':
      return functionCall(node);
  }
}

/** An expression of the dataset as MathML, which browsers lay out by themselves. */
export function math(expression: string): Html {
  return markup`<math displaystyle="true">${typeset(parseExpression(expression))}</math>`;
}

export const symbol = (name: string): Html => markup`<math>${symbolMath(name)}</math>`;
