import { KMOD } from '../../schema/durations.ts';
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

/** Equal for capacities whose keys differ at most in duration and in `ignored`. */
export function keyWithout(keys: Draft, ...ignored: Key[]): string {
  const { product, connection, pattern, brackets, fastener, force, variant } = keys;
  let key = `${product}|${connection}`;
  if (!ignored.includes('pattern')) key += `|${pattern}`;
  if (!ignored.includes('brackets')) key += `|${brackets}`;
  if (!ignored.includes('fastener')) key += `|${fastener}`;
  if (!ignored.includes('force')) key += `|${force}`;
  return variant.length === 0 || ignored.includes('variant') ? key : `${key}|${variant.join()}`;
}

const kmodOf = ({ duration }: Draft): number => (duration ? KMOD[duration] : 0);

export function seriesOf(drafts: readonly Draft[], entries: Map<Cell, Entry>): Series[] {
  // R3 = R2 would double the work and add nothing.
  const distinct = drafts.filter(
    ({ force, cell }) => force !== 'F3' || entries.get(cell)?.drafts[0].force !== 'F2',
  );
  const groups = groupBy(distinct, (draft) => (draft.duration ? keyWithout(draft) : draft.id));
  return Array.from(groups.values(), (members) => ({
    keys: members[0],
    cells: members
      .sort((a, b) => kmodOf(a) - kmodOf(b))
      .map(({ duration, cell }) => ({ duration, entry: entries.get(cell) as Entry })),
  }));
}

/** The cells of two series that stand at the same duration, unless they are one cell or on another basis. */
export function alongside(a: Series, b: Series): [Entry, Entry][] {
  const pairs: [Entry, Entry][] = [];
  if (a.keys.basis !== b.keys.basis) return pairs;
  for (const { duration, entry } of a.cells) {
    const other = b.cells.find((cell) => cell.duration === duration)?.entry;
    if (other && other !== entry) pairs.push([entry, other]);
  }
  return pairs;
}
