import { groupBy } from '../../schema/group-by.ts';
import type { Assessment, TableRecipe } from '../../schema/types.generated.ts';
import { isNameTable } from '../blocks/annexes.ts';
import { blockSource } from '../blocks/block.ts';
import type { TableBlock } from '../blocks/block.ts';
import type { Extraction, Outcome } from '../extraction.ts';
import { gridOf } from '../grid/grid.ts';
import { glossesOf, meaningOfKeys } from '../recipe/glosses.ts';
import { applyEntry } from '../recipe/applied-entry.ts';
import { entriesByTable } from '../recipe/table-entries.ts';
import type { TableEntries } from '../recipe/table-entries.ts';
import { damagedTables } from '../repair/damage.ts';
import { repairTable } from '../repair/repair-table.ts';
import { plainWords } from '../vocabulary/plain-words.ts';
import { documentKeysOf } from './document-keys.ts';
import type { DocumentKeys } from './document-keys.ts';
import { readerOf } from './grid-values.ts';
import { namesOf } from './labels.ts';
import { reportLostParts, reportStaleEntries, unreadCause } from './losses.ts';
import { readTable, recordTable } from './read-table.ts';
import type { ReadTable } from './read-table.ts';
import { tellApart } from './tell-apart.ts';
import { adoptCaption, contextOf, notesOf } from './surroundings.ts';

function readBlock(
  extraction: Extraction,
  block: TableBlock,
  { own: entry, all }: TableEntries,
  document: DocumentKeys,
  unnamed: string[],
  isDamaged: boolean,
): Outcome | ReadTable {
  const use = (used: TableRecipe): void => void extraction.recipeUse.set(used, 'needed');
  for (const own of all) if (!extraction.recipeUse.has(own)) extraction.recipeUse.set(own, 'needless');
  // Words that stand in a table are needed, even where the repair has taken them for damage.
  const printed = plainWords(block.text);
  for (const gloss of glossesOf(all, use)) if (printed.includes(gloss.words)) gloss.use();
  if (block.exceeded) return { outcome: 'unreadable', reason: block.exceeded };
  if (entry && !entry.grid) use(entry);
  if (entry?.notData || entry?.unreadable)
    return { outcome: entry.notData ? 'not-data' : 'unreadable', reason: entry.reason };
  if (entry?.number !== undefined && entry.number !== block.number)
    [block.number, block.caption] = [entry.number, null];
  const applied = entry && applyEntry(extraction, block, entry);
  const unread = unreadCause(extraction.blocks[block.index + 1]);
  // A grid is for one damaged text. A sound table of a later issue has no need of it.
  const faults = [
    ...(isDamaged || applied?.grid || entry?.formula ? (applied?.faults ?? []) : []),
    ...(isDamaged && applied?.gridFault ? [applied.gridFault] : []),
    ...(unread ? [`A part of the table could not be read: ${unread}`] : []),
  ];
  const gaps = faults.map((message) => ({
    words: null,
    message,
    source: { ...blockSource(block), raw: '' },
  }));
  if (entry && applied?.grid) use(entry);
  if (applied?.next)
    extraction.outcomes.set(applied.next, {
      outcome: 'extracted',
      ...(block.number && { table: block.number }),
    });
  // An entry that lays a table out, or says what its heads mean, is written for the reader itself.
  const needsRepair =
    isDamaged && !entry?.grid && Object.values(entry?.means ?? {}).every((means) => means === 'ignore');
  const repaired = needsRepair ? repairTable(extraction, block, entry) : null;
  if (repaired && !Array.isArray(repaired)) return repaired;
  const grids = repaired ?? [applied?.grid ?? gridOf(block)];
  const notes = notesOf(extraction.blocks, block);
  const names = namesOf(extraction.products);
  const meanings = new Map();
  const reader = readerOf(
    { glosses: glossesOf(all, use), names, brand: document.brand, legend: notes.legend },
    meanings,
  );
  const context = contextOf(extraction.blocks, block, reader.labelOf, (said, isWhole) => {
    if (isWhole) extraction.explainedNotes.add(said);
  });
  // Damaged text has lost headings and labels, so what stands around a table fills in no keys for it.
  const { basis, quantity, unit } = context;
  const said = isDamaged
    ? { ...(basis && { basis }), ...(quantity && { quantity }), ...(unit && { unit }) }
    : context;
  const defaults = all.filter(({ contains, keys }) => !contains && keys);
  defaults.forEach(use);
  const around = Object.assign(said, ...defaults.map(({ keys = {} }) => meaningOfKeys(keys)));
  const [sole, another] =
    extraction.products.length > 0 ? extraction.products.map(({ name }) => name) : document.types;
  const range = {
    names,
    types: document.types,
    unnamed: unnamed.length > 0 || another || !sole ? unnamed : [sole],
  };
  return readTable({
    extraction,
    block,
    entry: applied?.entry,
    notes,
    reader,
    grids,
    setting: { document: needsRepair ? { ...document, supports: [] } : document, range, around },
    gaps,
    meanings,
  });
}

/** Reads each table block that no earlier stage has taken. */
export function readTables(extraction: Extraction, assessment: Assessment): void {
  const blocks = extraction.blocks.filter((block) => block.kind === 'table');
  for (const block of blocks) adoptCaption(extraction.blocks, block);
  const entries = entriesByTable(extraction.recipe.tables ?? [], blocks);
  const document = documentKeysOf(extraction, assessment);
  const damaged = damagedTables(blocks);
  const ofAnnex = groupBy(extraction.products, ({ annex }) => annex);
  const listing = new Set([
    ...blocks.filter(isNameTable).map(({ annex }) => annex),
    ...(extraction.recipe.products ?? []).map(({ annex }) => annex),
  ]);
  const tables = blocks.flatMap((block) => {
    const own = entries.get(block) as TableEntries;
    if (extraction.outcomes.has(block) && !own.own) return [];
    const products = ofAnnex.get(block.annex) ?? [];
    const unnamed = listing.has(block.annex) || products.length === 1 ? products.map(({ name }) => name) : [];
    return [[block, readBlock(extraction, block, own, document, unnamed, damaged.has(block))] as const];
  });
  tellApart(tables.map(([, table]) => ('values' in table ? table.values : [])));
  for (const [block, table] of tables) {
    const outcome = 'values' in table ? recordTable(table) : table;
    extraction.outcomes.set(block, outcome);
  }
  reportLostParts(extraction, blocks);
  reportStaleEntries(extraction);
}
