import type { Inputs } from '../../schema/expression/compile.ts';
import type { Condition } from '../../schema/types.generated.ts';
import type { Context, DeclaredValue } from './declared-value.ts';
import { EvaluationError } from './error.ts';
import { needsDuration } from './rows.ts';
import { kmodOf } from './timber.ts';

function checkDensity({ index, situation: { density, timber } }: Context): void {
  const { id, density: range } = index.issue.assessment;
  if (density >= (range.min ?? 0) && density <= (range.max ?? Infinity)) return;
  const covered = [range.min !== null && `from ${range.min}`, range.max !== null && `up to ${range.max}`];
  const message = `${id} covers densities ${covered.filter(Boolean).join(' ')} kg/m³, not ${density}${timber ? ` (${timber})` : ''}.`;
  throw new EvaluationError('out-of-range', message, timber ? 'timber' : 'density');
}

function checkServiceClass({ index, situation: { serviceClass }, conditions }: Context): void {
  const { id, serviceClasses } = index.issue.assessment;
  if (serviceClasses.some((covered) => covered === serviceClass)) return;
  if (serviceClass === 3 && conditions.some(({ code }) => code === 'service-class-3')) return;
  // Class 1 is the mildest, so a text that names no class still covers it.
  if (serviceClass === 1 && serviceClasses.length === 0) return;
  const message = `${id} does not cover service class ${serviceClass} for ${index.product.name}.`;
  throw new EvaluationError('not-covered', message, 'serviceClass', serviceClasses.map(String));
}

function checkDuration({ situation: { duration }, conditions }: Context): void {
  for (const { code, durations, source } of conditions) {
    if (code !== 'durations-only' || !durations) continue;
    if (duration === null) throw needsDuration();
    if (durations.includes(duration)) continue;
    const message = `This capacity holds only for load duration ${durations.join(', ')} (line ${source.line}).`;
    throw new EvaluationError('not-covered', message, 'duration', durations);
  }
}

/** Refuses circumstances that the ETA does not cover. */
export function checkCoverage(context: Context): void {
  checkDensity(context);
  checkServiceClass(context);
  checkDuration(context);
}

/** A value tabulated by load duration holds the k_mod of service classes 1 and 2, and no other can be put in. */
export function checkIncludedKmod({ readings }: DeclaredValue, { situation }: Context): void {
  const row = readings.find(({ row }) => row.duration !== null && row.basis !== 'characteristic')?.row;
  if (!row) return;
  const included = `Table ${row.table} includes k_mod for service classes 1 and 2`;
  if (situation.serviceClass === 3) {
    throw new EvaluationError('not-covered', `${included}, so it does not hold in class 3.`, 'serviceClass', [
      '1',
      '2',
    ]);
  }
  if (
    situation.kmod !== undefined &&
    situation.duration &&
    situation.kmod !== kmodOf(1, situation.duration)
  ) {
    throw new EvaluationError('not-covered', `${included}, so it cannot take another kmod.`, 'inputs', [
      'kmod',
    ]);
  }
}

function checkRange({ input = '', min, max, unit, source }: Condition, value: number | undefined): void {
  if (value === undefined || (value >= (min ?? 0) && value <= (max ?? Infinity))) return;
  const limits = [min !== undefined && `at least ${min}`, max !== undefined && `at most ${max}`].filter(
    Boolean,
  );
  const message = `${input} must be ${limits.join(' and ')}${unit ? ` ${unit}` : ''} here (line ${source.line}); it is ${value}.`;
  throw new EvaluationError('out-of-range', message, 'inputs', [input]);
}

export function checkRanges(conditions: Condition[], inputs: Inputs): void {
  for (const condition of conditions) {
    if (condition.code === 'input-range' && condition.input) checkRange(condition, inputs[condition.input]);
  }
}
