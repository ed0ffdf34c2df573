import { groupBy } from '../../schema/group-by.ts';
import type { Assessment, TableRecipe } from '../../schema/types.generated.ts';
import { isNameTable } from '../blocks/annexes.ts';
import { blockSource } from '../blocks/block.ts';
import type { Block, TableBlock } from '../blocks/block.ts';
import { captionTitle } from '../blocks/captions.ts';
import { quote } from '../blocks/quote.ts';
import type { Extraction, Outcome } from '../extraction.ts';
import { gridOf } from '../grid/grid.ts';
import type { Grid } from '../grid/grid.ts';
import { glossesOf, meaningOfKeys } from '../recipe/glosses.ts';
import { layOut } from '../recipe/laid-out-grid.ts';
import { entriesByTable } from '../recipe/table-entries.ts';
import type { TableEntries } from '../recipe/table-entries.ts';
import { documentKeysOf } from './document-keys.ts';
import type { DocumentKeys } from './document-keys.ts';
import { readerOf } from './grid-values.ts';
import { namesOf } from './labels.ts';
import type { Gap } from './layers.ts';
import { readTable, recordTable } from './read-table.ts';
import type { ReadTable } from './read-table.ts';
import { tellApart } from './tell-apart.ts';
import { blocksBeside, contextOf, notesOf } from './surroundings.ts';
import { readOldLayouts, isOcr } from './old-read-tables.ts';

const literal = (words: string): RegExp =>
  new RegExp(words.replace(/[.*+?^${}()|[\]\\/]/g, '\\$&').replace(/\s+/g, '\\s+'));

/** What keeps a recipe's entry from holding for a table as it is printed now. */
function entryGaps(extraction: Extraction, block: TableBlock, entry: TableRecipe | undefined): Gap[] {
  const around = [
    ...blocksBeside(extraction.blocks, block, 1),
    ...blocksBeside(extraction.blocks, block, -1),
  ];
  return (entry?.quotes ?? [])
    .filter((words) => !around.some((other) => quote(extraction, other, literal(words))))
    .map((words) => ({
      words: null,
      message: `The recipe rests on the words "${words}", which the annex no longer has.`,
      source: { ...blockSource(block), raw: '' },
    }));
}

function unreadBelow({ blocks }: Extraction, block: Block): Gap[] {
  const below = blocks[block.index + 1];
  const cause = /^\[unread: (.*)\]$/.exec(below?.text ?? '')?.[1];
  return below && cause
    ? [
        {
          words: null,
          message: `A part of the table could not be read: ${cause}`,
          source: blockSource(below),
        },
      ]
    : [];
}

function readBlock(
  extraction: Extraction,
  block: TableBlock,
  { own: entry, all }: TableEntries,
  document: DocumentKeys,
  unnamed: string[],
): Outcome | ReadTable | (() => Outcome | null) {
  const use = (used: TableRecipe): void => void extraction.recipeUse.set(used, 'needed');
  for (const own of all) if (!extraction.recipeUse.has(own)) extraction.recipeUse.set(own, 'needless');
  if (block.exceeded) return { outcome: 'unreadable', reason: block.exceeded };
  if (entry && !entry.grid) use(entry);
  if (entry?.notData || entry?.unreadable)
    return { outcome: entry.notData ? 'not-data' : 'unreadable', reason: entry.reason };
  if (entry?.number !== undefined && entry.number !== block.number)
    [block.number, block.caption] = [entry.number, null];
  const gaps = [...entryGaps(extraction, block, entry), ...unreadBelow(extraction, block)];
  const plain = gridOf(block);
  const laidOut = entry?.grid && layOut(entry.grid, block.rows);
  let grids: Grid[] = [plain];
  if (entry && laidOut && laidOut.omits === entry.omits) {
    use(entry);
    grids = [
      {
        caption: block.caption ? captionTitle(block.caption) : '',
        rows: laidOut.rows,
        hasSpans: true,
        isRepaired: false,
      },
    ];
  } else if (laidOut && isOcr(extraction)) {
    gaps.push({
      words: null,
      message: `The text that the recipe's grid leaves out has changed. If it still has no bearing, set "omits: ${laidOut.omits}".`,
      source: { ...blockSource(block), raw: '' },
    });
  } else if (isOcr(extraction) && !entry?.means) {
    return () => readOldLayouts(extraction, block, entry);
  }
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
  const defaults = all.filter(({ contains, keys }) => !contains && keys);
  defaults.forEach(use);
  const around = Object.assign(context, ...defaults.map(({ keys = {} }) => meaningOfKeys(keys)));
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
    entry,
    notes,
    reader,
    grids,
    setting: { document, range, around },
    gaps,
    meanings,
  });
}

/** Reads each table block that no earlier stage has taken. */
export function readTables(extraction: Extraction, assessment: Assessment): void {
  const blocks = extraction.blocks.filter((block) => block.kind === 'table');
  const entries = entriesByTable(extraction.recipe.tables ?? [], blocks);
  const document = documentKeysOf(extraction, assessment);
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
    return [[block, readBlock(extraction, block, own, document, unnamed)] as const];
  });
  tellApart(tables.map(([, table]) => ('values' in table ? table.values : [])));
  for (const [block, table] of tables) {
    const outcome = typeof table === 'function' ? table() : 'values' in table ? recordTable(table) : table;
    if (outcome) extraction.outcomes.set(block, outcome);
  }
}
