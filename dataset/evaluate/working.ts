import type { Inputs } from '../../schema/expression/compile.ts';
import type { Basis } from '../../schema/types.generated.ts';
import type { Calculation, FailureValue } from './calculation.ts';
import { isFastenerCapacity } from './fasteners.ts';
import type { LoadCheck } from './judge.ts';
import { asPrinted } from './printed-formulas.ts';
import type { Step } from './results.ts';
import { stepsOf } from './working-lines.ts';

const SUBSCRIPTS: Record<Basis, string> = {
  characteristic: 'k',
  modified: 'k_mod',
  design: 'ETA',
  ultimate: 'u',
};

/** Every calculation calls its value R. The working names it for its force and basis, as R1_k. */
export function workingOfResistance({ index, rating, lines, failures }: Calculation, values: Inputs): Step[] {
  const stem = `R${rating.force.replace(/^F/, '')}`;
  const subscript = SUBSCRIPTS[(failures[0] as FailureValue).basis];
  const nameOf = (symbol: string): string => {
    if (!/^R(?:_|$)/.test(symbol) || isFastenerCapacity(symbol)) return symbol;
    return symbol.endsWith('_d') ? stem + symbol.slice(1) : `${stem}_${subscript}${symbol.slice(1)}`;
  };
  const named = (text: string): string => text.replace(/\w+/g, nameOf);
  const rows = failures.flatMap(({ servedRows }) => servedRows.map(({ row }) => row));
  return stepsOf(lines, values).flatMap((step) => {
    const renamed = { ...step, symbol: nameOf(step.symbol), formula: named(step.formula) };
    const row = rows.find(({ formula, expression }) => formula && expression === step.formula);
    return row ? asPrinted(index.issue, row, renamed, values) : renamed;
  });
}

/** Steps that several forces share, as k_mod, stand once. */
export function workingOfCheck({ checked, added, inequalities }: LoadCheck): Step[] {
  const steps = [
    ...checked.flatMap(({ calculation, values }) => workingOfResistance(calculation, values)),
    ...[...added, ...inequalities].flatMap(({ line, values, result }) =>
      stepsOf([line], { ...values, [line.symbol]: result }),
    ),
  ];
  return [...new Map(steps.map((step) => [`${step.symbol} = ${step.numbers}`, step])).values()];
}
