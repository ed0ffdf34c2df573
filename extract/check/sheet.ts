import type { Draft } from '../extraction.ts';
import type { Entry } from './entries.ts';
import { seriesOf } from './series.ts';
import type { Series } from './series.ts';
import { entriesOf } from './take-apart.ts';
import { modesOf, tracksOf } from './tracks.ts';
import type { Placed, Track } from './tracks.ts';

/** The capacities of one issue, indexed for the rules. */
export interface Sheet {
  entries: Entry[];
  /** The entries that are not plain numbers. */
  formulas: Entry[];
  /** A series that only repeats another's cells, as R5 may do R4's, is left out. */
  series: Series[];
  /** With those repeats, for a rule that looks series up by their keys. */
  allSeries: Series[];
  modes: Map<Series, Placed[][]>;
  tracks: Track[];
}

export function sheetOf(drafts: readonly Draft[]): Sheet {
  const byCell = entriesOf(drafts);
  const allSeries = seriesOf(drafts, byCell);
  const seen = new Set<Entry>();
  const series = allSeries.filter(({ cells }) => {
    const before = seen.size;
    cells.forEach(({ entry }) => seen.add(entry));
    return seen.size > before;
  });
  const modes = new Map<Series, Placed[][]>();
  const tracks: Track[] = [];
  for (const one of series.filter(({ cells }) => cells.length > 1)) {
    const itsModes = modesOf(one);
    modes.set(one, itsModes);
    tracks.push(...tracksOf(one, itsModes));
  }
  const entries = [...byCell.values()];
  return { entries, formulas: entries.filter(({ plain }) => !plain), series, allSeries, modes, tracks };
}
