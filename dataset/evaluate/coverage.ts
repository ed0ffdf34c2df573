import type { Inputs } from '../../schema/expression/compile.ts';
import type { Condition } from '../../schema/types.generated.ts';
import type { CalculationContext, DeclaredValue } from './declared-value.ts';
import { EvaluationError } from './error.ts';
import { checkFastener } from './fastener-limits.ts';
import { isWithin, limitedInput, limitsText } from './limits.ts';
import type { Rating } from './ratings.ts';
import { needsDuration } from './served-rows.ts';
import { checkTimber } from './timber-limits.ts';
import { kmodOf } from './timber.ts';

function checkServiceClass({ index, situation: { serviceClass }, conditions }: CalculationContext): void {
  const { id, serviceClasses } = index.issue.assessment;
  const limit = conditions.find(({ code, max = 3 }) => code === 'service-class' && serviceClass > max);
  if (limit) {
    const message = `This capacity does not hold in service class ${serviceClass} (line ${limit.source.line}).`;
    throw new EvaluationError('not-covered', message, 'serviceClass', ['1', '2'].slice(0, limit.max));
  }
  if (serviceClasses.some((covered) => covered === serviceClass)) return;
  if (serviceClass === 3 && conditions.some(({ code }) => code === 'service-class-3')) return;
  // Class 1 is the mildest, so a text that names no class still covers it.
  if (serviceClass === 1 && serviceClasses.length === 0) return;
  const message = `${id} does not cover service class ${serviceClass} for ${index.product.name}.`;
  throw new EvaluationError('not-covered', message, 'serviceClass', serviceClasses.map(String));
}

function checkDuration({ situation: { duration }, conditions }: CalculationContext): void {
  for (const { code, durations, source } of conditions) {
    if (code !== 'durations-only' || !durations) continue;
    if (duration === null) throw needsDuration();
    if (durations.includes(duration)) continue;
    const message = `This capacity holds only for load duration ${durations.join(', ')} (line ${source.line}).`;
    throw new EvaluationError('not-covered', message, 'duration', durations);
  }
}

/** Refuses circumstances that the ETA does not cover. */
export function checkCoverage(context: CalculationContext, rating: Rating): void {
  checkTimber(context, rating);
  checkServiceClass(context);
  checkDuration(context);
  checkFastener(context, rating);
}

/** A value tabulated by load duration holds the k_mod of EN 1995-1-1, and no other can be put in. */
export function checkIncludedKmod({ servedRows }: DeclaredValue, { situation }: CalculationContext): void {
  const { kmod, duration, serviceClass } = situation;
  if (kmod === undefined || duration === null || kmod === kmodOf(serviceClass, duration)) return;
  const row = servedRows.find(({ row }) => row.duration !== null && row.basis !== 'characteristic')?.row;
  if (!row) return;
  const message = `Table ${row.table} includes k_mod, so it cannot take another kmod.`;
  throw new EvaluationError('not-covered', message, 'inputs', ['kmod']);
}

export function checkRanges(conditions: Condition[], inputs: Inputs): void {
  for (const condition of conditions) {
    const input = limitedInput(condition);
    const value = input === null ? undefined : inputs[input];
    if (input === null || value === undefined || isWithin(condition, value)) continue;
    const message = `${input} must be ${limitsText(condition)} here (line ${condition.source.line}); it is ${value}.`;
    throw new EvaluationError('out-of-range', message, 'inputs', [input]);
  }
}
