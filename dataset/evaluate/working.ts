import { compileExpression } from '../../schema/expression/compile.ts';
import type { Inputs } from '../../schema/expression/compile.ts';
import { printExpression } from '../../schema/expression/print.ts';
import { rewrite } from '../../schema/expression/tree.ts';
import { groupBy } from '../../schema/group-by.ts';
import type { Basis } from '../../schema/types.generated.ts';
import type { Calculation, FailureValue } from './calculation.ts';
import { isFastenerCapacity } from './fasteners.ts';
import type { LoadCheck } from './judge.ts';
import type { AppliedRule } from './load-rules.ts';
import { asPrinted } from './printed-formulas.ts';
import type { Step } from './results.ts';
import { fillIn, rounded, stepsOf } from './working-lines.ts';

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

/** A force that does not act has no resistance to show, so its term is just 0. */
function ruleStep({ line: own, values, result }: AppliedRule): Step {
  const acting = rewrite(own.parsed.tree, (node) => {
    const isIdle =
      node.kind === 'binary' && node.operator === '/' && compileExpression(node.left)(values) === 0;
    return isIdle ? { kind: 'number', value: 0 } : undefined;
  });
  const [step] = stepsOf([own], { ...values, [own.symbol]: result }) as [Step];
  return { ...step, numbers: fillIn(printExpression(acting), values) };
}

/** How each load that a rule adds to comes from the one that was given. */
function summedLoads({ added, loads }: LoadCheck): Step[] {
  return Array.from(
    groupBy(added, ({ rule }) => rule?.symbol as string),
    ([force, rules]): Step => {
      const [result, parts] = [loads.get(force) as number, rules.map((own) => own.result)];
      const given = Number(parts.reduce((rest, part) => rest - part, result).toFixed(9));
      return {
        symbol: force,
        formula: [`${force}_given`, ...rules.map((own) => own.line.symbol)].join(' + '),
        numbers: [given, ...parts].map(rounded).join(' + '),
        result,
        unit: 'kN',
        reference: 'the load as given, and what the ETA adds to it',
      };
    },
  );
}

/** Steps that several forces share, as k_mod, stand once. */
export function workingOfCheck(loadCheck: LoadCheck): Step[] {
  const { checked, added, inequalities } = loadCheck;
  const steps = [
    ...checked.flatMap(({ calculation, values }) => workingOfResistance(calculation, values)),
    ...added.map(ruleStep),
    ...summedLoads(loadCheck),
    ...inequalities.map(ruleStep),
  ];
  return [...new Map(steps.map((step) => [`${step.symbol} = ${step.numbers}`, step])).values()];
}
