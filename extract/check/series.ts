import { KMOD } from '../../schema/durations.ts';
import { groupBy } from '../../schema/group-by.ts';
import type { Duration } from '../../schema/types.generated.ts';
import type { Cell } from '../cells/figure.ts';
import type { Draft } from '../extraction.ts';
import type { CheckedCell } from './checked-cell.ts';

interface SeriesRow {
  duration: Duration | null;
  /** 0 without a duration. */
  kmod: number;
  cell: CheckedCell;
}

/** The cells that differ in load duration alone. A value that is not given by duration stands alone. */
export interface Series {
  /** The keys of one of its capacities. */
  keys: Draft;
  /** By rising duration factor. A cell merged over durations is there once for each. */
  rows: SeriesRow[];
}

type KeyName = 'pattern' | 'brackets' | 'fastener' | 'force' | 'variant';

/** Equal for capacities whose keys differ at most in duration and in `ignored`. */
export function keyWithout(keys: Draft, ignored?: KeyName): string {
  return [
    keys.product,
    keys.connection,
    ignored === 'pattern' ? null : keys.pattern,
    ignored === 'brackets' ? null : keys.brackets,
    ignored === 'fastener' ? null : keys.fastener,
    ignored === 'force' ? null : keys.force,
    ignored === 'variant' || keys.variant.length === 0 ? null : keys.variant.join(),
  ].join('|');
}

const isOutOfOrder = ({ kmod }: SeriesRow, index: number, rows: SeriesRow[]): boolean =>
  index > 0 && kmod < (rows[index - 1] as SeriesRow).kmod;

export function seriesOf(drafts: readonly Draft[], cells: Map<Cell, CheckedCell>): Series[] {
  const byKey = new Map<string, Series>();
  drafts.forEach((draft) => {
    const { duration } = draft;
    const cell = cells.get(draft.cell) as CheckedCell;
    // R3 = R2 would double the work and add nothing.
    if (draft.force === 'F3' && cell.drafts[0].force === 'F2') return;
    const key = duration ? keyWithout(draft) : draft.id;
    const parsed = { duration, kmod: duration ? KMOD[duration] : 0, cell };
    const series = byKey.get(key);
    if (series) series.rows.push(parsed);
    else byKey.set(key, { keys: draft, rows: [parsed] });
  });
  const all = [...byKey.values()];
  // Most tables print them in order, and a look costs less than a sort.
  for (const { rows } of all) if (rows.some(isOutOfOrder)) rows.sort((a, b) => a.kmod - b.kmod);
  return all;
}

/** The cells of two series that stand at the same duration, unless they are one cell or on another basis. */
export function alongside(a: Series, b: Series): [CheckedCell, CheckedCell][] {
  const pairs: [CheckedCell, CheckedCell][] = [];
  if (a.keys.basis !== b.keys.basis) return pairs;
  a.rows.forEach(({ duration, cell }) => {
    const other = b.rows.find((parsed) => parsed.duration === duration)?.cell;
    if (other && other !== cell) pairs.push([cell, other]);
  });
  return pairs;
}

/** The cells alongside each other, for every two series that differ only in having `first` or `second` as `key`. */
export function counterparts<K extends 'brackets' | 'force'>(
  series: Series[],
  key: K,
  first: Draft[K],
  second: Draft[K],
): [CheckedCell, CheckedCell][][] {
  const candidates = series.filter(({ keys }) => keys[key] === first || keys[key] === second);
  return [...groupBy(candidates, ({ keys }) => keyWithout(keys, key)).values()].map((group) => {
    const a = group.find(({ keys }) => keys[key] === first);
    const b = group.find(({ keys }) => keys[key] === second);
    return a && b ? alongside(a, b) : [];
  });
}
