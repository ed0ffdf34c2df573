import type { Direction } from '../../schema/types.generated.ts';

const IN_WORDS = new Map<Direction, string>([
  ['up', 'upward (uplift)'],
  ['down', 'downward'],
  ['vertical', 'vertically'],
  ['along', 'along the member'],
  ['along-bend', "parallel to the bracket's bend line"],
  ['across', 'across the member, either way'],
  ['towards', 'across the member, towards the connector'],
  ['away', 'across the member, away from the connector'],
  ['lateral', 'sideways'],
  ['normal', "perpendicular to the connector's plates"],
  ['shear', 'as shear in the joint'],
  ['tension', 'as tension in the member'],
  ['compression', 'as compression in the member'],
]);

/** Words that complete "F1 acts ...". */
export const directionText = (direction: Direction | null): string =>
  direction === null
    ? "in a direction that is not stated: see the ETA's drawing"
    : (IN_WORDS.get(direction) ?? direction);

export const isDirection = (word: string): boolean => IN_WORDS.has(word);

const AXES: Partial<Record<Direction, Direction>> = {
  up: 'vertical',
  down: 'vertical',
  'along-bend': 'along',
  towards: 'across',
  away: 'across',
};

/** The line along which a force acts, whichever way. */
export const axisOf = (direction: Direction): Direction => AXES[direction] ?? direction;

/** Whether a capacity in its `own` direction resists a load in the one `asked` for. */
export function resists(own: Direction | null, asked: Direction): boolean {
  if (own === null || axisOf(own) !== axisOf(asked)) return false;
  return own === asked || own === 'across' || axisOf(own) === 'along';
}

export const areOpposite = (a: Direction | null, b: Direction | null): boolean =>
  (a === 'up' && b === 'down') || (a === 'towards' && b === 'away');
