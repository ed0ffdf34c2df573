import { DURATIONS } from '../../schema/durations.ts';
import type { Duration } from '../../schema/types.generated.ts';
import type { Cell } from '../cells/figure.ts';
import type { Draft } from '../extraction.ts';
import type { Entry } from './entries.ts';
import { groupBy } from '../group-by.ts';

/** The cells that differ in load duration alone. A value that is not given by duration stands alone. */
export interface Series {
  /** The keys of one of its capacities. */
  keys: Draft;
  /** By rising duration factor. A cell merged over durations is there once for each. */
  cells: { duration: Duration | null; entry: Entry }[];
}

type Key = 'pattern' | 'brackets' | 'fastener' | 'force' | 'variant';

const KEYS: readonly Key[] = ['pattern', 'brackets', 'fastener', 'force', 'variant'];

/** Equal for capacities whose keys differ at most in duration and in `ignored`. */
export function keyWithout(keys: Draft, ...ignored: Key[]): string {
  const parts: unknown[] = [keys.product, keys.connection, keys.basis];
  for (const key of KEYS) if (!ignored.includes(key)) parts.push(keys[key]);
  return parts.join('|');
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
  const pairs: [Entry, Entry][] = [];
  for (const { duration, entry } of a.cells) {
    const other = b.cells.find((cell) => cell.duration === duration)?.entry;
    if (other && other !== entry) pairs.push([entry, other]);
  }
  return pairs;
}
