import type { Issue } from '../../schema/types.generated.ts';
import { calculationOf } from './calculation.ts';
import type { Calculation } from './calculation.ts';
import { chooseForce, chooseSetup, withDuration } from './choose.ts';
import { filtersOf } from './filters.ts';
import { productIndex } from './issue-index.ts';
import type { Offer } from './offers.ts';
import type { CapacityQuery } from './query.ts';
import { conditionsOf, configurationOf, sourcesOf, warningsOf } from './remarks.ts';
import { evaluate } from './resistance.ts';
import type { CapacityResult } from './results.ts';
import { readTags, tagsOf } from './setups.ts';
import type { Setup } from './setups.ts';
import { assumptionsOf, readSituation } from './situation.ts';
import { workingOfResistance } from './working.ts';

export function resolve(issue: Issue, query: CapacityQuery): { setup: Setup; calculation: Calculation } {
  const index = productIndex(issue, query.product);
  const situation = readSituation(query, issue.inputs);
  const tags = readTags(query.variant, () => tagsOf(index));
  const setup = chooseSetup(index, [chooseForce(index, query.force, 'force')], filtersOf(query), tags);
  const calculation = withDuration(situation, (settled) =>
    calculationOf(index, setup.offers[0] as Offer, settled),
  );
  return { setup, calculation };
}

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
    warnings: warningsOf(index, setup, [calculation], query),
  };
}
