import type { Issue } from '../../schema/types.generated.ts';
import { outOfDateNotice } from '../notice.ts';
import { checkConnection, checkLoads, productsIn } from './candidates.ts';
import { conditionsOf } from './conditions-of-use.ts';
import { demandOf } from './demand.ts';
import { attempt, EvaluationError } from './error.ts';
import { connectionsOf } from './filters.ts';
import type { ProductIndex } from './issue-index.ts';
import { judgeLoads, worstOf } from './judge.ts';
import type { LoadCheck } from './judge.ts';
import { actingLoads } from './loads.ts';
import { agreesWith, commonMeaning, meaningIn } from './meanings.ts';
import type { SelectQuery } from './query.ts';
import { fastenerCount } from './ratings.ts';
import type { Match, SelectResult } from './results.ts';
import { needsDuration } from './served-rows.ts';
import { configurationOf, configurationsFor } from './setups.ts';
import type { Demand, LoadedSetup } from './setups.ts';
import { assumptionsOf } from './situation.ts';
import { unjudgedOf } from './unjudged.ts';
import type { Refusal } from './unjudged.ts';
import { doubtsOf, inputsTaken, inputWarnings } from './warnings.ts';

/** What cannot be compared with the other rows is not judged. */
function judgeComparable(index: ProductIndex, loaded: LoadedSetup, demand: Demand): LoadCheck {
  const byConnection = demand.filters.some(({ key }) => key === 'connection');
  if (byConnection && loaded.setup.ratings.some((rating) => connectionsOf(index, rating).length === 0))
    throw new EvaluationError('ambiguous', 'the dataset names no connection', 'connection');
  const loadCheck = judgeLoads(index, loaded, demand, true);
  if (loadCheck.checked.every(({ resistance }) => resistance.unit === 'kN')) return loadCheck;
  throw new EvaluationError('invalid-input', 'its capacity is not a force in kN', 'loads');
}

function matchOf(index: ProductIndex, loadCheck: LoadCheck, { situation }: Demand): Match {
  const { setup, checked, loads, utilisation, loadRatio } = loadCheck;
  const each = fastenerCount(setup.nailing);
  const calculations = checked.map(({ calculation }) => calculation);
  return Object.assign(configurationOf(index, setup, situation), {
    fasteners: each && each * (setup.brackets ?? 1),
    utilisation,
    loadRatio,
    forces: setup.ratings.map(({ force, direction }) => ({
      force,
      direction,
      load: loads.get(force) as number,
    })),
    conditions: conditionsOf(calculations).filter(({ checked }) => !checked),
    warnings: doubtsOf(index, setup, calculations),
  });
}

function inputsOfCheck({ checked, added, inequalities }: LoadCheck): string[] {
  return [
    ...checked.flatMap(({ calculation }) => inputsTaken(calculation)),
    ...[...added, ...inequalities].flatMap(({ line }) => line.parsed.inputs),
  ];
}

const UNCOUNTED = Number.MAX_SAFE_INTEGER;

const byRank = (a: Match, b: Match): number =>
  (a.fasteners ?? UNCOUNTED) - (b.fasteners ?? UNCOUNTED) || a.loadRatio - b.loadRatio;

/** Every configuration that carries the loads: fewest fasteners first, and among those the lowest load ratio. */
export function select(issues: Issue | readonly Issue[], query: SelectQuery): SelectResult {
  const all = [issues].flat();
  const products = productsIn(all, query.product);
  const demand = demandOf(all, products, query);
  const given = actingLoads(query.loads);
  checkLoads(products, given);
  checkConnection(all, query.connection);
  if (demand.situation.duration === null) throw needsDuration();
  const candidates = products.flatMap((index) =>
    configurationsFor(index, given, demand).map((ways) => ({
      index,
      ways,
      meaning: meaningIn(ways[0], given),
    })),
  );
  const meant =
    commonMeaning(candidates.map(({ meaning }) => meaning)) ?? given.map(({ direction }) => direction);
  const undirected = new EvaluationError(
    'ambiguous',
    'the dataset does not say which way its forces act',
    'product',
  );
  const matches: Match[] = [];
  const refusals: Refusal[] = [];
  const taken = new Set<string>();
  let [tooWeak, otherDirection] = [0, 0];
  for (const { index, ways, meaning } of candidates) {
    const product = index.product.name;
    if (!agreesWith(meaning, meant)) {
      if (meaning.includes(null)) refusals.push({ product, error: undirected });
      else otherDirection++;
      continue;
    }
    const outcome = attempt(() => worstOf(ways.map((loaded) => judgeComparable(index, loaded, demand))));
    const isRefused = outcome instanceof EvaluationError;
    for (const name of isRefused ? outcome.choices : inputsOfCheck(outcome)) taken.add(name);
    if (isRefused) refusals.push({ product, error: outcome });
    else if (outcome.ok) matches.push(matchOf(index, outcome, demand));
    else tooWeak++;
  }
  // A configuration that still lacks an input may take any of those that were given.
  if (refusals.some(({ error }) => error.code === 'missing-input'))
    for (const name of Object.keys(demand.situation.inputs)) taken.add(name);
  const used = all.filter(({ assessment: { id, issued } }) =>
    matches.some((match) => match.eta === id && match.issued === issued),
  );
  return {
    matches: matches.sort(byRank),
    loads: given.map(({ name, load }, at) => ({ name, direction: meant[at] ?? null, load })),
    tooWeak,
    otherDirection,
    withoutCapacity: products.length - new Set(candidates.map(({ index }) => index)).size,
    unjudged: unjudgedOf(refusals),
    assumptions: assumptionsOf(demand.situation),
    warnings: [
      ...used.flatMap(({ assessment }) => outOfDateNotice(assessment) ?? []),
      ...(matches.length > 0 ? inputWarnings(all, demand.situation, taken) : []),
    ],
  };
}
