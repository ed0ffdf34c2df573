import { DURATIONS } from '../../schema/durations.ts';
import type { Duration } from '../../schema/types.generated.ts';
import type { Cell } from '../cells/figure.ts';
import type { Draft } from '../extraction.ts';
import type { Entry, Term } from './entries.ts';
import { groupBy } from './group-by.ts';

/** The cells that differ in load duration alone. A value that is not given by duration stands alone. */
export interface Series {
  /** The keys of one of its capacities. */
  keys: Draft;
  /** By rising duration factor. A cell merged over durations is there once for each. */
  cells: { duration: Duration | null; entry: Entry }[];
}

type Key = 'pattern' | 'brackets' | 'fastener' | 'force' | 'variant';

/** Equal for capacities whose keys differ at most in duration and in `ignored`. */
export function keyWithout(keys: Draft, ...ignored: Key[]): string {
  const part = (key: Key): unknown => (ignored.includes(key) ? '' : keys[key]);
  return `${keys.product}|${keys.connection}|${keys.basis}|${part('pattern')}|${part('brackets')}|${part('fastener')}|${part('force')}|${part('variant')}`;
}

const rank = ({ duration }: Draft): number => (duration ? DURATIONS.indexOf(duration) : -1);

export function seriesOf(drafts: readonly Draft[], entries: Map<Cell, Entry>): Series[] {
  return [...groupBy(drafts, (draft) => keyWithout(draft) + !draft.duration).values()].map((members) => ({
    keys: members[0],
    cells: members
      .sort((a, b) => rank(a) - rank(b))
      .filter((draft, index) => members[index - 1]?.duration !== draft.duration)
      .map(({ duration, cell }) => ({ duration, entry: entries.get(cell) as Entry })),
  }));
}

/** The cells of two series that stand at the same duration, unless they are one cell. */
export function alongside(a: Series, b: Series): [Entry, Entry][] {
  return a.cells.flatMap(({ duration, entry }) => {
    const other = b.cells.find((cell) => cell.duration === duration)?.entry;
    return other && other !== entry ? [[entry, other] as [Entry, Entry]] : [];
  });
}

/** Tells the failure modes of a cell apart: their lever arms are the same in every cell that has them. */
export function modeOf({ shape, slots }: Term): string {
  if (shape === '#') return shape;
  return shape + slots.map(({ role, figure }) => (role === 'geometry' ? figure.value : '')).join(' ');
}
