import { calculationOf } from './calculation.ts';
import { addedLoads, checkExclusive, combine } from './combination.ts';
import type { Applied } from './combination.ts';
import { EvaluationError } from './error.ts';
import type { Filter } from './filters.ts';
import type { ProductIndex } from './issue-index.ts';
import type { Loads } from './loads.ts';
import { evaluate } from './resistance.ts';
import type { Evaluated } from './resistance.ts';
import { setupsFor } from './setups.ts';
import type { Setup } from './setups.ts';
import type { Situation } from './situation.ts';

/** What a query fixes for every setup. */
export interface Demand {
  loads: Loads;
  filters: Filter[];
  tags: string[];
  situation: Situation;
}

export interface Judgement {
  /** With the forces that only an added load brings. */
  setup: Setup;
  loads: Loads;
  added: Applied[];
  checked: Evaluated[];
  combined: Applied;
  utilisation: number;
  ok: boolean;
}

/** So that a load equal to its resistance does not fail by the last bit of a float. */
const LIMIT = 1 + 1e-12;

function withForce(index: ProductIndex, setup: Setup, force: string, { filters, tags }: Demand): Setup {
  const [extended, other] = setupsFor(index, [force], filters, tags, setup);
  if (extended && !other) return extended;
  const message = `The ETA adds a load to ${force}, for which ${index.product.name} has no single capacity in this configuration.`;
  throw new EvaluationError('not-declared', message, 'loads');
}

function withAddedLoads(
  index: ProductIndex,
  chosen: Setup,
  demand: Demand,
): Pick<Judgement, 'setup' | 'loads' | 'added'> {
  const added = addedLoads(index, chosen.offers, demand.loads, demand.situation.inputs);
  const loads = added.length > 0 ? new Map(demand.loads) : demand.loads;
  let setup = chosen;
  for (const { rule, result } of added) {
    const force = rule?.symbol as string;
    if (!loads.has(force)) setup = withForce(index, setup, force, demand);
    loads.set(force, (loads.get(force) ?? 0) + result);
  }
  return { setup, loads, added };
}

/** With `giveUp`, the first force that fails by itself ends the check, which is then incomplete but not ok. */
export function judge(index: ProductIndex, chosen: Setup, demand: Demand, giveUp = false): Judgement {
  const { situation } = demand;
  checkExclusive(index, chosen.offers);
  const { setup, loads, added } = withAddedLoads(index, chosen, demand);
  let checked: Evaluated[] = [];
  let eachHolds = true;
  for (const offer of setup.offers) {
    const evaluated = evaluate(calculationOf(index, offer, situation), situation.inputs);
    checked.push(evaluated);
    eachHolds &&= (loads.get(offer.force) as number) / evaluated.resistance.Rd <= LIMIT;
    if (eachHolds || !giveUp) continue;
    checked = [evaluated];
    break;
  }
  const combined = combine(index, checked, loads, situation.inputs);
  const utilisation = combined.result;
  return { setup, loads, added, checked, combined, utilisation, ok: eachHolds && utilisation <= LIMIT };
}
