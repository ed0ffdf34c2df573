import type { RecipeMeaning, Source } from '../../schema/types.generated.ts';
import { sourceOf } from '../blocks/block.ts';
import type { TableBlock } from '../blocks/block.ts';
import { captionTitle } from '../blocks/captions.ts';
import { MERGED_LEFT, MERGED_UP, isSpanMark } from '../read/spans.ts';
import type { Cell } from '../cells/figure.ts';

/** One printed cell. A merged cell is one object, which stands in every place that it spans. */
export interface GridCell {
  text: string;
  source: Source;
  /** Its first column in the printed row, where the table is sound. */
  column?: number;
  /** The value that the repair has read in a damaged cell, with its doubts. The text is then not read again. */
  value?: Cell;
  /** It was typed into a recipe, and so may be a label but no value. */
  isTyped?: boolean;
  /** Keys that a recipe gives a label. They go before whatever is read. */
  keys?: RecipeMeaning;
}

export const isEmpty = ({ text, value, keys }: GridCell): boolean => text === '' && !value && !keys;

/** A table as it was printed. All rows are equally long. */
export interface Grid {
  /** The words of the caption, without its number. */
  caption: string;
  rows: GridCell[][];
  /** Whether merged cells are known. Otherwise an empty cell may be a part of its neighbour. */
  hasSpans: boolean;
  /** Whether it was pieced together from damaged text, where captions are less to be trusted than heads. */
  isRepaired: boolean;
  /** Legible words that the repair could not place. */
  unplaced?: GridCell[];
}

/** Turns `<<` into the cell to its left and `^^` into the cell above, and fills up short rows. */
export function withSpans(printed: readonly (readonly GridCell[])[]): GridCell[][] {
  const width = Math.max(0, ...printed.map(({ length }) => length));
  const rows: GridCell[][] = [];
  for (const cells of printed) {
    const [first] = cells;
    if (!first) continue;
    const row: GridCell[] = [];
    for (let column = 0; column < width; column++) {
      const cell = cells[column] ?? { text: '', source: { ...first.source, raw: '' } };
      const merged =
        cell.text === MERGED_LEFT ? row.at(-1) : cell.text === MERGED_UP && rows.at(-1)?.[column];
      row.push(merged || cell);
    }
    rows.push(row);
  }
  return rows;
}

/** The grid of a sound table. */
export function gridOf({ rows, caption }: TableBlock): Grid {
  const printed = rows.map(({ line, cells }) =>
    cells.map((text, column) => ({ text: text.trim(), source: sourceOf([line], text), column })),
  );
  return {
    caption: caption ? captionTitle(caption) : '',
    rows: withSpans(printed),
    hasSpans: printed.some((cells) => cells.some(({ text }) => isSpanMark(text))),
    isRepaired: false,
  };
}
