import { nameKey } from '../../schema/names.ts';
import type { TableRecipe } from '../../schema/types.generated.ts';
import { blockSource } from '../blocks/block.ts';
import type { TableBlock } from '../blocks/block.ts';
import type { Extraction, Outcome } from '../extraction.ts';
import { gridOf } from '../grid/grid.ts';
import type { Grid } from '../grid/grid.ts';
import { applyEntry } from '../recipe/applied-entry.ts';
import { meaningOfKeys } from '../recipe/glosses.ts';
import type { TableEntries } from '../recipe/table-entries.ts';
import { repairTable } from '../repair/repair-table.ts';
import { plainWords } from '../vocabulary/plain-words.ts';
import type { DocumentKeys } from './document-keys.ts';
import type { Lexicon } from './labels.ts';
import type { Gap } from './layers.ts';
import { unreadCause } from './losses.ts';
import type { TableTask } from './read-table.ts';
import { contextOf, notesOf } from './surroundings.ts';
import { readerOf } from './table-in-hand.ts';

/** What is known of a table block before it is read. */
export interface TableBlockFacts {
  block: TableBlock;
  entries: TableEntries;
  isDamaged: boolean;
  /** The products that it is for if it names none. */
  unnamed: string[];
}

interface Grids extends Pick<TableTask, 'entry' | 'hint'> {
  grids: Grid[];
  faults: string[];
}

/** A table's grids: as its recipe lays them out, as the repair pieces them together, or as they are printed. */
function gridsOf(
  extraction: Extraction,
  { block, entries: { own }, isDamaged }: TableBlockFacts,
): Grids | Outcome {
  const { entry, grid, next, faults = [], gridFault } = own ? applyEntry(extraction, block, own) : {};
  if (own && grid && (isDamaged || !gridFault)) {
    extraction.recipeUse.set(own, 'needed');
    if (next)
      extraction.outcomes.set(next, { outcome: 'extracted', ...(block.number && { table: block.number }) });
    return { entry, grids: [grid], faults: gridFault ? [...faults, gridFault] : faults };
  }
  // An entry that says what the heads mean is written for the table as it is printed.
  const needsRepair = isDamaged && Object.values(own?.means ?? {}).every((means) => means === 'ignore');
  const repaired = needsRepair ? repairTable(extraction, block, own) : null;
  if (repaired && !Array.isArray(repaired)) return repaired;
  // A grid is for one damaged text. A sound table of a later issue has no need of it, nor of the words that it rests on.
  return {
    entry,
    grids: repaired ?? [gridOf(block)],
    faults: gridFault && !own?.formula ? [] : faults,
    hint: gridFault,
  };
}

/** A product that an entry names, and that is neither known nor printed in its table. */
function strangerIn(
  { keys, rows = [], columns = [] }: TableRecipe,
  { products }: Extraction,
  block: TableBlock,
): string | undefined {
  return [keys, ...rows, ...columns]
    .flatMap((own) => own?.products ?? [])
    .find(
      (name) =>
        !products.some((product) => product.name === name) &&
        !nameKey(`${block.caption?.text ?? ''} ${block.text}`).includes(nameKey(name)),
    );
}

/** An entry is needless until something needs it. Words that stand in the table do, even where the repair takes them for damage. */
function noteMatchedEntries(
  { recipeUse }: Extraction,
  { block, entries }: TableBlockFacts,
  glosses: Lexicon['glosses'],
): void {
  for (const entry of entries.all) if (!recipeUse.has(entry)) recipeUse.set(entry, 'needless');
  const isPrinted = (words: string): boolean =>
    block.text.includes(words.slice(0, 8)) && plainWords(block.text).includes(words);
  for (const { entry, words } of glosses)
    if (recipeUse.get(entry) !== 'needed' && isPrinted(words)) recipeUse.set(entry, 'needed');
}

/** Gathers all that the reader needs for a table, unless its outcome is settled without reading it. */
export function taskFor(
  extraction: Extraction,
  facts: TableBlockFacts,
  document: DocumentKeys,
  { names, read, glosses: recipeGlosses }: Omit<Lexicon, 'legend'>,
): TableTask | Outcome {
  const {
    block,
    entries: { own, all },
    isDamaged,
    unnamed,
  } = facts;
  const use = (entry: TableRecipe): void => void extraction.recipeUse.set(entry, 'needed');
  const glosses = recipeGlosses.filter(({ entry }) => all.includes(entry));
  noteMatchedEntries(extraction, facts, glosses);
  if (block.exceeded) return { outcome: 'unreadable', reason: block.exceeded };
  const stranger = own && strangerIn(own, extraction, block);
  if (stranger) extraction.recipeUse.delete(own);
  else if (own && !own.grid) use(own);
  if (own?.notData || own?.unreadable)
    return { outcome: own.notData ? 'not-data' : 'unreadable', reason: own.reason };
  if (own?.number !== undefined && own.number !== block.number)
    [block.number, block.caption] = [own.number, null];
  const laid = gridsOf(extraction, facts);
  if ('outcome' in laid) return laid;

  const { faults, ...grids } = laid;
  const unread = unreadCause(extraction.blocks[block.index + 1]);
  const source = { ...blockSource(block), raw: '' };
  const gaps = [
    ...faults,
    ...(unread ? [`A part of the table could not be read: ${unread}`] : []),
    ...(stranger ? [`The recipe gives the table to ${stranger}, which the ETA does not name.`] : []),
  ].map((message): Gap => ({ words: null, message, source }));
  const notes = notesOf(extraction.blocks, block);
  const meanings: TableTask['meanings'] = new Map();
  const reader = readerOf({ glosses, names, read, legend: notes.legend }, meanings);
  const context = contextOf(extraction, block, reader.labelOf, isDamaged);
  const defaults = all.filter(({ contains, keys }) => !contains && keys);
  defaults.forEach(use);
  const around = Object.assign(context, ...defaults.map(({ keys = {} }) => meaningOfKeys(keys)));
  const setting = {
    document: isDamaged ? { ...document, supports: [] } : document,
    range: { names, types: document.types, unnamed },
    around,
  };
  return { extraction, block, ...grids, notes, reader, setting, gaps, meanings };
}
