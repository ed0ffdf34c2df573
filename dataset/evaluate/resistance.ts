import { asCapacity } from '../../schema/expression/compile.ts';
import type { Inputs } from '../../schema/expression/compile.ts';
import { inScope } from '../../schema/scope.ts';
import type { Issue } from '../../schema/types.generated.ts';
import type { Calculation, FailureValue } from './calculation.ts';
import { checkRanges } from './coverage.ts';
import { EvaluationError } from './error.ts';
import { NAIL_INPUTS } from './nail-kinds.ts';
import { checkPenetration } from './nail.ts';
import type { Resistance } from './results.ts';
import { tableAndLine } from './served-rows.ts';
import { inputsOfLines, parsed, runLines } from './working-lines.ts';

export interface EvaluatedResistance {
  calculation: Calculation;
  /** The inputs, and the value of every line. */
  values: Record<string, number>;
  resistance: Resistance;
}

export function requireInputs(issue: Issue, needs: string[], inputs: Inputs): void {
  if (needs.every((name) => inputs[name] !== undefined)) return;
  const missing = needs.filter((name) => inputs[name] === undefined);
  const described = missing.map((name) => {
    const named = (input: { name: string }): boolean => input.name === name;
    const declared = issue.inputs.find(named) ?? NAIL_INPUTS.find(named);
    return `\n  ${name}${declared?.unit ? ` (${declared.unit})` : ''}${declared ? `: ${declared.description}` : ''}`;
  });
  throw new EvaluationError('missing-input', `An input is missing:${described.join('')}`, 'inputs', missing);
}

function noValue({ rating, needs }: Calculation, failure: FailureValue, inputs: Inputs): EvaluationError {
  const own = inputsOfLines(failure.lines);
  const names = needs.some((name) => own.includes(name) && !name.startsWith('R_'))
    ? needs.filter((name) => own.includes(name))
    : needs;
  const at = names.length > 0 ? ` at ${names.map((name) => `${name} = ${inputs[name]}`).join(', ')}` : '';
  const rows = failure.servedRows.map(({ row }) => row);
  const partial = rows.find(({ status }) => status === 'partial');
  const what = `${rating.product} has no value for ${rating.force}${at} (${rows.map(tableAndLine).join('; ')}).`;
  return partial
    ? new EvaluationError(
        'withheld',
        `${what} A part of this formula is withheld. ${partial.reason ?? ''}`.trim(),
        'inputs',
        names,
      )
    : new EvaluationError('out-of-range', `${what} The ETA declares none there.`, 'inputs', names);
}

/** The ETA's formula for a figure is filled into the capacity, so another value for it would be passed over. */
function checkDerivedInputs({ index, rating, needs }: Calculation, inputs: Inputs): void {
  for (const { symbol, expression, scope, source } of index.formulas.get('part') ?? []) {
    if (symbol === null || needs.includes(symbol)) continue;
    const given = inputs[symbol];
    if (given === undefined || !inScope(scope, rating)) continue;
    const { inputs: own, run } = parsed(expression);
    const isTaken = own.length > 0 && own.every((name) => needs.includes(name));
    if (!isTaken || Math.abs(run(inputs) - given) < 1e-9) continue;
    const message = `This capacity holds for ${symbol} = ${expression} = ${run(inputs)} (line ${source.line}), not ${given}.`;
    throw new EvaluationError('not-covered', message, 'inputs', [symbol]);
  }
}

export function evaluate(calculation: Calculation, inputs: Inputs): EvaluatedResistance {
  const { index, rating, situation, lines, density, needs, conditions, failures } = calculation;
  requireInputs(index.issue, needs, inputs);
  checkRanges(conditions, inputs);
  checkDerivedInputs(calculation, inputs);
  const values = {
    rho_k: density,
    gamma_M: situation.gammaM,
    gamma_M_steel: situation.gammaMSteel,
  } as Record<string, number>;
  for (const name of needs) values[name] = inputs[name] as number;
  runLines(lines, values);
  if (situation.nail) checkPenetration(situation.nail, values.t_1 as number);
  let resistance: Resistance | undefined;
  for (const failure of failures) {
    const Rd = asCapacity(values[failure.design] ?? NaN);
    // Each part must hold by itself: a sum or a mean could hide one that is negative.
    const sound = failure.lines.every(({ symbol }) => asCapacity(values[symbol] ?? NaN));
    if (Rd === null || !sound) throw noValue(calculation, failure, inputs);
    if (resistance && resistance.Rd <= Rd) continue;
    const { basis, unit, mode } = failure;
    resistance = {
      force: rating.force,
      direction: rating.direction,
      R: values[failure.declared] as number,
      basis,
      Rd,
      unit,
      governs: mode,
    };
  }
  return { calculation, values, resistance: resistance as Resistance };
}
