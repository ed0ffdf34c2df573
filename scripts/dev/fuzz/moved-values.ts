import { groupBy } from '../../../schema/group-by.ts';
import type { Capacity, Issue } from '../../../schema/types.generated.ts';

const KEYS = ['product', 'brackets', 'connection', 'fastener', 'duration'] as const;

const placeOf = ({ source }: Capacity): string => `${source.line} ${source.raw}`;

/**
 * Values that `damaged` serves under a key which their cell does not have in `intact`. Both have the same line
 * numbers. A key that is merely lost is stated as unknown, and so is not wrong.
 */
export function movedValues(intact: Issue, damaged: Issue): string[] {
  const byPlace = groupBy(intact.capacities, placeOf);
  return damaged.capacities.flatMap((capacity) => {
    const before = capacity.expression === null ? undefined : byPlace.get(placeOf(capacity));
    if (!before) return [];
    const moved = KEYS.find(
      (key) => capacity[key] !== null && !before.some((other) => other[key] === capacity[key]),
    );
    return moved
      ? `${moved} ${before[0][moved]} became ${capacity[moved]} on line ${capacity.source.line}`
      : [];
  });
}
