import { groupBy } from '../../schema/group-by.ts';
import type { HeadMeaning, Table } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import { blockSource } from '../blocks/block.ts';
import type { Draft, Outcome } from '../extraction.ts';
import type { Grid, GridCell } from '../grid/grid.ts';
import { tableFor } from '../records/drafts.ts';
import { reportUnexplained } from '../records/unexplained.ts';
import { addRecords } from './add-records.ts';
import { overAxes, withFormula } from './compose.ts';
import type { TableValue } from './compose.ts';
import { valuesOf } from './grid-values.ts';
import type { TableInHand } from './grid-values.ts';
import { withKeys } from './keyed-values.ts';
import type { Setting } from './keyed-values.ts';
import type { Gap } from './layers.ts';
import { namesQuantity } from './lines.ts';
import { readProductList } from './products.ts';

export interface TableTask extends TableInHand {
  grids: Grid[];
  setting: Setting;
  /** The capacities above it in its annex. */
  above: readonly Draft[];
  /** What stands in the way of all its values. */
  gaps: Gap[];
  meanings: Map<GridCell, HeadMeaning>;
}

/** A formula with terms joins the cells of each point, and one without takes the whole curve. */
function composed(values: TableValue[], { entry }: TableTask): TableValue[] {
  if (!entry?.formula) return overAxes(values);
  const hasTerms = values.some(({ meaning }) => meaning.quantity?.[0] === 'term');
  return hasTerms ? overAxes(withFormula(values, entry.formula)) : withFormula(overAxes(values), entry.formula);
}

function reportGaps({ extraction }: TableTask, table: Table, gaps: readonly (readonly [Gap, readonly string[]])[]): void {
  // A key that is missing is most likely among the words that are not understood.
  const hasWords = gaps.some(([{ words }]) => words !== null);
  for (const [subject, same] of groupBy(gaps, ([{ words, message }]) => words ?? message)) {
    const [{ words, message }] = same[0];
    const records = unique(same.flatMap(([, ids]) => ids));
    if (words === null && hasWords && records.length === 0) continue;
    const sources = unique(same.map(([{ source }]) => source)).slice(0, 3);
    reportUnexplained(extraction, `${table.id}:${subject}`, { message, printed: words, table: table.id, products: table.products, records, sources });
  }
}

/** Reads the grids of one table block into records, and reports all of it that is not understood. */
export function readTable(task: TableTask): Outcome {
  const { extraction, block, grids, entry, reader } = task;
  const layout = entry?.grid ? 'recipe-grid' : grids[0]?.isRepaired ? 'repaired-grid' : 'grid';
  let table: Table | undefined;
  const tableRecord = (): Table => (table ??= tableFor(extraction, block, layout, entry?.id));
  const read = grids.map((grid) => valuesOf(task, grid));
  const arrangements = read.flatMap((own) => own.arrangements);
  const labels = arrangements.flatMap(({ columns, rows }) => [...columns, ...rows]).flatMap((line) => line.labels);
  const all = read.flatMap((own) => own.values);
  const statesValues = [...all, ...read.map(({ outer }) => outer)].some(({ meaning }) => namesQuantity(meaning)) || labels.some(({ meaning }) => namesQuantity(meaning));
  const listed = statesValues ? [] : arrangements.flatMap((own) => readProductList(extraction, own, reader, block.annex));
  if (listed.length > 0 && all.every(({ meaning }) => !meaning.size && !meaning.duration) && !task.setting.around.unit) {
    if (block.number) tableRecord().products = unique([...tableRecord().products, ...listed]);
    return { outcome: 'extracted', ...(table && { table: table.id }) };
  }

  const values = read.flatMap((own) => withKeys(composed(own.values, task), task.setting));
  const ids = addRecords(task, tableRecord, values, task.above);
  const records = [...ids.values()].flat();
  const gaps = [...task.gaps.map((gap) => [gap, records] as const), ...values.flatMap((value) => value.gaps.map((gap) => [gap, ids.get(value) ?? []] as const))];
  if (values.length === 0) gaps.push([{ words: null, message: 'No values were found in the table, and it lists no products.', source: { ...blockSource(block), raw: '' } }, []]);
  if (gaps.length > 0) reportGaps(task, tableRecord(), gaps);
  for (const value of values) {
    for (const note of value.notes) extraction.markedNotes.set(note, [...(extraction.markedNotes.get(note) ?? []), ...(ids.get(value) ?? [])]);
  }
  if (table && layout === 'grid') table.meanings = [...(table.meanings ?? []), ...task.meanings.values()];
  if (table && entry?.columns) table.columnsFromRecipe = true;
  const leftOver = unique(values.filter((value) => value.keys.length === 0).map(({ cell }) => cell.source));
  const id = table?.id ?? (values.some(({ quantity }) => quantity === 'duration-factor') ? task.above.at(-1)?.table : undefined);
  const outcome = gaps.length === 0 ? 'extracted' : records.length > 0 ? 'partly-extracted' : 'not-extracted';
  return { outcome, ...(id && { table: id }), ...(gaps[0] && { reason: gaps[0][0].message }), ...(records.length > 0 && leftOver.length > 0 && { leftOver }) };
}
