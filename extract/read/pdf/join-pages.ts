import { finestEdges, mendCutRow, repeatedRows, rowsInColumns } from './continued-table.ts';
import type { PageBlock } from './page.ts';
import { continuesSentence, runTogether } from './paragraphs.ts';
import type { Paragraph } from './paragraphs.ts';
import type { Table } from './table.ts';

type OnPage<Block> = Block & { page: number };
type TableParts = [OnPage<Table>, ...OnPage<Table>[]];
/** A paragraph, or a table with one part for each page that it lies on. */
type Passage = OnPage<Paragraph> | TableParts;

/** Adds a page's first block to the passage that ended the page before, if it continues that. */
function carryOn(passage: Passage | undefined, block: PageBlock, page: number): boolean {
  if (!passage) return false;
  if (!Array.isArray(passage)) {
    if (block.kind === 'table' || passage.page !== page - 1 || !continuesSentence(passage, block.text))
      return false;
    Object.assign(passage, { text: runTogether(passage.text, block.text), runsOn: block.runsOn });
    return true;
  }
  const [start, last = start] = [passage[0], passage.at(-1)];
  if (block.kind !== 'table' || last.page !== page - 1) return false;
  const repeated = repeatedRows({ ...start, openBelow: last.openBelow }, block);
  if (repeated !== null) passage.push({ ...block, rows: block.rows.slice(repeated), page });
  return repeated !== null;
}

function linesOf(passage: Passage): { text: string; page: number }[] {
  if (!Array.isArray(passage)) return [passage];
  const edges = finestEdges(passage);
  const parts = passage.map((part) => ({ ...part, rows: rowsInColumns(part, edges) ?? part.rows }));
  parts.reduce((above, below) => {
    mendCutRow(above, below);
    return below;
  });
  return parts.flatMap(({ rows, page }) => rows.map((row) => ({ text: row.join('\t'), page })));
}

/**
 * Writes pages as converted texts are written: a paragraph or a table row a line, and a blank line after each
 * block. A form feed starts each page but the first. What runs over a page stays in one piece.
 */
export function joinPages(pages: readonly PageBlock[][]): string {
  const passages: Passage[] = [];
  pages.forEach((blocks, page) =>
    blocks.forEach((block, index) => {
      if (index === 0 && carryOn(passages.at(-1), block, page)) return;
      passages.push(block.kind === 'table' ? [{ ...block, page }] : { ...block, page });
    }),
  );
  let current = 0;
  const withFormFeeds = ({ text, page }: { text: string; page: number }): string => {
    const feeds = '\f'.repeat(page - current);
    current = page;
    return `${feeds}${text}\n`;
  };
  return passages.map((passage) => linesOf(passage).map(withFormFeeds).join('')).join('\n');
}
