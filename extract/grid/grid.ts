import type { RecipeKeys, Source } from '../../schema/types.generated.ts';
import { sourceOf } from '../blocks/block.ts';
import type { TableBlock } from '../blocks/block.ts';
import type { Cell } from '../cells/figure.ts';

/** One printed cell. A merged cell is one object, which stands in every place that it spans. */
export interface GridCell {
  text: string;
  source: Source;
  /** The value that the repair has read in a damaged cell, with its doubts. The text is then not read again. */
  value?: Cell;
  /** Keys that a recipe gives a label. They go before whatever is read. */
  keys?: RecipeKeys;
}

/** A table as it was printed. All rows are equally long. */
export interface Grid {
  /** The words of the caption, number included. */
  caption: string;
  rows: GridCell[][];
  /** Whether merged cells are known. Otherwise an empty cell may be a part of its neighbour. */
  hasSpans: boolean;
  /** Whether it was pieced together from damaged text, where captions are less to be trusted than heads. */
  isRepaired: boolean;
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
      const mergedWith = { '<<': row.at(-1), '^^': rows.at(-1)?.[column] };
      row.push(((cell.text === '<<' || cell.text === '^^') && mergedWith[cell.text]) || cell);
    }
    rows.push(row);
  }
  return rows;
}

/** The grid of a sound table. */
export function gridOf({ rows, caption }: TableBlock): Grid {
  const printed = rows.map(({ line, cells }) =>
    cells.map((text) => ({ text: text.trim(), source: sourceOf([line], text) })),
  );
  return {
    caption: caption?.text ?? '',
    rows: withSpans(printed),
    hasSpans: printed.some((cells) => cells.some(({ text }) => text === '<<' || text === '^^')),
    isRepaired: false,
  };
}
