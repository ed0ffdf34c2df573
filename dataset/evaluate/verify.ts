import type { Issue } from '../../schema/types.generated.ts';
import { boltInputs, boltLoads, boltWarnings } from './bolts.ts';
import { chooseSetups, withDuration } from './choose.ts';
import { conditionsOf } from './conditions-of-use.ts';
import { productDemand } from './demand.ts';
import { judgeLoads, worstOf } from './judge.ts';
import { actingLoads } from './loads.ts';
import type { VerifyQuery } from './query.ts';
import type { VerifyResult } from './results.ts';
import { configurationOf } from './setups.ts';
import { assumptionsOf } from './situation.ts';
import { slipModuliOf } from './slip-moduli.ts';
import { sourcesOf } from './sources.ts';
import { warningsOf } from './warnings.ts';
import { workingOfCheck } from './working.ts';

/**
 * Checks loads that act together, by the ETA's own inequality. Loads that are too high give `ok: false`;
 * a load that no capacity or rule covers throws an `EvaluationError`.
 */
export function verify(issue: Issue, query: VerifyQuery): VerifyResult {
  const { index, demand: asked } = productDemand(issue, query);
  const chosen = chooseSetups(index, actingLoads(query.loads), asked);
  return withDuration(asked.situation, (situation) => {
    const demand = { ...asked, situation };
    const loadCheck = worstOf(chosen.map((loaded) => judgeLoads(index, loaded, demand)));
    const { setup, checked, utilisation, loadRatio, ok } = loadCheck;
    const calculations = checked.map(({ calculation }) => calculation);
    const applied = [...loadCheck.added, ...loadCheck.inequalities];
    const bolts = boltLoads(index, loadCheck, demand);
    const taken = [...applied.flatMap(({ line }) => line.parsed.inputs), ...boltInputs(bolts)];
    return {
      utilisation,
      loadRatio,
      ok,
      forces: checked.map(({ resistance }) => {
        const load = loadCheck.loads.get(resistance.force) as number;
        return { ...resistance, load, ratio: load / resistance.Rd };
      }),
      bolts,
      slipModuli: slipModuliOf(index, setup),
      configuration: configurationOf(index, setup, situation),
      assumptions: assumptionsOf(situation),
      steps: workingOfCheck(loadCheck),
      sources: sourcesOf(
        index,
        calculations,
        applied.flatMap(({ rule }) => rule ?? []),
      ),
      conditions: conditionsOf(calculations),
      warnings: [
        ...warningsOf(index, setup, calculations, query, taken),
        ...boltWarnings(index, loadCheck, bolts),
      ],
    };
  });
}
