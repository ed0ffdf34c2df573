import { compileExpression } from '../../schema/expression/compile.ts';
import type { Compiled, Inputs } from '../../schema/expression/compile.ts';
import { hasGuardedTerm } from '../../schema/expression/guard.ts';
import { parseExpression } from '../../schema/expression/parse.ts';
import { printExpression } from '../../schema/expression/print.ts';
import { call, inputsOf, rewrite } from '../../schema/expression/tree.ts';
import type { Expression } from '../../schema/expression/tree.ts';
import { memoised } from '../../schema/memoise.ts';
import { governingPiece } from './governing-piece.ts';
import type { Step } from './results.ts';

interface ParsedFormula {
  tree: Expression;
  inputs: string[];
  run: Compiled;
}

/** One line of a calculation. Later lines use its symbol, and the working shows it. */
export interface WorkingLine {
  symbol: string;
  formula: string;
  parsed: ParsedFormula;
  unit: string | null;
  reference: string;
}

export const parsed = memoised((formula): ParsedFormula => {
  const tree = parseExpression(formula);
  return { tree, inputs: inputsOf(tree), run: compileExpression(tree) };
});

const NO_INPUTS: string[] = [];

export function line(
  symbol: string,
  formula: string | number,
  unit: string | null,
  reference: string,
): WorkingLine {
  if (typeof formula === 'string') return { symbol, formula, parsed: parsed(formula), unit, reference };
  const constant: ParsedFormula = {
    tree: { kind: 'number', value: formula },
    inputs: NO_INPUTS,
    run: () => formula,
  };
  return { symbol, formula: String(formula), parsed: constant, unit, reference };
}

/** The names that the lines use and do not define. */
export function inputsOfLines(lines: readonly WorkingLine[]): string[] {
  const names: string[] = [];
  const defined: string[] = [];
  for (const { symbol, parsed } of lines) {
    for (const name of parsed.inputs) if (!defined.includes(name) && !names.includes(name)) names.push(name);
    defined.push(symbol);
  }
  return names;
}

/** Adds the value of every line to `values`. */
export function runLines(lines: readonly WorkingLine[], values: Record<string, number>): void {
  for (const { symbol, parsed } of lines) values[symbol] = parsed.run(values);
}

export const rounded = (value: number): number => Number(value.toPrecision(4));

/** A formula with numbers in place of the names that have one. */
export function fillIn(formula: string, values: Inputs): string {
  const filled = rewrite(parsed(formula).tree, (node) => {
    const value = node.kind === 'input' ? values[node.name] : undefined;
    return value === undefined ? undefined : { kind: 'number', value: rounded(value) };
  });
  return printExpression(filled);
}

function pieceOf({ formula, parsed: { tree } }: WorkingLine, values: Inputs): Pick<Step, 'piece'> {
  if (!/cases|interp/.test(formula) && !hasGuardedTerm(formula)) return {};
  const { piece, ranges } = governingPiece(tree, values);
  const text = printExpression(piece);
  const range = ranges.length > 1 ? call('and', ranges) : ranges[0];
  return {
    piece: { formula: text, numbers: fillIn(text, values), range: range ? printExpression(range) : null },
  };
}

export function stepsOf(lines: readonly WorkingLine[], values: Inputs): Step[] {
  return lines.map((own) => {
    const { symbol, formula, unit, reference } = own;
    const [numbers, result] = [fillIn(formula, values), values[symbol] ?? NaN];
    return { symbol, formula, numbers, result, unit, reference, ...pieceOf(own, values) };
  });
}
