import type { Inputs } from '../../schema/expression/compile.ts';
import type { Capacity, Coefficient, Formula, Issue } from '../../schema/types.generated.ts';
import { clauseOf } from './design-value.ts';
import type { Step } from './results.ts';
import { tableAndLine } from './served-rows.ts';
import { line, runLines, stepsOf } from './working-lines.ts';
import type { WorkingLine } from './working-lines.ts';

const COEFFICIENT_KEYS = ['brackets', 'nailing', 'fastener', 'duration'] as const;

const isFor = (coefficient: Coefficient, row: Capacity): boolean =>
  coefficient.products.includes(row.product) &&
  COEFFICIENT_KEYS.every((key) => (coefficient[key] ?? row[key]) === row[key]);

type FormulaRecords = Pick<Issue, 'coefficients' | 'formulas'>;

function constantLines({ coefficients }: FormulaRecords, row: Capacity, symbol: string): WorkingLine[] {
  const found = coefficients.find((coefficient) => coefficient.symbol === symbol && isFor(coefficient, row));
  if (!found || found.value === null) return [];
  const [dividend = symbol, divisor] = symbol.split('/');
  if (!divisor) return [line(symbol, found.value, found.unit, tableAndLine(found))];
  const reference = `only ${symbol} counts, line ${found.source.line}`;
  return [line(dividend, found.value, null, reference), line(divisor, 1, null, reference)];
}

/** A formula after all that it uses, each once. */
function withParts(issue: FormulaRecords, formula: Formula, seen = new Set<string>()): Formula[] {
  seen.add(formula.id);
  const parts = formula.uses.flatMap((id) => {
    const part = seen.has(id) ? undefined : issue.formulas.find((other) => other.id === id);
    return part ? withParts(issue, part, seen) : [];
  });
  return [...parts, formula];
}

/**
 * A row's expression has its constants and sub-formulas filled in, which is hard to follow. This gives its `step`
 * as the ETA prints it, formula by formula, provided that they lead to the same result.
 */
export function asPrinted(issue: FormulaRecords, row: Capacity, step: Step, inputs: Inputs): Step[] {
  const own = issue.formulas.find(({ id }) => id === row.formula);
  if (!own) return [step];
  const formulas = withParts(issue, own);
  const constants = new Set(formulas.flatMap((formula) => formula.constants));
  const lines = [
    ...[...constants].flatMap((symbol) => constantLines(issue, row, symbol)),
    ...formulas
      .slice(0, -1)
      .map((part) => line(part.symbol ?? part.id, part.expression, part.unit, clauseOf(part))),
    line(
      step.symbol,
      own.unit === 'N' ? `(${own.expression})/1000` : own.expression,
      step.unit,
      clauseOf(own),
    ),
  ];
  const values = { ...inputs } as Record<string, number>;
  runLines(lines, values);
  const agrees = Math.abs((values[step.symbol] as number) / step.result - 1) < 1e-9;
  return agrees && lines.length > 1 ? stepsOf(lines, values) : [step];
}
