import { DURATIONS } from '../../../schema/durations.ts';
import type { Duration, TableRecipe } from '../../../schema/types.generated.ts';
import type { Block, TableBlock } from '../../blocks/block.ts';
import { notesBelow, quote } from '../../blocks/quote.ts';
import type { Cell } from '../../cells/figure.ts';
import { sizesIn, squeezed } from '../../cells/labels.ts';
import type { Extraction, Outcome } from '../../extraction.ts';
import { connectionOfFigure } from '../../facts/pattern-lookup.ts';
import { tableKeys, withRecipe } from '../context.ts';
import { addSeries, mergeKeys, tableFor } from '../../records/drafts.ts';
import type { Keys } from '../../records/drafts.ts';
import type { Layout } from '../layout.ts';
import { alignRows } from './align.ts';
import { leavesOutKmod, noteBasis, safeBasis } from './basis.ts';
import { bracketsByStructure, settleBrackets } from './brackets.ts';
import { columnKinds, looksLikeFormula } from './column-kinds.ts';
import type { ColumnKind } from './column-kinds.ts';
import { columnsOf } from './columns.ts';
import type { Column } from './columns.ts';
import { gridOf } from './grid.ts';
import type { Grid } from './grid.ts';
import { readSection } from './read-section.ts';
import { groupRows } from './row-groups.ts';
import { sectionKeys } from './section-keys.ts';
import type { Section } from './section-keys.ts';

/** What a table lends to the one below it, whose head may have lost it. */
interface Lent {
  annex: string | null;
  duration?: Duration;
  sections: Keys[];
}

const NEARBY_BLOCKS = 40;

const lentBy = new WeakMap<Extraction, Lent>();

/** The duration of a table that is for one only: as its head prints it, else the next after the table above. */
function soleDuration(grid: Grid, above: Lent | undefined): Duration | undefined {
  const printed = /uration: ?([PLMSI])\b/.exec(grid.head[0]?.line.text ?? '')?.[1] as Duration | undefined;
  return printed ?? (above?.duration && DURATIONS[DURATIONS.indexOf(above.duration) + 1]);
}

function sectionsOf(
  grid: Grid,
  columns: Column[],
  kinds: ColumnKind[],
  duration: Duration | undefined,
): Section[] {
  if (duration) return grid.stretches.map(({ heading, rows }) => ({ heading, groups: [{ duration, rows }] }));
  const labels = grid.stretches.flatMap(({ rows }) => rows.flatMap((row) => row.duration ?? []));
  const cycle =
    labels.slice(0, 2).join('') === 'SM' && !labels.includes('P') ? labels.slice(0, 2) : DURATIONS;
  const numeric = kinds.flatMap((kind, column) => (kind === 'numbers' ? column : []));
  const lateral = numeric.filter((column) => columns[column]?.keys.forces?.includes('F2'));
  return grid.stretches.flatMap(({ heading, rows }) =>
    groupRows(rows, cycle, kinds, lateral.length > 0 ? lateral : numeric).map((groups) => ({
      heading,
      groups,
    })),
  );
}

function sizesNearby({ blocks }: Extraction, block: TableBlock): string[][] {
  const distance = ({ index }: Block): number => (index < block.index ? block.index - index : index);
  return blocks
    .slice(Math.max(0, block.index - NEARBY_BLOCKS), block.index + NEARBY_BLOCKS)
    .filter(
      (other) => other.kind === 'table' && other.annex === block.annex && other.text.includes('uration'),
    )
    .sort((a, b) => distance(a) - distance(b))
    .map(({ text }) => sizesIn(text));
}

function connectionKeys(extraction: Extraction, { figure }: Keys): Keys {
  const connection = figure && connectionOfFigure(extraction, figure);
  return connection ? { connections: [connection] } : {};
}

function read(extraction: Extraction, block: TableBlock, recipe: TableRecipe | undefined): Outcome | null {
  const grid = gridOf(block);
  if (!grid) return null;
  const above = lentBy.get(extraction)?.annex === block.annex ? lentBy.get(extraction) : undefined;
  const rows = grid.stretches.flatMap((stretch) => stretch.rows);
  const hasFormulas = (column: number): boolean =>
    rows.some(({ fragments }) => looksLikeFormula(fragments[column]?.text ?? ''));
  const columns = columnsOf({
    rows: grid.head,
    width: grid.width,
    hasFormulas,
    sizesNearby: () => sizesNearby(extraction, block),
  });
  const duration = grid.offset === 0 ? soleDuration(grid, above) : undefined;
  if (!columns || (grid.offset === 0 && !duration)) return null;

  const head = grid.head.map(({ line }) => line.text).join('\n');
  const common = tableKeys(extraction, block, head);
  const kinds = columnKinds(rows, columns, recipe?.keys?.brackets ?? common.brackets);
  const waneIsNoted = notesBelow(extraction, block).some((note) => quote(extraction, note, /gr[ae]y square/));
  alignRows(rows, kinds, (column) => waneIsNoted && columns[column]?.keys.forces?.join() === 'F1');
  const sections = sectionsOf(grid, columns, kinds, duration);
  if (sections.length === 0) return null;

  if (!mergeKeys(common, recipe?.keys, recipe?.rows?.[0], recipe?.columns?.[0]).products?.length) {
    return { outcome: 'unreadable', reason: 'The text does not show which products it is for.' };
  }
  const table = tableFor(extraction, block, 'by-duration');
  const brackets = settleBrackets(extraction, block, common, bracketsByStructure(columns, kinds));
  const labels = sections.map((section, index) => {
    const own = sectionKeys(block, grid, section);
    const isAlike = duration
      ? above?.duration
      : !columns[0]?.keys.fasteners && above?.sections.length === sections.length;
    return isAlike && !own.nailing ? { ...above?.sections[index], ...own } : own;
  });
  sections.forEach(({ groups }, row) => {
    const allSeries = readSection(groups, columns, kinds, waneIsNoted);
    const kmodLeftOut = leavesOutKmod(allSeries, columns);
    for (const { column, wane, cells } of allSeries) {
      const own = mergeKeys(labels[row], columns[column]?.keys, wane ? { variant: ['wane'] } : {});
      const read = mergeKeys(connectionKeys(extraction, own), common, brackets, own);
      const lacksKmod = kmodLeftOut && kinds[column] === 'numbers';
      const keyed = groups.map(({ duration }, index) => ({
        cell: cells[index] as Cell,
        duration,
        basis: lacksKmod ? safeBasis(duration) : 'modified',
      }));
      addSeries(extraction, table, withRecipe(extraction, recipe, read, { row, column }), keyed);
    }
    if (row === 0) noteBasis(extraction, table, block, squeezed(head), kmodLeftOut);
  });
  lentBy.set(extraction, { annex: block.annex, duration, sections: labels });
  return { outcome: 'extracted', table: table.id };
}

/** Tables whose rows are load durations, and tables for one duration whose cells are stacked formulas. */
export const byDuration: Layout = { name: 'by-duration', read };
