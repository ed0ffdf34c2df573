import type { Inputs } from '../../schema/expression/compile.ts';
import { inScope } from '../../schema/scope.ts';
import type { Formula } from '../../schema/types.generated.ts';
import { areOpposite } from './directions.ts';
import { EvaluationError } from './error.ts';
import { conditionsWith, rulesFor } from './issue-index.ts';
import type { ProductIndex } from './issue-index.ts';
import { applyRule, linearFormOf, termFor } from './load-rules.ts';
import type { ActingForce, AppliedRule } from './load-rules.ts';
import { refuseOpposites } from './loads.ts';
import type { Rating } from './ratings.ts';
import { line } from './working-lines.ts';

export function checkExclusive(index: ProductIndex, ratings: Rating[]): void {
  if (ratings.length < 2) return;
  for (const { scope } of conditionsWith(index, 'exclusive-forces')) {
    const opposite = ratings.filter((rating) => scope.forces && inScope(scope, rating));
    if (opposite.length > 1) refuseOpposites(opposite.map(({ force }) => force));
  }
  for (const one of ratings) {
    const other = ratings.find(({ direction }) => areOpposite(one.direction, direction));
    if (other) refuseOpposites([one.force, other.force].sort());
  }
}

/** Loads that other loads bring with them, as the uplift from a lateral force that acts at a height. */
export function addedLoads(index: ProductIndex, acting: ActingForce[], inputs: Inputs): AppliedRule[] {
  return (
    rulesFor(index, 'added-load', (rule) => acting.some(({ rating }) => termFor(rule, rating)))
      // Without an eccentricity nothing is added, whatever the other dimensions are.
      .filter((rule) => !(inputs.e === 0 && linearFormOf(rule).needs.includes('e')))
      .map((rule) => applyRule(index, rule, acting, inputs))
  );
}

function withFewestTerms(rules: Formula[]): Formula[] {
  const fewest = Math.min(...rules.map((rule) => linearFormOf(rule).terms.length));
  return rules.filter((rule) => linearFormOf(rule).terms.length === fewest);
}

const rulesCovering = (index: ProductIndex, acting: ActingForce[]): Formula[] =>
  rulesFor(index, 'combination', (rule) => acting.every(({ rating }) => termFor(rule, rating)));

/** Load over resistance, unless the ETA's rule takes only a part of the load, as cos α of a rafter's force. */
export function alone(index: ProductIndex, force: ActingForce, inputs: Inputs): AppliedRule {
  const { rating, load, Rd = NaN } = force;
  if (index.formulas.get('combination')?.some((rule) => linearFormOf(rule).needs.length > 0)) {
    const dividing = rulesCovering(index, [force]).filter((rule) =>
      linearFormOf(rule).line.parsed.inputs.includes(termFor(rule, rating)?.resistance ?? ''),
    );
    const [rule] = withFewestTerms(dividing);
    // Without a bound, a steep enough angle would let any load pass.
    const isBounded = (name: string): boolean =>
      conditionsWith(index, 'input-range').some(
        ({ input, max, scope }) => input === name && max && inScope(scope, rating),
      );
    const needs = rule ? linearFormOf(rule).needs : [];
    if (rule && needs.length > 0 && needs.every((name) => name in inputs && isBounded(name)))
      return applyRule(index, rule, [force], inputs);
  }
  return {
    line: line('utilisation', 'F_d/R_d', null, `${rating.force} acts alone`),
    values: { F_d: load, R_d: Rd },
    result: load / Rd,
    rule: undefined,
  };
}

/** Of the rules that cover all forces, those with fewest terms apply. */
function together(index: ProductIndex, acting: ActingForce[], inputs: Inputs): AppliedRule[] {
  if (acting.length === 1) return [alone(index, acting[0] as ActingForce, inputs)];
  const rules = withFewestTerms(rulesCovering(index, acting));
  if (rules.length > 0) return rules.map((rule) => applyRule(index, rule, acting, inputs));
  const forces = acting.map(({ rating }) => rating.force).join(' with ');
  const message = `The dataset holds no rule of ${index.issue.assessment.id} that combines ${forces} for ${index.product.name}. Check by the ETA itself.`;
  throw new EvaluationError('missing-rule', message, 'loads');
}

/** The inequalities that the forces have to meet. A force that is checked apart takes along those of its own rule. */
export function inequalitiesOf(index: ProductIndex, acting: ActingForce[], inputs: Inputs): AppliedRule[] {
  const separate = conditionsWith(index, 'separate-check');
  const apart = acting.filter(({ rating }) => separate.some(({ scope }) => inScope(scope, rating)));
  const rest = acting.filter((force) => !apart.includes(force));
  if (apart.length === 0 || rest.length === 0) return together(index, acting, inputs);
  const companions = rest.filter((force) => rulesCovering(index, [...apart, force]).length > 0);
  return [...together(index, rest, inputs), ...together(index, [...apart, ...companions], inputs)];
}
