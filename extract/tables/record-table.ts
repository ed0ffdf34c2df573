import { groupBy } from '../../schema/group-by.ts';
import type { Table } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import { blockSource } from '../blocks/block.ts';
import { blocksBeside } from '../blocks/quote.ts';
import { reportDoubtfulReading } from '../doubtful-reading.ts';
import type { Draft, Outcome } from '../extraction.ts';
import { tableFor } from '../records/drafts.ts';
import { reportUnexplained } from '../records/unexplained.ts';
import { addRecords } from './add-records.ts';
import type { KeyedValue } from './keyed-values.ts';
import type { Gap } from './layers.ts';
import type { ReadTable, TableTask } from './read-table.ts';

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

function layoutOf({ task: { grids, entry }, values, listed }: ReadTable): string {
  if (listed.length > 0 && values.length === 0) return 'specification';
  if (!grids[0]?.isRepaired) return 'grid';
  return entry?.grid ? 'recipe-grid' : 'repaired-grid';
}

/** The tabulated capacities above a table in its annex, which its factors are for. */
function capacitiesAbove({ extraction: { blocks, drafts }, block }: TableTask): Draft[] {
  const start = (blocksBeside(blocks, block, -1).at(-1) ?? block).lines[0].number;
  return drafts.slice(drafts.findLastIndex(({ cell }) => cell.source.line < start || cell.formula) + 1);
}

function outcomeOf(values: readonly KeyedValue[], records: number, gap: Gap | undefined): Outcome {
  if (gap) {
    const leftOver = unique(values.filter(({ keys }) => keys.length === 0).map(({ cell }) => cell.source));
    if (records === 0) return { outcome: 'not-extracted', reason: gap.message };
    return { outcome: 'partly-extracted', reason: gap.message, ...(leftOver.length > 0 && { leftOver }) };
  }
  const capacities = values.filter(({ quantity }) => quantity === 'capacity');
  const lost = capacities.every(({ cell }) => cell.reading.kind === 'null') && capacities[0]?.cell.lost;
  return lost ? { outcome: 'unreadable', reason: lost } : { outcome: 'extracted' };
}

/** Adds a table's records, and reports all of it that is not understood. */
export function recordTable(read: ReadTable): Outcome {
  const { task, listed, values } = read;
  const { extraction, block, entry, hint } = task;
  let table: Table | undefined;
  const tableRecord = (): Table => (table ??= tableFor(extraction, block, layoutOf(read), entry?.id));
  if (listed.length > 0 && block.number)
    tableRecord().products = unique([...tableRecord().products, ...listed]);
  const above = values.some(({ quantity }) => quantity.endsWith('factor')) ? capacitiesAbove(task) : [];
  const known = extraction.drafts.length;
  const ids = addRecords(task, tableRecord, values, above);
  if (entry) reportDoubtfulReading(extraction, entry, extraction.drafts.slice(known));

  const records = [...ids.values()].flat();
  const ofTable = (message: string): Gap => ({
    words: null,
    message,
    source: { ...blockSource(block), raw: '' },
  });
  const isEmpty = values.length === 0 && listed.length === 0;
  const gaps = [
    ...[
      ...task.gaps,
      ...(isEmpty ? [ofTable('No values were found in the table, and it lists no products.')] : []),
    ].map((gap) => [gap, records] as const),
    ...values.flatMap((value) => value.gaps.map((gap) => [gap, ids.get(value) ?? []] as const)),
  ];
  if (gaps.length > 0) reportGaps(task, tableRecord(), gaps);
  if (gaps.length > 0 && hint) reportGaps(task, tableRecord(), [[ofTable(hint), []]]);
  for (const [note, marked] of groupBy(
    values.flatMap((value) => value.notes.map((own) => [own, value] as const)),
    ([own]) => own,
  ))
    extraction.markedNotes.set(note, [
      ...(extraction.markedNotes.get(note) ?? []),
      ...marked.flatMap(([, value]) => ids.get(value) ?? []),
    ]);
  if (table?.layout === 'grid') table.meanings = [...(table.meanings ?? []), ...task.meanings.values()];
  if (table && entry?.columns) table.columnsFromRecipe = true;
  const id =
    table?.id ??
    (values.some(({ quantity }) => quantity === 'duration-factor') ? above.at(-1)?.table : undefined);
  return { ...outcomeOf(values, records.length, gaps[0]?.[0]), ...(id && { table: id }) };
}
