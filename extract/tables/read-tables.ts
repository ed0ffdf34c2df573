import { groupBy } from '../../schema/group-by.ts';
import type { Assessment } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import { isNameTable } from '../blocks/annexes.ts';
import type { Extraction } from '../extraction.ts';
import { glossesOf } from '../recipe/glosses.ts';
import { entriesByTable } from '../recipe/table-entries.ts';
import type { TableEntries } from '../recipe/table-entries.ts';
import { withholdCitedTables } from '../records/cited-tables.ts';
import { damagedTables } from '../repair/damage.ts';
import { documentKeysOf } from './document-keys.ts';
import { namesOf, wordReader } from './labels.ts';
import type { Lexicon } from './labels.ts';
import { reportLostParts, reportStaleEntries } from './losses.ts';
import { readTable } from './read-table.ts';
import type { ReadTable } from './read-table.ts';
import { recordTable } from './record-table.ts';
import { adoptCaption } from './surroundings.ts';
import { taskFor } from './table-task.ts';
import { tellApart } from './tell-apart.ts';

/** Reads each table block that no earlier stage has taken: first the keys of all values, then their records. */
export function readTables(extraction: Extraction, assessment: Assessment): void {
  const { products, recipe, outcomes } = extraction;
  const blocks = extraction.blocks.filter((block) => block.kind === 'table');
  for (const block of blocks) adoptCaption(extraction.blocks, block);
  const entriesOf = entriesByTable(recipe.tables ?? [], blocks);
  const document = documentKeysOf(extraction, assessment);
  const damaged = damagedTables(blocks);
  const ofAnnex = groupBy(products, ({ annex }) => annex);
  const nameTables = blocks.filter(isNameTable);
  const listing = new Set([...nameTables, ...(recipe.products ?? [])].map(({ annex }) => annex));
  const glosses = glossesOf(recipe.tables ?? [], (entry) => extraction.recipeUse.set(entry, 'needed'));
  const lexiconNow = (): Omit<Lexicon, 'legend'> & { products: number } => {
    const names = namesOf(products);
    return { glosses, names, read: wordReader(names, document.brand), products: products.length };
  };
  let lexicon = lexiconNow();

  /** The annexes in which a table is for one of several products, so that none can be taken to be for all. */
  const singlingOut = new Set<string | null>();

  /** A table that names no product is for those that its annex lists, or for the only one that there is. */
  function unnamedIn(annex: string | null): string[] {
    const own = ofAnnex.get(annex)?.map(({ name }) => name) ?? [];
    if (singlingOut.has(annex)) return [];
    if (listing.has(annex) || own.length === 1) return own;
    if (nameTables.length > 0) return [];
    const all = products.length > 0 ? products.slice(0, 2).map(({ name }) => name) : document.types;
    return all.length === 1 ? all : [];
  }

  let before: ReadTable | undefined;
  const tables = blocks.flatMap((block) => {
    const entries = entriesOf.get(block) as TableEntries;
    if (outcomes.has(block) && !entries.own) return [];
    if (lexicon.products < products.length) lexicon = lexiconNow();
    const task = taskFor(
      extraction,
      { block, entries, isDamaged: damaged.has(block), unnamed: unnamedIn(block.annex) },
      document,
      lexicon,
    );
    if ('outcome' in task) {
      outcomes.set(block, task);
      return [];
    }
    const table = readTable(task, before);
    before = table;
    const named = unique(table.values.flatMap(({ keys }) => keys[0]?.products ?? []));
    if (!damaged.has(block) && named.length === 1 && task.setting.range.unnamed.length > 1)
      singlingOut.add(block.annex);
    return table;
  });
  tellApart(tables.map(({ values }) => values));
  for (const table of tables) outcomes.set(table.task.block, recordTable(table));
  withholdCitedTables(extraction);
  reportLostParts(extraction, blocks);
  reportStaleEntries(extraction);
}
