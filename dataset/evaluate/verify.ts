import type { Issue } from '../../schema/types.generated.ts';
import { boltLoads, boltWarnings } from './bolts.ts';
import { chooseForce, chooseSetup, withDuration } from './choose.ts';
import { filtersOf } from './filters.ts';
import { productIndex } from './issue-index.ts';
import { judge } from './judge.ts';
import { actingLoads } from './loads.ts';
import type { VerifyQuery } from './query.ts';
import { conditionsOf, configurationOf, sourcesOf, warningsOf } from './remarks.ts';
import type { VerifyResult } from './results.ts';
import { readTags, tagsOf } from './setups.ts';
import { assumptionsOf, readSituation } from './situation.ts';
import { workingOfCheck } from './working.ts';

/**
 * Checks loads that act together, by the ETA's own inequality. Loads that are too high give `ok: false`;
 * a load that no capacity or rule covers throws an `EvaluationError`.
 */
export function verify(issue: Issue, query: VerifyQuery): VerifyResult {
  const index = productIndex(issue, query.product);
  const asked = readSituation(query, issue.inputs);
  const tags = readTags(query.variant, () => tagsOf(index));
  const filters = filtersOf(query);
  const loads = new Map(
    actingLoads(query.loads).map(([force, load]) => [chooseForce(index, force, 'loads'), load]),
  );
  const chosen = chooseSetup(index, [...loads.keys()].sort(), filters, tags);
  return withDuration(asked, (situation) => {
    const demand = { loads, filters, tags, situation };
    const judgement = judge(index, chosen, demand);
    const { setup, checked, added, combined, utilisation, ok } = judgement;
    const calculations = checked.map(({ calculation }) => calculation);
    const bolts = boltLoads(index, judgement, demand);
    return {
      utilisation,
      ok,
      forces: checked.map(({ resistance }) => {
        const load = judgement.loads.get(resistance.force) as number;
        return { ...resistance, load, ratio: load / resistance.Rd };
      }),
      bolts,
      configuration: configurationOf(index, setup, situation),
      assumptions: assumptionsOf(situation),
      steps: workingOfCheck(judgement),
      sources: sourcesOf(
        index,
        calculations,
        [...added, combined].flatMap(({ rule }) => rule ?? []),
      ),
      conditions: conditionsOf(calculations),
      warnings: [...warningsOf(index, setup, calculations, query), ...boltWarnings(index, judgement, bolts)],
    };
  });
}
