import { asPrinted } from '../../dataset/evaluate/printed-formulas.ts';
import type { Step } from '../../dataset/evaluate/results.ts';
import { parsed } from '../../dataset/evaluate/working-lines.ts';
import type { ProductRecords } from '../../dataset/product-records.ts';
import { guardedDivisor } from '../../schema/expression/guard.ts';
import { parseExpression } from '../../schema/expression/parse.ts';
import { printExpression } from '../../schema/expression/print.ts';
import { argumentPairs, binary, input, rewrite } from '../../schema/expression/tree.ts';
import type { Expression } from '../../schema/expression/tree.ts';
import type { Capacity } from '../../schema/types.generated.ts';

const SIGNS: Partial<Record<string, [plain: string, mirrored: string]>> = {
  '<': ['<', '>'],
  '<=': ['≤', '≥'],
  '>': ['>', '<'],
  '>=': ['≥', '≤'],
};

interface RangeLimit {
  left: string;
  signs: [string, string];
  right: string;
}

const sideOf = (node: Expression): string =>
  isPiecewise(node) ? `(${linesOf(node).join('; ')})` : printExpression(node);

function comparisonOf(node: Expression): RangeLimit | undefined {
  const signs = node.kind === 'binary' && SIGNS[node.operator];
  return signs ? { left: sideOf(node.left), signs, right: sideOf(node.right) } : undefined;
}

const conjunctsOf = (node: Expression): Expression[] =>
  node.kind === 'call' && node.name === 'and' ? node.args.flatMap(conjunctsOf) : [node];

function rangeOf(node: Expression): string {
  const texts: string[] = [];
  let lower: RangeLimit | undefined;
  for (const part of conjunctsOf(node)) {
    const own = comparisonOf(part);
    if (own && lower?.left === own.left && /[<≤]/.test(own.signs[0]))
      texts.splice(-1, 1, `${lower.right} ${lower.signs[1]} ${own.left} ${own.signs[0]} ${own.right}`);
    else texts.push(own ? `${own.left} ${own.signs[0]} ${own.right}` : printExpression(part));
    lower = own && /[>≥]/.test(own.signs[0]) ? own : undefined;
  }
  return texts.join(' and ');
}

/** `and(e > 41, e <= 176)` as a person writes it: 41 < e ≤ 176. */
export const rangeText = (range: string): string => rangeOf(parseExpression(range));

const isPiecewise = (node: Expression): boolean =>
  node.kind === 'call' && (node.name === 'cases' || node.name === 'interp');

/** `label` stands before the first line, and the others line up under it. */
export const hanging = (label: string, lines: string[]): string[] =>
  lines.map((text, at) => (at === 0 ? label : ' '.repeat(label.length)) + text);

function piecesOf(args: Expression[]): string[] {
  const pieces = argumentPairs(args).map(([range, value]) => ({
    lines: linesOf(value),
    range: range.kind === 'true' ? 'always' : `for ${rangeOf(range)}`,
  }));
  const width = Math.max(...pieces.map(({ lines }) => (lines.length > 1 ? 0 : (lines[0]?.length ?? 0))));
  return pieces.flatMap(({ lines, range }) =>
    lines.length > 1 ? hanging(`${range}: `, lines) : `${lines[0]?.padEnd(width)}  ${range}`,
  );
}

function pointsOf([position, ...args]: Expression[]): string[] {
  const name = printExpression(position as Expression);
  const points = argumentPairs(args).map(([at, value]) => ({
    at: printExpression(at),
    lines: linesOf(value),
  }));
  if (argumentPairs(args).every(([, { kind }]) => kind === 'number'))
    return [`linear in ${name}: ${points.map(({ at, lines }) => `${lines[0]} at ${at}`).join(', ')}`];
  return [
    `linear in ${name}, between`,
    ...points.flatMap(({ at, lines }) => hanging(`${name} = ${at}: `, lines)),
  ];
}

/** Pieces inside a larger formula get a letter, and stand under it. */
function linesOf(node: Expression): string[] {
  if (node.kind === 'null') return ['no value'];
  if (node.kind === 'call' && isPiecewise(node))
    return (node.name === 'cases' ? piecesOf : pointsOf)(node.args);
  const parts: string[][] = [];
  const outer = rewrite(node, (part) => {
    if (!isPiecewise(part)) return undefined;
    const name = `X${parts.length + 1}`;
    parts.push(hanging(`with ${name} = `, linesOf(part)));
    return input(name);
  });
  return [printExpression(outer), ...parts.flat()];
}

const withDaggers = (tree: Expression): Expression =>
  rewrite(tree, (node) => {
    const divisor = guardedDivisor(node);
    return divisor && node.kind === 'binary'
      ? binary('/', withDaggers(node.left), input(`(${printExpression(divisor)})†`))
      : undefined;
  });

/** An expression for a terminal, a piece a line. */
export const formulaLines = (expression: string): string[] =>
  linesOf(withDaggers(parseExpression(expression)));

const LONGEST_LINE = 100;

/** The inputs that an expression caps, as in min(rho_k, 460). The ETA says so in words, apart from its formulas. */
const capsIn = (expression: string): Map<string, number> =>
  new Map(
    [...expression.matchAll(/min\(([A-Za-z]\w*), ([\d.]+)\)/g)].map(([, name = '', cap]) => [
      name,
      Number(cap),
    ]),
  );

/** A long expression goes back into the ETA's own formulas, unless a check or a correction has changed it. */
export function capacityLines(records: ProductRecords, capacity: Capacity, expression: string): string[] {
  const whole = formulaLines(expression);
  if (whole.every(({ length }) => length <= LONGEST_LINE) || capacity.reason) return whole;
  const { inputs, run } = parsed(expression);
  const caps = capsIn(expression);
  const stepsAt = (size: number): Step[] => {
    const values = Object.fromEntries(
      inputs.map((name, at) => [name, Math.min(size + at, caps.get(name) ?? Infinity)]),
    );
    const step = {
      symbol: 'R',
      formula: expression,
      numbers: '',
      result: run(values),
      unit: null,
      reference: '',
    };
    return asPrinted(records, capacity, step, values);
  };
  // The formulas have to lead to the expression at small and at large inputs.
  const [steps, atLarge] = [stepsAt(2), stepsAt(1000)];
  if (steps.length === 1 || atLarge.length === 1) return whole;
  return [
    ...steps
      .toReversed()
      .flatMap(({ symbol, formula }, at) =>
        hanging(at > 0 ? `with ${symbol} = ` : '', formulaLines(formula)),
      ),
    ...Array.from(caps, ([name, cap]) => `with ${name} taken as ${cap} at most`),
  ];
}
