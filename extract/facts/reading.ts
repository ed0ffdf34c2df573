import type { Source } from '../../schema/types.generated.ts';
import { sourceOf } from '../blocks/block.ts';
import type { Block, Row, TableBlock } from '../blocks/block.ts';
import { quote } from '../blocks/quote.ts';
import type { Quote } from '../blocks/quote.ts';
import { plainGlyphs, withoutEmphasis } from '../cells/glyphs.ts';
import type { Extraction } from '../extraction.ts';
import { ownText } from '../read/spans.ts';
import { tableFor } from '../records/drafts.ts';

/** A cell or title without the converter's marks and look-alike letters. */
export const plainText = (text: string): string =>
  plainGlyphs(withoutEmphasis(ownText(text)))
    .replace(/^[#*\s]+/, '')
    .replace(/\s+/g, ' ')
    .trim();

export const rowSource = ({ line }: Row): Source => sourceOf([line], line.text);

export const tablesAmong = (blocks: readonly Block[]): TableBlock[] =>
  blocks.filter((block) => block.kind === 'table');

/** The first place among some blocks at which a phrase stands. */
export function quoteFirst(extraction: Extraction, blocks: readonly Block[], phrase: RegExp): Quote | null {
  for (const block of blocks) {
    const found = quote(extraction, block, phrase);
    if (found) return found;
  }
  return null;
}

/** Enters a table block of facts in the ledger, and among the tables if the ETA numbers it. */
export function takeTable(
  extraction: Extraction,
  block: TableBlock,
  layout: string,
  { products = [], leftOver = [] }: { products?: string[]; leftOver?: Row[] } = {},
): void {
  const table = block.number ? tableFor(extraction, block, layout) : null;
  if (table) table.products = [...new Set([...table.products, ...products])];
  extraction.outcomes.set(block, {
    outcome: leftOver.length > 0 ? 'partly-extracted' : 'extracted',
    ...(leftOver.length > 0 && { leftOver: leftOver.map(rowSource) }),
    ...(table && { table: table.id }),
  });
}
