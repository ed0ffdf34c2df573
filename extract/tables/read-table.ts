import { groupBy } from '../../schema/group-by.ts';
import type { HeadMeaning, Table } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import { blockSource } from '../blocks/block.ts';
import { blocksBeside } from '../blocks/quote.ts';
import { reportDoubtfulReading } from '../doubtful-reading.ts';
import type { Outcome } from '../extraction.ts';
import type { Grid, GridCell } from '../grid/grid.ts';
import { tableFor } from '../records/drafts.ts';
import { reportUnexplained } from '../records/unexplained.ts';
import { addRecords } from './add-records.ts';
import { overAxes, withFormula } from './compose.ts';
import type { TableValue } from './compose.ts';
import { valuesOf } from './grid-values.ts';
import type { TableInHand } from './grid-values.ts';
import { withKeys } from './keyed-values.ts';
import type { KeyedValue, Setting } from './keyed-values.ts';
import type { Gap } from './layers.ts';
import { namesQuantity } from './lines.ts';
import { declareProducts, readProductList } from './products.ts';

export interface TableTask extends TableInHand {
  grids: Grid[];
  setting: Setting;
  /** What stands in the way of all its values. */
  gaps: Gap[];
  meanings: Map<GridCell, HeadMeaning>;
}

/** A formula with terms joins the cells of each point, and one without takes the whole curve. */
function composed(values: TableValue[], { entry }: TableTask): TableValue[] {
  if (!entry?.formula) return overAxes(values);
  const hasTerms = values.some(({ meaning }) => meaning.quantity?.[0] === 'term');
  return hasTerms
    ? overAxes(withFormula(values, entry.formula))
    : withFormula(overAxes(values), entry.formula);
}

function reportGaps(
  { extraction }: TableTask,
  table: Table,
  gaps: readonly (readonly [Gap, readonly string[]])[],
): void {
  // A key that is missing is most likely among the words that are not understood.
  const hasWords = gaps.some(([{ words }]) => words !== null);
  for (const [subject, same] of groupBy(gaps, ([{ words, message }]) => words ?? message)) {
    const [{ words, message }] = same[0];
    const records = unique(same.flatMap(([, ids]) => ids));
    if (words === null && hasWords && records.length === 0) continue;
    const sources = unique(same.map(([{ source }]) => source)).slice(0, 3);
    reportUnexplained(extraction, `${table.id}:${subject}`, {
      message,
      printed: words,
      table: table.id,
      products: table.products,
      records,
      sources,
    });
  }
}

/** A table whose values have their keys. It lists products, or has values, or is not understood. */
export interface ReadTable {
  task: TableTask;
  listed: string[];
  values: KeyedValue[];
}

/** Gives the values of a table's grids their keys. The products that it names are known from here on. */
export function readTable(task: TableTask): ReadTable {
  const { extraction, block, grids, reader, setting } = task;
  const read = grids.map((grid) => valuesOf(task, grid));
  const arrangements = read.flatMap((own) => own.arrangements);
  const labels = arrangements
    .flatMap(({ columns, rows }) => [...columns, ...rows])
    .flatMap((line) => line.labels);
  const all = read.flatMap((own) => own.values);
  const mayStateValues =
    [...all, ...read.map(({ outer }) => outer), ...labels].some(({ meaning }) => namesQuantity(meaning)) ||
    all.some(({ meaning }) => meaning.size ?? meaning.duration ?? setting.around.unit);
  const listed = mayStateValues
    ? []
    : arrangements.flatMap((own) => readProductList(extraction, own, reader, block.annex));
  const values =
    listed.length > 0 ? [] : read.flatMap((own) => withKeys(composed(own.values, task), setting));
  for (const { keys, cell } of values)
    declareProducts(extraction, keys[0]?.products ?? [], block.annex, cell.source);
  return { task, listed, values };
}

/** Adds a table's records, and reports all of it that is not understood. */
export function recordTable({ task, listed, values }: ReadTable): Outcome {
  const { extraction, block, grids, entry } = task;
  const layout =
    listed.length > 0
      ? 'specification'
      : !grids[0]?.isRepaired
        ? 'grid'
        : entry?.grid
          ? 'recipe-grid'
          : 'repaired-grid';
  let table: Table | undefined;
  const tableRecord = (): Table => (table ??= tableFor(extraction, block, layout, entry?.id));
  if (listed.length > 0) {
    if (block.number) tableRecord().products = unique([...tableRecord().products, ...listed]);
    return { outcome: 'extracted', ...(table && { table: table.id }) };
  }
  const { drafts } = extraction;
  const start = (blocksBeside(extraction.blocks, block, -1).at(-1) ?? block).lines[0].number;
  const above = values.some(({ quantity }) => quantity.endsWith('factor'))
    ? drafts.slice(drafts.findLastIndex(({ cell }) => cell.source.line < start || cell.formula) + 1)
    : [];
  const known = drafts.length;
  const ids = addRecords(task, tableRecord, values, above);
  if (entry) reportDoubtfulReading(extraction, entry, drafts.slice(known));
  const records = [...ids.values()].flat();
  const gaps = [
    ...task.gaps.map((gap) => [gap, records] as const),
    ...values.flatMap((value) => value.gaps.map((gap) => [gap, ids.get(value) ?? []] as const)),
  ];
  if (values.length === 0)
    gaps.push([
      {
        words: null,
        message: 'No values were found in the table, and it lists no products.',
        source: { ...blockSource(block), raw: '' },
      },
      [],
    ]);
  if (gaps.length > 0) reportGaps(task, tableRecord(), gaps);
  for (const value of values) {
    for (const note of value.notes)
      extraction.markedNotes.set(note, [
        ...(extraction.markedNotes.get(note) ?? []),
        ...(ids.get(value) ?? []),
      ]);
  }
  if (table && layout === 'grid') table.meanings = [...(table.meanings ?? []), ...task.meanings.values()];
  if (table && entry?.columns) table.columnsFromRecipe = true;
  const leftOver = unique(values.filter((value) => value.keys.length === 0).map(({ cell }) => cell.source));
  const id =
    table?.id ??
    (values.some(({ quantity }) => quantity === 'duration-factor') ? above.at(-1)?.table : undefined);
  const capacities = values.filter(({ quantity }) => quantity === 'capacity');
  const lost = capacities[0]?.cell.lost;
  if (gaps.length === 0 && lost && capacities.every(({ cell }) => cell.reading.kind === 'null'))
    return { outcome: 'unreadable', ...(id && { table: id }), reason: lost };
  const outcome = gaps.length === 0 ? 'extracted' : records.length > 0 ? 'partly-extracted' : 'not-extracted';
  return {
    outcome,
    ...(id && { table: id }),
    ...(gaps[0] && { reason: gaps[0][0].message }),
    ...(records.length > 0 && leftOver.length > 0 && { leftOver }),
  };
}
