import { compileExpression } from '../../schema/expression/compile.ts';
import type { Compiled, Inputs } from '../../schema/expression/compile.ts';
import { parseExpression } from '../../schema/expression/parse.ts';
import { printExpression } from '../../schema/expression/print.ts';
import { inputsOf, rewrite } from '../../schema/expression/tree.ts';
import type { Expression } from '../../schema/expression/tree.ts';
import { memoised } from '../../schema/memoise.ts';
import type { Step } from './results.ts';

interface Parsed {
  tree: Expression;
  inputs: string[];
  run: Compiled;
}

/** One line of a calculation. Later lines use its symbol, and the working shows it. */
export interface Line {
  symbol: string;
  formula: string;
  parsed: Parsed;
  unit: string | null;
  reference: string;
}

export const parsed = memoised((formula): Parsed => {
  const tree = parseExpression(formula);
  return { tree, inputs: inputsOf(tree), run: compileExpression(tree) };
});

const NO_INPUTS: string[] = [];

export function line(symbol: string, formula: string | number, unit: string | null, reference: string): Line {
  if (typeof formula === 'string') return { symbol, formula, parsed: parsed(formula), unit, reference };
  const constant: Parsed = {
    tree: { kind: 'number', value: formula },
    inputs: NO_INPUTS,
    run: () => formula,
  };
  return { symbol, formula: String(formula), parsed: constant, unit, reference };
}

/** The names that the lines use and do not define. */
export function inputsOfLines(lines: readonly Line[]): string[] {
  const names: string[] = [];
  const defined: string[] = [];
  for (const { symbol, parsed } of lines) {
    for (const name of parsed.inputs) if (!defined.includes(name) && !names.includes(name)) names.push(name);
    defined.push(symbol);
  }
  return names;
}

/** Adds the value of every line to `values`. */
export function runLines(lines: readonly Line[], values: Record<string, number>): void {
  for (const { symbol, parsed } of lines) values[symbol] = parsed.run(values);
}

const rounded = (value: number): number => Number(value.toPrecision(4));

/** A formula with numbers in place of the names that have one. */
export function fillIn(formula: string, values: Inputs): string {
  const filled = rewrite(parsed(formula).tree, (node) => {
    const value = node.kind === 'input' ? values[node.name] : undefined;
    return value === undefined ? undefined : { kind: 'number', value: rounded(value) };
  });
  return printExpression(filled);
}

export function stepsOf(lines: readonly Line[], values: Inputs): Step[] {
  return lines.map(({ symbol, formula, unit, reference }) => {
    return {
      symbol,
      formula,
      numbers: fillIn(formula, values),
      result: values[symbol] ?? NaN,
      unit,
      reference,
    };
  });
}
