import type { Issue } from '../../schema/types.generated.ts';
import { calculationOf } from './calculation.ts';
import type { Calculation } from './calculation.ts';
import { chooseSetups, withDuration } from './choose.ts';
import { conditionsOf } from './conditions-of-use.ts';
import { productDemand } from './demand.ts';
import { clauseOf } from './design-value.ts';
import { rulesFor } from './issue-index.ts';
import { termFor } from './load-rules.ts';
import { chooseForce } from './no-single-setup.ts';
import type { CapacityQuery } from './query.ts';
import type { Rating } from './ratings.ts';
import { evaluate } from './resistance.ts';
import type { CapacityResult } from './results.ts';
import { configurationOf } from './setups.ts';
import type { Setup } from './setups.ts';
import { assumptionsOf } from './situation.ts';
import { sourcesOf } from './sources.ts';
import { warningsOf } from './warnings.ts';
import { workingOfResistance } from './working.ts';

export function resolve(issue: Issue, query: CapacityQuery): { setup: Setup; calculation: Calculation } {
  const { index, demand } = productDemand(issue, query);
  const name = chooseForce(index, query.force, 'force');
  const [{ setup }] = chooseSetups(index, [{ name, load: 1, direction: null }], demand);
  const calculation = withDuration(demand.situation, (settled) =>
    calculationOf(index, setup.ratings[0] as Rating, settled),
  );
  return { setup, calculation };
}

const addedLoadWarnings = ({ index, rating }: Calculation): string[] =>
  rulesFor(index, 'added-load', (rule) => termFor(rule, rating) !== undefined).map(
    (rule) =>
      `${rating.force} adds ${rule.expression} to ${rule.symbol} (${clauseOf(rule)}), which only "verify" checks.`,
  );

/** One design resistance, with its working and sources. Throws an `EvaluationError` where there is none. */
export function capacity(issue: Issue, query: CapacityQuery): CapacityResult {
  const { setup, calculation } = resolve(issue, query);
  const { index, situation } = calculation;
  const { resistance, values } = evaluate(calculation, situation.inputs);
  return {
    ...resistance,
    configuration: configurationOf(index, setup, situation),
    assumptions: assumptionsOf(situation),
    steps: workingOfResistance(calculation, values),
    sources: sourcesOf(index, [calculation], []),
    conditions: conditionsOf([calculation]),
    warnings: [...warningsOf(index, setup, [calculation], query), ...addedLoadWarnings(calculation)],
  };
}
