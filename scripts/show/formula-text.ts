import { parseExpression } from '../../schema/expression/parse.ts';
import { printExpression } from '../../schema/expression/print.ts';
import { argumentPairs, input, rewrite } from '../../schema/expression/tree.ts';
import type { Expression } from '../../schema/expression/tree.ts';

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

/** An expression for a terminal, a piece a line. */
export const formulaLines = (expression: string): string[] => linesOf(parseExpression(expression));
