import { unique } from '../../schema/unique.ts';
import { calculationOf } from './calculation.ts';
import { addedLoads, alone, checkExclusive, inequalitiesOf } from './combination.ts';
import { attempt, EvaluationError } from './error.ts';
import type { ProductIndex } from './issue-index.ts';
import { loadRatioOf } from './load-ratio.ts';
import type { ActingForce, AppliedRule } from './load-rules.ts';
import type { Loads } from './loads.ts';
import { evaluate, requireInputs } from './resistance.ts';
import type { EvaluatedResistance } from './resistance.ts';
import { setupsFor } from './setups.ts';
import type { Demand, LoadedSetup, Setup } from './setups.ts';

export interface LoadCheck {
  /** With the forces that only an added load brings. */
  setup: Setup;
  loads: Loads;
  added: AppliedRule[];
  checked: EvaluatedResistance[];
  inequalities: AppliedRule[];
  utilisation: number;
  loadRatio: number;
  ok: boolean;
}

/** So that a load equal to its resistance does not fail by the last bit of a float. */
const LIMIT = 1 + 1e-12;

function withForce(index: ProductIndex, setup: Setup, force: string, demand: Demand): Setup {
  const [extended, other] = setupsFor(index, [force], demand, setup);
  if (extended && !other) return extended;
  const message = `The ETA adds a load to ${force}, for which ${index.product.name} has no single capacity in this configuration.`;
  throw new EvaluationError('not-declared', message, 'loads');
}

function withAddedLoads(
  index: ProductIndex,
  { setup: chosen, loadCase }: LoadedSetup,
  demand: Demand,
): Pick<LoadCheck, 'setup' | 'loads' | 'added'> {
  const loads: Loads = new Map();
  for (const [force, { load }] of loadCase) loads.set(force, load);
  const acting = chosen.ratings.map((rating) => ({ rating, load: loads.get(rating.force) as number }));
  const added = addedLoads(index, acting, demand.situation.inputs);
  let setup = chosen;
  for (const { rule, result } of added) {
    const force = rule?.symbol as string;
    if (!loads.has(force)) setup = withForce(index, setup, force, demand);
    loads.set(force, (loads.get(force) ?? 0) + result);
  }
  return { setup, loads, added };
}

/** Names the missing inputs of all forces at once, so that the user need not ask again for each. */
function askForInputs(index: ProductIndex, { ratings }: Setup, { situation }: Demand): void {
  const needs = ratings.flatMap((rating) => {
    const calculation = attempt(() => calculationOf(index, rating, situation));
    return calculation instanceof EvaluationError ? [] : calculation.needs;
  });
  requireInputs(index.issue, unique(needs), situation.inputs);
}

/** With `giveUp`, the first force that fails by itself ends the check, which is then incomplete but not ok. */
export function judgeLoads(
  index: ProductIndex,
  loaded: LoadedSetup,
  demand: Demand,
  giveUp = false,
): LoadCheck {
  const { situation } = demand;
  checkExclusive(index, loaded.setup.ratings);
  const { setup, loads, added } = withAddedLoads(index, loaded, demand);
  const checked: EvaluatedResistance[] = [];
  const acting: ActingForce[] = [];
  let loadRatio = 0;
  for (const rating of setup.ratings) {
    const calculation = calculationOf(index, rating, situation);
    if (calculation.needs.some((name) => !(name in situation.inputs))) askForInputs(index, setup, demand);
    const evaluated = evaluate(calculation, situation.inputs);
    const { unit } = evaluated.resistance;
    if (unit !== 'kN' && loaded.loadCase.get(rating.force)?.direction) {
      const message = `${rating.force} is in ${unit}, and no force in kN. Give the load under that name.`;
      throw new EvaluationError('invalid-input', message, 'loads');
    }
    const force = { rating, load: loads.get(rating.force) as number, Rd: evaluated.resistance.Rd };
    checked.push(evaluated);
    acting.push(force);
    loadRatio = Math.max(loadRatio, loadRatioOf(alone(index, force, situation.inputs)));
    if (giveUp && loadRatio > LIMIT)
      return { setup, loads, added, checked, inequalities: [], utilisation: loadRatio, loadRatio, ok: false };
  }
  const inequalities = inequalitiesOf(index, acting, situation.inputs);
  const utilisation = Math.max(...inequalities.map(({ result }) => result));
  loadRatio = Math.max(loadRatio, ...inequalities.map(loadRatioOf));
  return { setup, loads, added, checked, inequalities, utilisation, loadRatio, ok: loadRatio <= LIMIT };
}

/** A load along a member may act either way, so of a configuration's checks the worst counts. */
export const worstOf = (loadChecks: LoadCheck[]): LoadCheck =>
  loadChecks.reduce((worst, other) => (other.loadRatio > worst.loadRatio ? other : worst));
