import { groupBy } from '../../../schema/group-by.ts';
import type { Capacity, Change } from '../../../schema/types.generated.ts';
import { keyOf } from '../compute/alignment.ts';
import type { Alignment } from '../compute/alignment.ts';
import type { Difference } from '../compute/difference.ts';
import { AGES, isMatched, latestOf, mapBoth } from '../compute/pairing.ts';
import type { Age, Pair } from '../compute/pairing.ts';

/** The capacities that a change is about; both null if it is about something else. */
export type CapacitiesOf = (change: Change) => Pair<Capacity>;

export function capacityFinder({ issues }: Alignment): CapacitiesOf {
  const byId = mapBoth(issues, ({ capacities }) => new Map(capacities.map((record) => [record.id, record])));
  return (change) => {
    const isCapacity = change.entity === 'capacity' || change.entity === 'status';
    return mapBoth(byId, (records, age) => (isCapacity && records.get(change[age]?.id ?? '')) || null);
  };
}

/** Changes that follow from one printed change. Sets that share a change make one entry. */
type Ties = Change[][];

const ageOf = (change: Change): Age => (change.new ? 'new' : 'old');

function sharing(changes: Change[], keyFor: (change: Change) => string | false): Ties {
  return [...groupBy(changes, keyFor)].flatMap(([key, tied]) => (key === false ? [] : [tied]));
}

/** R2 = R3, a merged cell, or a rule that stands for several products. */
function byPlace(changes: Change[], capacitiesOf: CapacitiesOf): Ties {
  return sharing(changes, (change) => {
    const records = capacitiesOf(change);
    const printed = (age: Age): unknown => [change[age]?.line, records[age]?.source.raw ?? change[age]?.text];
    const isPlaced = latestOf(change).line !== null;
    return isPlaced && keyOf(change.entity, change.cause, printed('old'), printed('new'));
  });
}

/** All that comes or goes with a product. Sizes of one annex come and go together. */
function byProduct(changes: Change[], { products }: Alignment): Ties {
  const annexOf = new Map(
    products
      .filter((pair) => !isMatched(pair))
      .map((pair) => {
        const { name, annex } = latestOf(pair);
        return [name, keyOf(pair.new !== null, annex ?? name)];
      }),
  );
  return sharing(changes, (change) => {
    const [first, ...others] = change.products.map((name) => annexOf.get(name));
    return !isMatched(change) && first !== undefined && others.every((annex) => annex === first) && first;
  });
}

function byPattern(changes: Change[], capacitiesOf: CapacitiesOf): Ties {
  const keyFor = (change: Change): string | false => {
    const id =
      change.entity === 'pattern' ? latestOf(change).id : capacitiesOf(change)[ageOf(change)]?.pattern;
    return !isMatched(change) && keyOf(change.kind, change.cause, id);
  };
  return sharing(changes, keyFor).filter((tied) => tied.some(({ entity }) => entity === 'pattern'));
}

/** Records that a table gained or lost, or that were not read or read otherwise: nobody reads these one by one. */
function byTable(changes: Change[]): Ties {
  return sharing(changes, (change) => {
    const { table } = latestOf(change);
    const { entity, kind, cause, products, reduces } = change;
    if (cause === 'document' && kind === 'changed') return false;
    if (table && entity !== 'sentence') return keyOf(table, cause, cause === 'document' ? kind : reduces);
    const isFigure = ['bolt-factor', 'slip-modulus', 'coefficient', 'duration-factor', 'status'].includes(
      entity,
    );
    return isFigure && keyOf(entity, products, cause, kind, reduces);
  });
}

/** From the whole table down to one column or row of it. */
const SWEEPS: (keyof Capacity)[][] = [
  [],
  ['force'],
  ['product'],
  ['force', 'fastener', 'variant'],
  ['force', 'fastener', 'variant', 'nailing', 'brackets', 'connection'],
  ['product', 'pattern'],
];
const FEWEST_IN_A_SWEEP = 3;

/** A table, column or row in which every value went the same way, as after a new unit or basis. */
function bySweep(changes: Change[], { capacities }: Alignment, capacitiesOf: CapacitiesOf): Ties {
  const changeOf = new Map(
    changes.filter(({ cause }) => cause === 'document').map((change) => [capacitiesOf(change).new, change]),
  );
  const touched = new Set([...changeOf.keys()].map((capacity) => capacity?.table));
  const compared = capacities
    .filter(isMatched)
    .flatMap((pair) => (touched.has(pair.new.table) ? pair.new : []));
  return SWEEPS.flatMap((keys) =>
    [...groupBy(compared, (record) => keyOf(record.table, ...keys.map((key) => record[key]))).values()]
      .filter(
        (all) => new Set(all.map(({ source }) => keyOf(source.line, source.raw))).size >= FEWEST_IN_A_SWEEP,
      )
      .map((all) => all.map((record) => changeOf.get(record)))
      .filter((tied): tied is Change[] =>
        tied.every((change) => change && change.direction === tied[0]?.direction),
      ),
  );
}

/** A formula and the capacities filled in from it, and a note or a revised value and what is withheld for it. */
function byConsequence(judged: Map<Change, Difference>, capacitiesOf: CapacitiesOf): Ties {
  const changes = [...judged.keys()];
  const ofRecord = groupBy(changes, (change) => change.cause !== 'document' && change.new?.id);
  const formulas = new Map(
    changes.filter(({ entity }) => entity === 'formula').map((it) => [it.new?.id, it]),
  );
  const citing = groupBy(
    changes.flatMap((change) => {
      const { old, new: now } = capacitiesOf(change);
      const raised = now?.findings?.filter((id) => !old?.findings?.includes(id)) ?? [];
      return old ? raised.map((id) => ({ id, change })) : [];
    }),
    ({ id }) => id,
  );
  const disputes = [...citing.values()].flatMap((cited) => {
    const all = cited.map(({ change }) => change);
    const revised = all.find(({ cause }) => cause === 'document');
    return revised ? [[revised, ...all.filter(({ cause }) => cause === 'reading')]] : [];
  });
  return [
    ...disputes,
    ...changes.map((change) => {
      const formula = capacitiesOf(change).new?.formula;
      const withheld = judged.get(change)?.withholds?.flatMap((id) => ofRecord.get(id) ?? []) ?? [];
      return [
        change,
        ...withheld,
        ...(formula && formulas.has(formula) ? [formulas.get(formula) as Change] : []),
      ];
    }),
  ];
}

/** A changed paragraph, and what was read from its lines. */
function byParagraph(changes: Change[]): Ties {
  const read = changes.filter(({ entity, cause }) => entity !== 'paragraph' && cause !== 'reading');
  const atLine = mapBoth({ old: read, new: read }, (all, age) => groupBy(all, (change) => change[age]?.line));
  return changes
    .filter(({ entity }) => entity === 'paragraph')
    .map((paragraph) => [
      paragraph,
      ...AGES.flatMap((age) => {
        const { line = null, endLine = line } = paragraph[age] ?? {};
        const length = line === null || endLine === null ? 0 : endLine - line + 1;
        return Array.from({ length }, (_, step) => atLine[age].get((line ?? 0) + step) ?? []).flat();
      }),
    ]);
}

export function tiesOf(
  alignment: Alignment,
  judged: Map<Change, Difference>,
  capacitiesOf: CapacitiesOf,
): Ties {
  const all = [...judged.keys()];
  const withProduct = byProduct(all, alignment);
  const taken = new Set(withProduct.flat());
  const withPattern = byPattern(
    all.filter((change) => !taken.has(change)),
    capacitiesOf,
  );
  for (const change of withPattern.flat()) taken.add(change);
  const consequences = byConsequence(judged, capacitiesOf).filter(({ length }) => length > 1);
  const rest = all.filter((change) => !taken.has(change));
  const explained = new Set(consequences.flat());
  return [
    ...withProduct,
    ...withPattern,
    ...consequences,
    ...byPlace(rest, capacitiesOf),
    ...byTable(rest.filter((change) => !explained.has(change))),
    ...bySweep(rest, alignment, capacitiesOf),
    ...byParagraph(rest),
  ];
}
