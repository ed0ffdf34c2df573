import { DURATIONS } from '../../../schema/durations.ts';
import { groupBy } from '../../../schema/group-by.ts';
import type { Duration, RecipeKeys } from '../../../schema/types.generated.ts';
import { sourceOf } from '../../blocks/block.ts';
import type { TableBlock } from '../../blocks/block.ts';
import { blocksBeside, notesBelow, quote } from '../../blocks/quote.ts';
import type { Cell } from '../../cells/figure.ts';
import { addFinding } from '../../extraction.ts';
import type { Extraction } from '../../extraction.ts';
import { sizesIn } from '../../vocabulary/mentions.ts';
import { textOfRows } from '../labels.ts';
import type { MendedLabel, Panel } from '../panel.ts';
import { tableKeys } from '../table-keys.ts';
import { alignRows } from './align.ts';
import { columnKinds, forceColumnsOf, looksLikeFormula } from './columns.ts';
import type { ColumnKind, ForceColumn } from './columns.ts';
import { readFormulaColumns } from './formula-column.ts';
import { hasWaneValues, readNumberColumn, readWaneColumn } from './number-column.ts';
import { partsOf } from './parts.ts';
import { durationRunsOf } from './duration-runs.ts';
import type { DurationRun } from './duration-runs.ts';
import { areUndeclared, tornCellsOf } from './torn-cell.ts';

interface DurationTable {
  keys: RecipeKeys;
  columns: ForceColumn[];
  kinds: ColumnKind[];
  runs: DurationRun[];
  /** Set where the table is for one duration only. */
  duration: Duration | undefined;
  waneIsNoted: boolean;
}

const isUplift = (column?: ForceColumn): boolean => column?.keys.forces?.join() === 'F1';

const durationTablesBeside = ({ blocks }: Extraction, block: TableBlock, step: 1 | -1): TableBlock[] =>
  blocksBeside(blocks, block, step).filter(
    (other): other is TableBlock =>
      other.kind === 'table' && other.text.includes('ration') && !other.text.includes('multiply'),
  );

/** A head that has lost its duration or its nailing takes them from the tables above, as far back as `reach`. */
function durationTable(
  extraction: Extraction,
  block: TableBlock,
  brackets: number | undefined,
  reach: number,
): DurationTable | null {
  const parts = partsOf(block);
  if (!parts) return null;
  const rows = parts.stretches.flatMap((stretch) => stretch.rows);
  const columns = forceColumnsOf({
    rows: parts.head,
    width: parts.width,
    hasFormulas: (column) => rows.some(({ fragments }) => looksLikeFormula(fragments[column]?.text ?? '')),
    sizesNearby: () =>
      ([-1, 1] as const)
        .flatMap((step) => durationTablesBeside(extraction, block, step))
        .map(({ text }) => sizesIn(text)),
  });
  if (!columns) return null;
  const tableAbove = (): DurationTable | null | undefined => {
    const [above] = reach > 0 ? durationTablesBeside(extraction, block, -1) : [];
    return above && durationTable(extraction, above, undefined, reach - 1);
  };
  let duration = parts.duration;
  const above = parts.offset === 0 && !duration ? tableAbove() : undefined;
  duration ??= above?.duration && DURATIONS[DURATIONS.indexOf(above.duration) + 1];
  if (parts.offset === 0 && !duration) return null;

  const keys = tableKeys(extraction, block, textOfRows(parts.head));
  const kinds = columnKinds(rows, columns, brackets ?? keys.brackets);
  const waneIsNoted = notesBelow(extraction, block).some((note) =>
    quote(extraction, note, /gr[ae]y square/i),
  );
  alignRows(rows, kinds, (column) => waneIsNoted && isUplift(columns[column]));
  const runs = durationRunsOf(parts, columns, kinds, duration);
  const mayInherit = (duration ?? !columns[0]?.keys.fasteners) && runs.some((own) => !own.keys.nailing);
  const model = mayInherit ? (above ?? tableAbove()) : undefined;
  if (duration ? model?.duration : model?.runs.length === runs.length) {
    runs.forEach((own, index) => {
      if (!own.keys.nailing) own.keys = { ...model?.runs[index]?.keys, ...own.keys };
    });
  }
  return runs.length > 0 ? { keys, columns, kinds, runs, duration, waneIsNoted } : null;
}

/**
 * Uplift has a lever arm f on one bracket only, and two brackets take F4 and F5 alike (annex C2 of ETA-06/0106).
 * Heads and captions are copied from table to table, so the columns overrule them.
 */
function bracketsByColumns(
  extraction: Extraction,
  block: TableBlock,
  { keys, columns, kinds }: DurationTable,
): RecipeKeys {
  const uplift = kinds[columns.findIndex(isUplift)];
  const isPair = uplift && columns.some((column) => column.keys.forces?.join() === 'F4,F5');
  const brackets = uplift === 'formulas' ? 1 : isPair && 2;
  if (!brackets || columns.some((column) => column.keys.brackets)) return {};
  if (keys.brackets && keys.brackets !== brackets) {
    addFinding(extraction, `${keys.products?.join()}:${block.number}`, {
      rule: 'bracket-count',
      severity: 'oddity',
      message: `The table is labelled for ${keys.brackets} bracket(s), but its columns are those for ${brackets}, and it is served as such.`,
      table: block.number,
      products: keys.products ?? [],
      sources: [sourceOf([block.lines[0]], block.lines[0].text)],
      printed: String(keys.brackets),
      expected: String(brackets),
      unsafe: keys.brackets < brackets,
    });
  }
  return { brackets };
}

/** The columns of a run, each with a cell for each duration. A column that holds two values in each cell becomes two. */
function readColumns(
  { columns, kinds, waneIsNoted }: DurationTable,
  { groups }: DurationRun,
): (MendedLabel & { cells: Cell[] })[] {
  return [...groupBy(columns.keys(), (place) => columns[place]?.group).values()].flatMap((places) => {
    const [first] = places;
    const torn = places.map((place) => tornCellsOf(groups, place));
    const column = (cells: Cell[], index: number, more?: RecipeKeys): MendedLabel & { cells: Cell[] } => ({
      keys: { ...columns[first + index]?.keys, ...more },
      place: first + index,
      cells,
    });
    if (areUndeclared(torn)) return [];
    if (kinds[first] === 'formulas')
      return readFormulaColumns(torn).map((cells, index) => column(cells, index));
    if (!isUplift(columns[first]) || !hasWaneValues(torn, waneIsNoted))
      return torn.map((own, index) => column(readNumberColumn(own), index));
    return torn
      .map(readWaneColumn)
      .flatMap(({ plain, wane }, index) => [
        column(plain, index),
        column(wane, index, { variant: ['wane'] }),
      ]);
  });
}

/** Tables whose rows are load durations, and tables for one duration whose cells are stacked formulas. */
export function byDuration(extraction: Extraction, block: TableBlock, given?: RecipeKeys): Panel[] | null {
  const table = durationTable(extraction, block, given?.brackets, DURATIONS.length - 1);
  if (!table) return partsOf(block) && [];
  const keys = { ...table.keys, ...bracketsByColumns(extraction, block, table) };
  return table.runs.map((run, place) => {
    const columns = readColumns(table, run);
    const rows = run.groups.map(({ duration }, row) => ({
      keys: { duration },
      place,
      cells: columns.map(({ cells }) => cells[row]),
    }));
    return { keys: { ...keys, ...run.keys }, columns, rows, isByColumn: true };
  });
}
