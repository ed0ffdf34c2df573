import { groupBy } from '../../../schema/group-by.ts';
import type { Capacity, Change } from '../../../schema/types.generated.ts';
import { keyOf } from '../compute/alignment.ts';
import type { Alignment } from '../compute/alignment.ts';
import { isMatched, latestOf } from '../compute/pairing.ts';
import type { Age } from '../compute/pairing.ts';
import { sharing } from './ties.ts';
import type { CapacitiesOf, Ties } from './ties.ts';

const ageOf = (change: Change): Age => (change.new ? 'new' : 'old');

/** R2 = R3, a merged cell, or a rule that stands for several products. */
export function byPlace(changes: Change[], capacitiesOf: CapacitiesOf): Ties {
  return sharing(changes, (change) => {
    const records = capacitiesOf(change);
    const printed = (age: Age): unknown => [change[age]?.line, records[age]?.source.raw ?? change[age]?.text];
    const isPlaced = latestOf(change).line !== null;
    return isPlaced && keyOf(change.entity, change.cause, printed('old'), printed('new'));
  });
}

/** All that comes or goes with a product. Sizes of one annex come and go together. */
export function byProduct(changes: Change[], { products }: Alignment): Ties {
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

export function byPattern(changes: Change[], capacitiesOf: CapacitiesOf): Ties {
  const keyFor = (change: Change): string | false => {
    const id =
      change.entity === 'pattern' ? latestOf(change).id : capacitiesOf(change)[ageOf(change)]?.pattern;
    return !isMatched(change) && keyOf(change.kind, change.cause, id);
  };
  return sharing(changes, keyFor).filter((tied) => tied.some(({ entity }) => entity === 'pattern'));
}

/** Records that a table gained or lost, or that were not read or read otherwise: nobody reads these one by one. */
export function byTable(changes: Change[]): Ties {
  return sharing(changes, (change) => {
    const { table } = latestOf(change);
    const { entity, kind, cause, products, reduces } = change;
    if (cause === 'document' && kind === 'changed') return false;
    if (table && entity !== 'sentence') return kind === 'changed' ? keyOf(table, cause, reduces) : table;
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
export function bySweep(changes: Change[], { capacities }: Alignment, capacitiesOf: CapacitiesOf): Ties {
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
