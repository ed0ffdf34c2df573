import { groupBy } from '../../schema/group-by.ts';
import { nameKey } from '../../schema/names.ts';
import type { Issue } from '../../schema/types.generated.ts';
import { outOfDateNotice } from '../notice.ts';
import { attempt, EvaluationError } from './error.ts';
import type { RefusalCode } from './error.ts';
import { connectionKey, filtersOf } from './filters.ts';
import { productsOf } from './issue-index.ts';
import type { ProductIndex } from './issue-index.ts';
import { judge } from './judge.ts';
import type { Demand, Judgement } from './judge.ts';
import { actingLoads } from './loads.ts';
import type { Loads } from './loads.ts';
import { fastenersIn } from './offers.ts';
import type { SelectQuery } from './query.ts';
import { configurationOf } from './remarks.ts';
import type { Match, SelectResult, Unjudged } from './results.ts';
import { needsDuration } from './rows.ts';
import { readTags, setupsFor, tagsOf } from './setups.ts';
import type { Setup } from './setups.ts';
import { assumptionsOf, readSituation } from './situation.ts';
import { forceKey } from './spelling.ts';

const REASONS: Partial<Record<RefusalCode, string>> = {
  withheld: 'a value is withheld',
  'not-declared': 'no value is declared for this case',
  'out-of-range': 'outside the range of the ETA',
  'not-covered': 'not covered by the ETA',
  'missing-rule': 'the dataset holds no rule',
};

function reasonOf({ code, option, choices, message }: EvaluationError): string {
  if (code === 'missing-input') return `needs ${choices.join(', ')}`;
  const reason = REASONS[code];
  const subject =
    option === 'inputs'
      ? choices.join(', ')
      : option?.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`);
  return reason ? `${reason}${subject && code !== 'withheld' ? ` (${subject})` : ''}` : message;
}

function productsIn(issues: readonly Issue[], part: string | undefined): ProductIndex[] {
  const all = issues.flatMap((issue) => [...productsOf(issue).values()]);
  if (part === undefined) return all;
  const named = all.filter(({ product }) =>
    [product.name, product.family ?? '', ...product.aliases.map(({ name }) => name)].some((name) =>
      nameKey(name).includes(nameKey(part)),
    ),
  );
  if (named.length > 0) return named;
  throw new EvaluationError('unknown-product', `No product's name holds "${part}".`, 'product');
}

function loadsOn(products: ProductIndex[], given: SelectQuery['loads']): Loads {
  const forces = [...new Set(products.flatMap(({ rows }) => [...rows.keys()]))].sort();
  const named = actingLoads(given).map(([asked, load]): [string, number] => {
    const force = forces.find((known) => forceKey(known) === forceKey(asked));
    if (force) return [force, load];
    throw new EvaluationError(
      'not-declared',
      `No product has a capacity for ${asked}. The forces are ${forces.join(', ')}.`,
      'loads',
      forces,
    );
  });
  return new Map(named);
}

/** A misspelt filter would otherwise pass for a search that found nothing. */
function checkConnection(issues: readonly Issue[], asked: SelectQuery['connection']): void {
  if (!asked) return;
  const connections = new Set<string | null>();
  for (const { capacities } of issues) for (const { connection } of capacities) connections.add(connection);
  const known = [...connections].filter((connection) => connection !== null).sort();
  if (known.length === 0 || known.some((connection) => connectionKey(connection) === connectionKey(asked)))
    return;
  const message = `No product has a capacity for the connection "${asked}". The connections are ${known.join(', ')}.`;
  throw new EvaluationError('not-declared', message, 'connection', known);
}

/** A list has no room for warnings, so what would need one is not judged. */
function judgeComparable(index: ProductIndex, setup: Setup, demand: Demand): Judgement {
  if (setup.connection === null && demand.filters.some(({ key }) => key === 'connection')) {
    throw new EvaluationError('ambiguous', 'the dataset names no connection', 'connection');
  }
  const judgement = judge(index, setup, demand, true);
  if (judgement.checked.every(({ resistance }) => resistance.unit === 'kN')) return judgement;
  throw new EvaluationError('invalid-input', 'its capacity is not a force in kN', 'loads');
}

function matchOf(index: ProductIndex, { setup, utilisation }: Judgement, { situation }: Demand): Match {
  const each = fastenersIn(setup.nailing);
  return Object.assign(configurationOf(index, setup, situation), {
    fasteners: each && each * (setup.brackets ?? 1),
    utilisation,
  });
}

function summarise(refusals: { product: string; error: EvaluationError }[]): Unjudged[] {
  return Array.from(
    groupBy(refusals, ({ error }) => reasonOf(error)),
    ([reason, group]) => ({
      code: group[0]?.error.code as RefusalCode,
      reason,
      count: group.length,
      products: [...new Set(group.map(({ product }) => product))],
    }),
  ).sort((a, b) => b.count - a.count);
}

const UNCOUNTED = Number.MAX_SAFE_INTEGER;

/** Every configuration that carries the loads: fewest fasteners first, and among those the least utilised. */
export function select(issues: Issue | readonly Issue[], query: SelectQuery): SelectResult {
  const all = [issues].flat();
  const products = productsIn(all, query.product);
  const situation = readSituation(
    query,
    all.flatMap(({ inputs }) => inputs),
  );
  const tags = readTags(query.variant, () => products.flatMap(tagsOf));
  const demand = { loads: loadsOn(products, query.loads), filters: filtersOf(query), tags, situation };
  checkConnection(all, query.connection);
  if (situation.duration === null) throw needsDuration();
  const forces = [...demand.loads.keys()].sort();
  const matches: Match[] = [];
  const refusals: { product: string; error: EvaluationError }[] = [];
  let [tooWeak, withoutCapacity] = [0, 0];
  for (const index of products) {
    const setups = setupsFor(index, forces, demand.filters, tags);
    if (setups.length === 0) withoutCapacity++;
    for (const setup of setups) {
      const outcome = attempt(() => judgeComparable(index, setup, demand));
      if (outcome instanceof EvaluationError) refusals.push({ product: index.product.name, error: outcome });
      else if (outcome.ok) matches.push(matchOf(index, outcome, demand));
      else tooWeak++;
    }
  }
  matches.sort(
    (a, b) => (a.fasteners ?? UNCOUNTED) - (b.fasteners ?? UNCOUNTED) || a.utilisation - b.utilisation,
  );
  const used = all.filter(({ assessment: { id, issued } }) =>
    matches.some((match) => match.eta === id && match.issued === issued),
  );
  const warnings = used.flatMap(({ assessment }) => outOfDateNotice(assessment) ?? []);
  return {
    matches,
    tooWeak,
    withoutCapacity,
    unjudged: summarise(refusals),
    assumptions: assumptionsOf(situation),
    warnings,
  };
}
