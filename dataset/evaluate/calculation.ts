import { inScope } from '../../schema/scope.ts';
import type { Condition, Formula } from '../../schema/types.generated.ts';
import { checkCoverage, checkIncludedKmod } from './coverage.ts';
import { declaredValue } from './declared-value.ts';
import type { Context, DeclaredValue } from './declared-value.ts';
import { designValue } from './design-value.ts';
import { EvaluationError } from './error.ts';
import type { ProductIndex } from './issue-index.ts';
import { nailLines, plateRule } from './nail.ts';
import type { Offer } from './offers.ts';
import type { Resistance } from './results.ts';
import { needsDuration } from './rows.ts';
import { inputsOfLines, line } from './sheet.ts';
import type { Line } from './sheet.ts';
import type { Situation } from './situation.ts';
import { DURATION_NAMES } from './spelling.ts';
import { kmodOf } from './timber.ts';

export interface Failure extends DeclaredValue {
  mode: Resistance['governs'];
  declared: string;
  design: string;
}

/** Everything that leads to one design resistance, but for the numbers of the inputs. */
export interface Calculation extends Context {
  offer: Offer;
  /** The last line gives the design resistance. */
  lines: Line[];
  /** As it enters the formulas. */
  density: number;
  /** The inputs that the user must give. */
  needs: string[];
  failures: Failure[];
  formulas: Formula[];
}

const FROM_SITUATION = ['kmod', 'rho_k', 'gamma_M', 'gamma_M_steel'];

/** A derived value is bound by its own conditions and by those of what it is made from. */
export function appliesTo(condition: Condition, offer: Offer): boolean {
  if (inScope(condition.scope, offer)) return true;
  if (offer.derivation) return offer.derivation.parts.some((part) => appliesTo(condition, part));
  const { variants, tables } = condition.scope;
  return (variants ?? tables) !== undefined && offer.rows.some((row) => inScope(condition.scope, row));
}

function failureOf(context: Context, offer: Offer, mode: Failure['mode'], alone: boolean): Failure {
  const declared = mode ? `R_${mode}` : 'R';
  const value = declaredValue(context, offer, mode, declared);
  checkIncludedKmod(value, context);
  const { lines, readings, rules, basis, unit } = value;
  return { lines, readings, rules, basis, unit, mode, declared, design: alone ? 'R_d' : `${declared}_d` };
}

function failuresOf(context: Context, offer: Offer): Failure[] {
  const { modes } = offer;
  if (modes.length === 0) return [failureOf(context, offer, null, true)];
  return modes.map((mode) => failureOf(context, offer, mode, modes.length === 1));
}

function kmodLine({ kmod, duration, serviceClass }: Situation): Line {
  if (kmod !== undefined) return line('kmod', kmod, null, 'as given');
  if (duration === null) throw needsDuration();
  const reference = `EN 1995-1-1, table 3.1: service class ${serviceClass}, ${DURATION_NAMES[duration]}`;
  return line('kmod', kmodOf(serviceClass, duration), null, reference);
}

const isFlapNail = (input: string): boolean => input === 'R_lat_v' || input === 'R_lat_h';

/** Where the flaps may have different nails, each takes R_lat unless its own is given. */
function flapLines({ inputs, nail }: Situation, used: string[]): Line[] {
  if (!nail && !('R_lat' in inputs)) return [];
  const open = used.filter((name) => isFlapNail(name) && !(name in inputs));
  return open.map((name) => line(name, 'R_lat', 'kN', 'the same nail in both flaps'));
}

function fastenerLines({ index, situation, conditions }: Context, offer: Offer, used: string[]): Line[] {
  const { nail } = situation;
  if (!nail) return [];
  if (offer.fastener === null && (used.includes('R_lat') || used.includes('R_ax'))) {
    return nailLines(index, nail, situation, plateRule(nail, conditions), used);
  }
  const message = `Table ${offer.table} holds for ${offer.fastener ?? 'its own fasteners'}, so a nail by EN 1995-1-1 cannot be put in.`;
  throw new EvaluationError('not-covered', message, 'nail');
}

function cappedDensity({ situation, conditions }: Context): number {
  let { density } = situation;
  for (const { code, max } of conditions)
    if (code === 'density-cap') density = Math.min(density, max ?? density);
  return density;
}

export function calculationOf(index: ProductIndex, offer: Offer, situation: Situation): Calculation {
  const conditions = index.limits.filter((condition) => appliesTo(condition, offer));
  const context = { index, situation, conditions };
  checkCoverage(context);
  const failures = failuresOf(context, offer);
  const lines: Line[] = [];
  const formulas: Formula[] = [];
  for (const failure of failures) {
    const design = designValue(context, failure, failure.declared, failure.mode);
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
    lines.unshift(...fastenerLines(context, offer, inputsOfLines(lines)));
    used = inputsOfLines(lines);
  }
  if (used.includes('kmod')) lines.unshift(kmodLine(situation));
  const needs = used.filter((input) => !FROM_SITUATION.includes(input));
  return {
    index,
    situation,
    conditions,
    offer,
    lines,
    density: cappedDensity(context),
    needs,
    failures,
    formulas,
  };
}
