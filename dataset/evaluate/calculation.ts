import { inScope } from '../../schema/scope.ts';
import type { Condition, Formula } from '../../schema/types.generated.ts';
import { checkCoverage, checkIncludedKmod } from './coverage.ts';
import { declaredValue } from './declared-value.ts';
import type { Context, DeclaredValue } from './declared-value.ts';
import { designValue } from './design-value.ts';
import { EvaluationError } from './error.ts';
import type { ProductIndex } from './issue-index.ts';
import { nailLines, plateRule } from './nail.ts';
import { FAILURE_MODES, rowsOf } from './offers.ts';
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
  /** What the situation fixes: partial factors and density. */
  given: Record<string, number>;
  /** The inputs that the user must give. */
  needs: string[];
  failures: Failure[];
  formulas: Formula[];
}

/** A derived value is bound by its own conditions and by those of what it is made from. */
function appliesTo(condition: Condition, offer: Offer): boolean {
  if (inScope(condition.scope, offer)) return true;
  if (offer.derivation) return offer.derivation.parts.some((part) => appliesTo(condition, part));
  const { variants, tables } = condition.scope;
  return (variants ?? tables) !== undefined && offer.rows.some((row) => inScope(condition.scope, row));
}

function failuresOf(context: Context, offer: Offer, name: string): Failure[] {
  const rows = rowsOf(offer);
  const modes = FAILURE_MODES.filter((mode) => rows.some(({ variant }) => variant.includes(mode)));
  return (modes.length > 0 ? modes : [null]).map((mode) => {
    const declared = mode ? `${name}_${mode}` : name;
    const value = declaredValue(context, offer, mode, declared);
    checkIncludedKmod(value, context);
    const { lines, readings, rules, basis, unit } = value;
    return {
      lines,
      readings,
      rules,
      basis,
      unit,
      mode,
      declared,
      design: `${modes.length > 1 ? declared : name}_d`,
    };
  });
}

function kmodLine({ kmod, duration, serviceClass }: Situation): Line {
  if (kmod !== undefined) return line('kmod', kmod, null, 'as given');
  if (duration === null) throw needsDuration();
  const reference = `EN 1995-1-1, table 3.1: service class ${serviceClass}, ${DURATION_NAMES[duration]}`;
  return line('kmod', kmodOf(serviceClass, duration), null, reference);
}

/** Where the flaps may have different nails, each takes R_lat unless its own is given. */
function flapLines({ inputs, nail }: Situation, used: string[]): Line[] {
  if (!nail && !('R_lat' in inputs)) return [];
  const open = used.filter((name) => /^R_lat_[vh]$/.test(name) && !(name in inputs));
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

function givenBy({ situation, conditions }: Context): Record<string, number> {
  let density = situation.density;
  for (const { code, max } of conditions)
    if (code === 'density-cap') density = Math.min(density, max ?? density);
  return { rho_k: density, gamma_M: situation.gammaM, gamma_M_steel: situation.gammaMSteel };
}

export function calculationOf(index: ProductIndex, offer: Offer, situation: Situation): Calculation {
  const conditions = index.conditions.filter((condition) => appliesTo(condition, offer));
  const context = { index, situation, conditions };
  checkCoverage(context);
  const name = `R${offer.force.replace(/^F/, '').replace(/\W/g, '_')}`;
  const failures = failuresOf(context, offer, name);
  const lines: Line[] = [];
  const formulas: Formula[] = [];
  for (const failure of failures) {
    const design = designValue(context, failure, failure.declared, failure.mode);
    const factors = design.factors.filter(
      (factor) => !lines.some((known) => known.symbol === factor.symbol && known.formula === factor.formula),
    );
    lines.push(
      ...failure.lines,
      ...factors,
      line(failure.design, design.formula, failure.unit, design.reference),
    );
    formulas.push(...design.formulas);
  }
  if (failures.length > 1) {
    const lower = `min(${failures.map(({ design }) => design).join(', ')})`;
    lines.push(line(`${name}_d`, lower, failures[0]?.unit ?? null, 'the lower failure governs'));
  }
  lines.unshift(...flapLines(situation, inputsOfLines(lines)));
  const used = inputsOfLines(lines);
  lines.unshift(...fastenerLines(context, offer, used));
  if (used.includes('kmod')) lines.unshift(kmodLine(situation));
  const given = givenBy(context);
  const needs = (situation.nail ? inputsOfLines(lines) : used).filter(
    (input) => input !== 'kmod' && !(input in given),
  );
  return { index, situation, conditions, offer, lines, given, needs, failures, formulas };
}
