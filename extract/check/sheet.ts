import type { Draft } from '../extraction.ts';
import { entriesOf } from './entries.ts';
import type { Entry } from './entries.ts';
import { seriesOf } from './series.ts';
import type { Series } from './series.ts';
import { modesOf, tracksOf } from './tracks.ts';
import type { Placed, Track } from './tracks.ts';

/** The capacities of one issue, indexed for the rules. */
export interface Sheet {
  entries: Entry[];
  /** A series that only repeats another's cells, as R5 may do R4's, is left out. */
  series: Series[];
  /** With those repeats, for a rule that looks series up by their keys. */
  allSeries: Series[];
  modes: Map<Series, Placed[][]>;
  tracks: Track[];
}

export function sheetOf(drafts: readonly Draft[]): Sheet {
  const entries = entriesOf(drafts);
  const allSeries = seriesOf(drafts, entries);
  const seen = new Set<Entry>();
  const series = allSeries.filter(({ cells }) => {
    const before = seen.size;
    for (const { entry } of cells) seen.add(entry);
    return seen.size > before;
  });
  const modes = new Map(series.filter(({ cells }) => cells.length > 1).map((one) => [one, modesOf(one)]));
  const tracks = [...modes].flatMap(([one, itsModes]) => tracksOf(one, itsModes));
  return { entries: [...entries.values()], series, allSeries, modes, tracks };
}
