import { inScope } from '../../schema/scope.ts';
import type { Formula } from '../../schema/types.generated.ts';
import { referenceOf } from './design-value.ts';
import { EvaluationError } from './error.ts';
import { onceEach, rulesFor } from './issue-index.ts';
import type { ProductIndex } from './issue-index.ts';
import { forcesIn, isLoad, refuseOpposites } from './loads.ts';
import type { Loads } from './loads.ts';
import type { Offer } from './offers.ts';
import { requireInputs } from './resistance.ts';
import type { Evaluated } from './resistance.ts';
import { line } from './sheet.ts';
import type { Line } from './sheet.ts';

/** A rule of the ETA as it was worked out. */
export interface Applied {
  line: Line;
  values: Record<string, number>;
  result: number;
  rule: Formula | undefined;
}

interface Term {
  load: string;
  resistance: string;
  forces: string[];
}

/** A rule as a line, with its loads and its other inputs told apart. */
const shapeOf = onceEach((rule: Formula) => {
  const isAdded = rule.role === 'added-load';
  const own = line(
    isAdded ? `delta_${rule.symbol}` : 'utilisation',
    rule.expression,
    isAdded ? 'kN' : null,
    referenceOf(rule),
  );
  const { inputs } = own.parsed;
  const terms: Term[] = inputs
    .filter(isLoad)
    .map((load) => ({ load, resistance: `R${load.slice(1)}`, forces: forcesIn(load) }));
  const needs = inputs.filter(
    (name) => !terms.some(({ load, resistance }) => name === load || name === resistance),
  );
  return { line: own, terms, needs, forces: terms.flatMap(({ forces }) => forces) };
});

/** The acting force that a term stands for. */
function forceOf({ forces }: Term, loads: Loads): string | undefined {
  if (forces.length > 1 && forces.every((force) => loads.has(force))) refuseOpposites(forces);
  return forces.find((force) => loads.has(force));
}

function apply(
  index: ProductIndex,
  rule: Formula,
  loads: Loads,
  checked: Evaluated[],
  inputs: Record<string, number>,
): Applied {
  const { line, terms, needs } = shapeOf(rule);
  requireInputs(index.issue, needs, inputs);
  const values: Record<string, number> = {};
  for (const name of needs) values[name] = inputs[name] as number;
  for (const term of terms) {
    const force = forceOf(term, loads);
    values[term.load] = loads.get(force ?? '') ?? 0;
    // A term without a load is zero, whatever stands for its resistance.
    values[term.resistance] =
      checked.find(({ resistance }) => resistance.force === force)?.resistance.Rd ?? 1;
  }
  return { line, values, result: line.parsed.run(values), rule };
}

const exclusionsOf = onceEach(({ conditions }: ProductIndex) =>
  conditions.filter(({ code, scope }) => code === 'exclusive-forces' && scope.forces),
);

export function checkExclusive(index: ProductIndex, offers: Offer[]): void {
  for (const { scope } of exclusionsOf(index)) {
    const opposite = offers.filter((offer) => inScope(scope, offer));
    if (opposite.length > 1) refuseOpposites(opposite.map(({ force }) => force));
  }
}

/** Loads that other loads bring with them, as the uplift from a lateral force that acts at a height. */
export function addedLoads(
  index: ProductIndex,
  offers: Offer[],
  loads: Loads,
  inputs: Record<string, number>,
): Applied[] {
  const acts = (rule: Formula): boolean =>
    offers.some((offer) => shapeOf(rule).forces.includes(offer.force) && inScope(rule.scope, offer));
  return rulesFor(index, 'added-load', acts).flatMap((rule) => {
    const { needs } = shapeOf(rule);
    // Without an eccentricity nothing is added, whatever the other dimensions are.
    if (needs.includes('e') && inputs.e === 0) return [];
    const added = apply(index, rule, loads, [], inputs);
    if (added.result >= 0 && added.result < Infinity) return [added];
    throw new EvaluationError(
      'out-of-range',
      `The load added to ${rule.symbol} has no value at these inputs.`,
      'inputs',
      needs,
    );
  });
}

function alone({ resistance: { force, Rd } }: Evaluated, loads: Loads): Applied {
  const load = loads.get(force) as number;
  return {
    line: line('utilisation', 'F_d/R_d', null, `${force} acts alone`),
    values: { F_d: load, R_d: Rd },
    result: load / Rd,
    rule: undefined,
  };
}

/** The left side of the inequality that governs: of the rules that cover all forces, those with fewest terms apply. */
export function combine(
  index: ProductIndex,
  checked: Evaluated[],
  loads: Loads,
  inputs: Record<string, number>,
): Applied {
  if (checked.length === 1) return alone(checked[0] as Evaluated, loads);
  const covering = rulesFor(index, 'combination', (rule) => {
    const { forces } = shapeOf(rule);
    return checked.every(
      ({ calculation: { offer } }) => forces.includes(offer.force) && inScope(rule.scope, offer),
    );
  });
  const fewest = covering.reduce((least, rule) => Math.min(least, shapeOf(rule).terms.length), Infinity);
  let governing: Applied | undefined;
  for (const rule of covering) {
    if (shapeOf(rule).terms.length > fewest) continue;
    const applied = apply(index, rule, loads, checked, inputs);
    if (!(applied.result >= 0))
      throw new EvaluationError(
        'out-of-range',
        `The rule of ${referenceOf(rule)} has no value at these inputs.`,
        'inputs',
        shapeOf(rule).needs,
      );
    if (!governing || applied.result > governing.result) governing = applied;
  }
  if (governing) return governing;
  const message = `The dataset holds no rule of ${index.issue.assessment.id} that combines ${[...loads.keys()].join(' with ')} for ${index.product.name}.`;
  throw new EvaluationError('missing-rule', message, 'loads');
}
