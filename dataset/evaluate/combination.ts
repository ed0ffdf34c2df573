import { inScope } from '../../schema/scope.ts';
import type { Formula } from '../../schema/types.generated.ts';
import { referenceOf } from './design-value.ts';
import { EvaluationError } from './error.ts';
import { ownFirst } from './issue-index.ts';
import type { ProductIndex } from './issue-index.ts';
import { forceFor, forcesIn, isLoad, refuseOpposites } from './loads.ts';
import type { Loads } from './loads.ts';
import type { Offer } from './offers.ts';
import { requireInputs } from './resistance.ts';
import type { Evaluated } from './resistance.ts';
import { line, parsed } from './sheet.ts';
import type { Line } from './sheet.ts';

/** A rule of the ETA as it was worked out. */
export interface Applied {
  line: Line;
  values: Record<string, number>;
  rule: Formula | undefined;
}

const loadsOf = (rule: Formula): string[] => parsed(rule.expression).inputs.filter(isLoad);

function apply(symbol: string, rule: Formula, unit: string | null, values: Record<string, number>): Applied {
  values[symbol] = parsed(rule.expression).run(values);
  return { line: line(symbol, rule.expression, unit, referenceOf(rule)), values, rule };
}

export function checkExclusive(index: ProductIndex, offers: Offer[]): void {
  if (offers.length < 2) return;
  for (const { code, scope } of index.conditions) {
    if (code === 'exclusive-forces')
      refuseOpposites(offers.filter((offer) => inScope(scope, offer)).map(({ force }) => force));
  }
}

/** Loads that other loads bring with them, as the uplift from a lateral force that acts at a height. */
export function addedLoads(
  index: ProductIndex,
  offers: Offer[],
  loads: Loads,
  inputs: Record<string, number>,
): Applied[] {
  const rules = index.formulas.filter(
    (rule) => rule.role === 'added-load' && offers.some((offer) => inScope(rule.scope, offer)),
  );
  return ownFirst(rules).flatMap((rule) => {
    const causes = loadsOf(rule).map(
      (symbol) => [symbol, loads.get(forceFor(symbol, loads) ?? '') ?? 0] as const,
    );
    if (causes.every(([, load]) => load === 0)) return [];
    const needs = parsed(rule.expression).inputs.filter((name) => !isLoad(name));
    // Without an eccentricity nothing is added, whatever the other dimensions are.
    if (needs.includes('e') && inputs.e === 0) return [];
    requireInputs(index.issue, needs, inputs);
    const added = apply(`delta_${rule.symbol}`, rule, 'kN', { ...inputs, ...Object.fromEntries(causes) });
    const load = added.values[added.line.symbol] as number;
    if (load >= 0 && load < Infinity) return [added];
    throw new EvaluationError(
      'out-of-range',
      `The load added to ${rule.symbol} has no value at these inputs.`,
      'inputs',
      needs,
    );
  });
}

/** The product's own rules go before the general ones, and of those the ones with fewest loads that cover all. */
function narrowestRules(index: ProductIndex, offers: Offer[]): Formula[] {
  const covering = ownFirst(
    index.formulas.filter((rule) => {
      if (rule.role !== 'combination' || !offers.every((offer) => inScope(rule.scope, offer))) return false;
      const symbols = loadsOf(rule);
      return offers.every(({ force }) => symbols.some((symbol) => forcesIn(symbol).includes(force)));
    }),
  );
  const fewest = Math.min(...covering.map((rule) => loadsOf(rule).length));
  return covering.filter((rule) => loadsOf(rule).length === fewest);
}

function applyRule(
  index: ProductIndex,
  rule: Formula,
  checked: Evaluated[],
  loads: Loads,
  inputs: Record<string, number>,
): Applied {
  const values = { ...inputs };
  for (const symbol of loadsOf(rule)) {
    const force = forceFor(symbol, loads);
    values[symbol] = loads.get(force ?? '') ?? 0;
    // A term without a load is zero, whatever stands for its resistance.
    values[`R${symbol.slice(1)}`] =
      checked.find(({ resistance }) => resistance.force === force)?.resistance.Rd ?? 1;
  }
  requireInputs(index.issue, parsed(rule.expression).inputs, values);
  return apply('utilisation', rule, null, values);
}

/** The left side of the inequality that governs. */
export function combine(
  index: ProductIndex,
  checked: Evaluated[],
  loads: Loads,
  inputs: Record<string, number>,
): Applied {
  if (checked.length === 1) {
    const { force, Rd } = (checked[0] as Evaluated).resistance;
    const load = loads.get(force) as number;
    return {
      line: line('utilisation', 'F_d/R_d', null, `${force} acts alone`),
      values: { F_d: load, R_d: Rd, utilisation: load / Rd },
      rule: undefined,
    };
  }
  const rules = narrowestRules(
    index,
    checked.map(({ calculation }) => calculation.offer),
  );
  const applied = rules.map((rule) => applyRule(index, rule, checked, loads, inputs));
  const highest = Math.max(...applied.map(({ values }) => values.utilisation as number));
  const governing = applied.find(({ values }) => values.utilisation === highest);
  if (governing) return governing;
  const message = `The dataset holds no rule of ${index.issue.assessment.id} that combines ${[...loads.keys()].join(' with ')} for ${index.product.name}.`;
  throw new EvaluationError('missing-rule', message, 'loads');
}
