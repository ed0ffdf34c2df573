import type { Capacity, Direction } from '../../../schema/types.generated.ts';
import { sideOf } from './difference.ts';
import type { Difference } from './difference.ts';
import { mapBoth } from './pairing.ts';
import type { Both } from './pairing.ts';
import type { Topic } from './values.ts';

/** The directions that each of the vaguer ones leaves open. */
const NARROWER: Record<Direction, Direction[]> = {
  lateral: ['along', 'along-bend', 'across', 'towards', 'away'],
  vertical: ['up', 'down'],
  across: ['towards', 'away'],
  along: ['along-bend'],
};

const includes = (vague: Direction | undefined, exact: Direction | undefined): boolean =>
  Object.entries(NARROWER).some(([name, narrower]) => name === vague && narrower.includes(exact ?? ''));

/** A figure for a force that acts another way does not cover the old design, however high it is. */
export function compareDirections(capacities: Both<Capacity>, topic: () => Topic): Difference[] {
  const { old, new: now } = mapBoth(capacities, ({ direction }) => direction);
  if (old === now || includes(now, old)) return [];
  const isTurned = old !== undefined && now !== undefined && !includes(old, now);
  const sides = mapBoth(capacities, ({ direction, source, id, table }) => ({
    ...sideOf(direction ? `direction ${direction}` : 'no direction stated', source),
    id,
    table,
  }));
  return [
    { ...topic(), ...sides, ...(isTurned ? { direction: 'mixed' } : { possible: true, cause: 'unknown' }) },
  ];
}
