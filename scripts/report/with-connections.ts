import { listedConnections } from '../../dataset/evaluate/filters.ts';
import { inScope } from '../../schema/scope.ts';
import type { Capacity, Issue } from '../../schema/types.generated.ts';

/** A capacity that names no connection stands once for each that a condition gives it. */
export function withConnections({
  capacities,
  conditions,
}: Pick<Issue, 'capacities' | 'conditions'>): Capacity[] {
  const naming = conditions.filter(({ code }) => code === 'for-connection');
  return capacities.flatMap((capacity) => {
    const named = capacity.connection === null ? naming.filter(({ scope }) => inScope(scope, capacity)) : [];
    return named.length > 0
      ? named.flatMap(listedConnections).map((connection) => ({ ...capacity, connection }))
      : capacity;
  });
}
