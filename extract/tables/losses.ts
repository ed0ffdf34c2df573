import { unique } from '../../schema/unique.ts';
import { blockSource } from '../blocks/block.ts';
import type { Block, TableBlock } from '../blocks/block.ts';
import { captionParts, printedNumber } from '../blocks/captions.ts';
import type { Extraction } from '../extraction.ts';
import { isUnanswered } from '../recipe/table-entries.ts';
import { reportUnexplained } from '../records/unexplained.ts';

/** What the reader of a PDF saw there and could not read, if the block says so. */
export const unreadCause = (block: Block | undefined): string | undefined =>
  /^\[unread: (.*)\]$/.exec(block?.text ?? '')?.[1];

/** Reports the captions that no table has, and the unread parts of pages that belong to no table. */
export function reportLostParts(extraction: Extraction, tables: readonly TableBlock[]): void {
  const captions = new Set<Block | null>(tables.map(({ caption }) => caption));
  const numbers = new Set(tables.map(({ annex, number }) => `${annex} ${number}`));
  for (const block of extraction.blocks) {
    const parts = block.kind === 'caption' && !captions.has(block) && captionParts(block.text);
    const number = parts && printedNumber(parts);
    const cause = extraction.blocks[block.index - 1]?.kind === 'table' ? undefined : unreadCause(block);
    const isLost = number && !numbers.has(`${block.annex} ${number}`);
    if (!cause && !isLost) continue;
    reportUnexplained(extraction, cause ? `unread:${block.annex ?? 'general'}` : `caption:${number}`, {
      message: cause
        ? `A part of the page could not be read: ${cause}`
        : `Table ${number} has a caption, but no table was found for it.`,
      printed: null,
      products: extraction.products.filter(({ annex }) => annex === block.annex).map(({ name }) => name),
      sources: [{ ...blockSource(block), raw: cause ?? `Table ${number}` }],
    });
  }
}

/**
 * An entry that fits no table any more may have been for one whose words have changed. A formula of its own bears on any
 * table of its annex, and so does any entry where the text is damaged: sound labels that it explained are reported anyway.
 */
export function reportStaleEntries(extraction: Extraction): void {
  const { recipe, recipeUse, tables, drafts, slipModuli } = extraction;
  for (const entry of recipe.tables ?? []) {
    if (recipeUse.has(entry) || recipe.inherited?.has(entry) || isUnanswered(entry)) continue;
    const inAnnex = tables.filter(
      ({ annex, layout }) =>
        (entry.annex ?? annex) === annex && (entry.formula ?? layout === 'repaired-grid'),
    );
    const ids = new Set(inAnnex.map(({ id }) => id));
    const records = [...drafts, ...slipModuli].filter(({ table }) => ids.has(table));
    if (records.length === 0) continue;
    reportUnexplained(extraction, `stale:${entry.annex}:${entry.contains}`, {
      message: `The recipe's entry that quotes "${entry.contains}" fits no table, and may have been for these values.`,
      printed: null,
      products: unique(records.map(({ product }) => product)),
      records: unique(records.map(({ id }) => id)),
      sources: [],
    });
  }
}
