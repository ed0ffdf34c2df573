import { groupBy } from '../../../schema/group-by.ts';
import type { Capacity, Change } from '../../../schema/types.generated.ts';
import type { Alignment } from '../compute/alignment.ts';
import { mapBoth } from '../compute/pairing.ts';
import type { Pair } from '../compute/pairing.ts';

/** Changes that follow from one printed change. Sets that share a change make one entry. */
export type Ties = Change[][];

/** Ties the changes that have the same key, unless that is false. */
export function sharing(changes: Change[], keyFor: (change: Change) => string | false): Ties {
  return [...groupBy(changes, keyFor)].flatMap(([key, tied]) => (key === false ? [] : [tied]));
}

/** The capacities that a change is about; both null if it is about something else. */
export type CapacitiesOf = (change: Change) => Pair<Capacity>;

export function capacityFinder({ issues }: Alignment): CapacitiesOf {
  const byId = mapBoth(issues, ({ capacities }) => new Map(capacities.map((record) => [record.id, record])));
  return (change) => {
    const isCapacity = change.entity === 'capacity' || change.entity === 'status';
    return mapBoth(byId, (records, age) => (isCapacity && records.get(change[age]?.id ?? '')) || null);
  };
}
