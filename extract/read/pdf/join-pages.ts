import type { TablePlace } from '../lines.ts';
import { finestEdges, mendCut, repeatedRows, rowsInColumns } from './tables/continued-table.ts';
import type { PageBlock } from './page-blocks.ts';
import { continuesSentence, runTogether } from './paragraphs.ts';
import type { Paragraph } from './paragraphs.ts';
import type { PrintedTable } from './tables/printed-table.ts';

type OnPage<Block> = Block & { page: number };
type TableParts = [OnPage<PrintedTable>, ...OnPage<PrintedTable>[]];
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

function inOneTable(passage: TableParts): OnPage<PrintedTable>[] {
  const edges = finestEdges(passage);
  const parts = passage.map((part) => ({ ...part, rows: rowsInColumns(part, edges) ?? part.rows }));
  parts.reduce((above, below) => {
    mendCut(above, below);
    return below;
  });
  return parts.filter(({ rows }) => rows.length > 0);
}

/**
 * Writes pages as converted texts are written: a paragraph or a table row a line, and a blank line after each
 * block. A form feed starts each page but the first. What runs over a page stays in one piece.
 */
export function joinPages(pages: readonly PageBlock[][]): { text: string; places: TablePlace[] } {
  const passages: Passage[] = [];
  pages.forEach((blocks, page) =>
    blocks.forEach((block, index) => {
      if (index === 0 && carryOn(passages.at(-1), block, page)) return;
      passages.push(block.kind === 'table' ? [{ ...block, page }] : { ...block, page });
    }),
  );
  const lines: string[] = [];
  const places: TablePlace[] = [];
  let current = 0;
  const write = (text: string, page: number): void => {
    lines.push('\f'.repeat(page - current) + text);
    current = page;
  };
  for (const passage of passages) {
    if (!Array.isArray(passage)) write(passage.text, passage.page);
    else {
      for (const { page, box, rows } of inOneTable(passage)) {
        const cells = rows.map((row) => row.map((cell) => cell.box));
        places.push({ page: page + 1, box, line: lines.length + 1, cells });
        for (const row of rows) write(row.map(({ text }) => text).join('\t'), page);
      }
    }
    lines.push('');
  }
  return { text: lines.join('\n'), places };
}
