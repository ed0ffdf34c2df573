import { keyOf } from '../../dataset/diff/compute/alignment.ts';
import type { Alignment } from '../../dataset/diff/compute/alignment.ts';
import { sideOf } from '../../dataset/diff/compute/difference.ts';
import type { Difference } from '../../dataset/diff/compute/difference.ts';
import { isMatched, mapBoth, pairUp } from '../../dataset/diff/compute/pairing.ts';
import type { Both } from '../../dataset/diff/compute/pairing.ts';
import { annexSuccessors } from '../../dataset/diff/compute/unread-tables.ts';
import type { Block } from '../../extract/blocks/block.ts';
import { comparableWords } from './wording.ts';

interface PrintedRow {
  /** As the new issue names it. */
  annex: string | null;
  table: string | null;
  page: number | null;
  line: number;
  text: string;
  cells: string[];
}

/** With fewer other cells, two rows may be alike by chance. */
const FEWEST_SAME_CELLS = 2;

const withoutFigures = (cell: string): string => cell.replace(/\d[\d.,]*/g, '#');

function differInOneFigure({ old, new: now }: Both<PrintedRow>): boolean {
  const differing = old.cells.filter((cell, column) => cell !== now.cells[column]);
  return differing.length === 1 && old.cells.filter(Boolean).length > FEWEST_SAME_CELLS;
}

/**
 * A table that was read may hold more than its records do, as a second list of holes. A row that is the same but for
 * the figures of one cell has been revised, whether a record shows it or not. Rows that are laid out anew are left to
 * the records.
 */
export function changedRows(alignment: Alignment, blocks: Both<Block[]>): Difference[] {
  const successors = annexSuccessors(alignment);
  const rows = mapBoth(blocks, (side, age) => {
    const read = alignment.issues[age].ledger.filter(
      ({ outcome }) => outcome === 'extracted' || outcome === 'partly-extracted',
    );
    const tables = new Map(read.map(({ line, table }) => [line, table]));
    return side
      .filter(({ kind, lines }) => kind === 'table' && tables.has(lines[0].number))
      .flatMap(({ annex, lines }) =>
        lines.map(({ number, page, text }): PrintedRow => ({
          annex: age === 'old' ? (successors.get(annex) ?? annex) : annex,
          table: tables.get(lines[0].number) ?? null,
          page,
          line: number,
          text: text.replaceAll('\t', ' | '),
          cells: text.split('\t').map((cell) => comparableWords(cell).join(' ')),
        })),
      );
  });
  const productsOf = new Map(alignment.issues.new.tables.map(({ id, products }) => [id, products]));
  return pairUp(
    rows,
    ({ annex, table, cells }) => keyOf(annex, table, cells),
    ({ annex, cells }) => keyOf(annex, cells),
    ({ annex, table, cells }) => keyOf(annex, table, cells.map(withoutFigures)),
  )
    .filter(isMatched)
    .filter(differInOneFigure)
    .map((pair) => ({
      entity: 'paragraph',
      subject: 'a row of a table, in a cell that gives no record',
      products: productsOf.get(pair.new.table ?? '') ?? [],
      possible: true,
      ...mapBoth(pair, ({ text, table, ...place }) => ({ ...sideOf(text, place), ...(table && { table }) })),
    }));
}
