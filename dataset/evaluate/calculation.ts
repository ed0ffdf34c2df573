import { inScope } from '../../schema/scope.ts';
import type { Condition, Formula } from '../../schema/types.generated.ts';
import { checkCoverage, checkIncludedKmod } from './coverage.ts';
import { declaredValue } from './declared-value.ts';
import type { CalculationContext, DeclaredValue } from './declared-value.ts';
import { designValue } from './design-value.ts';
import { EvaluationError } from './error.ts';
import type { ProductIndex } from './issue-index.ts';
import { nailLines, plateRule } from './nail.ts';
import type { Rating } from './ratings.ts';
import type { Resistance } from './results.ts';
import { needsDuration } from './served-rows.ts';
import type { ServedRow } from './served-rows.ts';
import { inputsOfLines, line } from './working-lines.ts';
import type { WorkingLine } from './working-lines.ts';
import type { Situation } from './situation.ts';
import { DURATION_NAMES } from './spelling.ts';
import { cappedDensity, namesItsTimber } from './timber-limits.ts';
import { kmodOf } from './timber.ts';

export interface FailureValue extends DeclaredValue {
  mode: Resistance['governs'];
  declared: string;
  design: string;
}

/** Everything that leads to one design resistance, but for the numbers of the inputs. */
export interface Calculation extends CalculationContext {
  rating: Rating;
  /** The last line gives the design resistance. */
  lines: WorkingLine[];
  /** As it enters the formulas. */
  density: number;
  /** The inputs that the user must give. */
  needs: string[];
  failures: FailureValue[];
  formulas: Formula[];
}

const FROM_SITUATION = ['kmod', 'rho_k', 'gamma_M', 'gamma_M_steel'];

/** A derived value is bound by its own conditions and by those of what it is made from. */
export function appliesTo(condition: Condition, rating: Rating): boolean {
  if (inScope(condition.scope, rating)) return true;
  if (rating.derivation) return rating.derivation.parts.some((part) => appliesTo(condition, part));
  const { variants, tables } = condition.scope;
  return (variants ?? tables) !== undefined && rating.rows.some((row) => inScope(condition.scope, row));
}

function failureOf(
  context: CalculationContext,
  rating: Rating,
  mode: FailureValue['mode'],
  alone: boolean,
): FailureValue {
  const declared = mode ? `R_${mode}` : 'R';
  const value = declaredValue(context, rating, mode, declared);
  checkIncludedKmod(value, context);
  const { lines, servedRows, rules, basis, unit } = value;
  return { lines, servedRows, rules, basis, unit, mode, declared, design: alone ? 'R_d' : `${declared}_d` };
}

function failuresOf(context: CalculationContext, rating: Rating): FailureValue[] {
  const { modes } = rating;
  if (modes.length === 0) return [failureOf(context, rating, null, true)];
  return modes.map((mode) => failureOf(context, rating, mode, modes.length === 1));
}

function kmodLine({ kmod, duration, serviceClass }: Situation): WorkingLine {
  if (kmod !== undefined) return line('kmod', kmod, null, 'as given');
  if (duration === null) throw needsDuration();
  const reference = `EN 1995-1-1, table 3.1: service class ${serviceClass}, ${DURATION_NAMES[duration]}`;
  return line('kmod', kmodOf(serviceClass, duration), null, reference);
}

const isFlapNail = (input: string): boolean => input === 'R_lat_v' || input === 'R_lat_h';

/** Where the flaps may have different nails, each takes R_lat unless its own is given. */
function flapLines({ inputs, nail }: Situation, used: string[]): WorkingLine[] {
  if (!nail && !('R_lat' in inputs)) return [];
  const open = used.filter((name) => isFlapNail(name) && !(name in inputs));
  return open.map((name) => line(name, 'R_lat', 'kN', 'the same nail in both flaps'));
}

function fastenerLines(
  { index, situation, conditions }: CalculationContext,
  rating: Rating,
  used: string[],
): WorkingLine[] {
  const { nail } = situation;
  if (!nail) return [];
  if (rating.fastener === null && (used.includes('R_lat') || used.includes('R_ax'))) {
    return nailLines(index, nail, situation, plateRule(nail, conditions), used);
  }
  const message = `Table ${rating.table} holds for ${rating.fastener ?? 'its own fasteners'}, so a nail by EN 1995-1-1 cannot be put in.`;
  throw new EvaluationError('not-covered', message, 'nail');
}

export function calculationOf(index: ProductIndex, rating: Rating, situation: Situation): Calculation {
  const conditions = index.limits.filter((condition) => appliesTo(condition, rating));
  const context = { index, situation, conditions };
  checkCoverage(context, rating);
  const failures = failuresOf(context, rating);
  const lines: WorkingLine[] = [];
  const formulas: Formula[] = [];
  for (const failure of failures) {
    const design = designValue(
      context,
      failure,
      failure.declared,
      failure.mode,
      namesItsTimber(context, rating),
    );
    for (const own of failure.lines) lines.push(own);
    for (const factor of design.factors) if (!lines.includes(factor)) lines.push(factor);
    lines.push(line(failure.design, design.formula, failure.unit, design.reference));
    for (const formula of design.formulas) formulas.push(formula);
  }
  if (failures.length > 1) {
    lines.push(
      line('R_d', 'min(R_timber_d, R_steel_d)', failures[0]?.unit ?? null, 'the lower failure governs'),
    );
  }
  let used = inputsOfLines(lines);
  if (situation.nail || used.some(isFlapNail)) {
    lines.unshift(...flapLines(situation, used));
    lines.unshift(...fastenerLines(context, rating, inputsOfLines(lines)));
    used = inputsOfLines(lines);
  }
  if (used.includes('kmod')) lines.unshift(kmodLine(situation));
  const needs = used.filter((input) => !FROM_SITUATION.includes(input));
  return {
    index,
    situation,
    conditions,
    rating,
    lines,
    density: cappedDensity(context),
    needs,
    failures,
    formulas,
  };
}

export const servedRowsUsed = ({ failures }: Calculation): ServedRow[] =>
  failures.flatMap(({ servedRows }) => servedRows);
