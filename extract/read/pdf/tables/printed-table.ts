import { isSpanMark, MERGED_LEFT, MERGED_UP, ownText } from '../../spans.ts';
import { countBelow, turnedBox } from '../geometry.ts';
import type { Box, Marks, Word } from '../geometry.ts';
import { linesOf, turnedLines, uprightWords } from '../text-lines.ts';
import { LOST } from '../unicode.ts';
import { clusters, encloses, heightOf, pairsOf, rulesAt, SAME_BORDER } from './boxes.ts';
import type { FilledCell, FoundTable } from './filled-cells.ts';
import type { Shading } from './shading.ts';
import { singledOut } from './singled-out.ts';
import { withoutLeaders } from './typed-marks.ts';

/** A row and column of a table: a cell's text or a span mark, and the box of the whole cell on the page. */
export interface PrintedCell {
  text: string;
  box: Box;
}

export interface PrintedTable {
  kind: 'table';
  box: Box;
  /** Where each column starts, and where the last one ends. */
  edges: number[];
  /** Uprights part its columns, so their edges are exact. */
  isRuled: boolean;
  rows: PrintedCell[][];
  /** Its uprights end without a rule, as when a page ends in the middle of a row. */
  openBelow: boolean;
}

/** In points: a picture no higher than this may be a line of text. */
const TEXT_HEIGHT = 24;

function nearest(edges: readonly number[], value: number): number {
  const next = countBelow(edges, value, (edge) => edge);
  return value - (edges[next - 1] ?? -Infinity) < (edges[next] ?? Infinity) - value ? next - 1 : next;
}

/** A cell without words may show its value as a picture, or as outlines. A stroke from corner to corner says it has none. */
const showsPicture = (cell: FilledCell, sketches: readonly Box[]): boolean =>
  sketches.some(
    (sketch) =>
      encloses(cell, sketch, 1) &&
      !encloses(sketch, cell, SAME_BORDER) &&
      heightOf(sketch) > 3 &&
      heightOf(sketch) < TEXT_HEIGHT,
  );

function textsOf(table: FoundTable, marks: Marks, shading: Shading): Map<FilledCell, string> {
  const cells = table.cells.map((cell) => ({ cell, words: uprightWords(cell.words, cell.bars, true) }));
  const marked = singledOut(cells, shading);
  const sketches = marks.sketches.filter((sketch) => encloses(table.outline, sketch, 1));
  const withMark = (word: Word): Word =>
    marked.has(word) ? { ...word, text: `<mark>${word.text}</mark>` } : word;
  return new Map(
    cells.map(({ cell, words }) => {
      if (cell.words.length === 0) return [cell, showsPicture(cell, sketches) ? LOST : ''];
      const lines = [...linesOf(words.map(withMark)), ...turnedLines(cell.words)];
      const text = lines
        .map((line) =>
          withoutLeaders(line.words)
            .map((word) => word.text)
            .join(' '),
        )
        .join('\n')
        .replace(/(?<=\p{L}-)\n(?=\p{Ll}{2}|\d+$)/gu, '')
        .replaceAll('\n', ' ')
        .trim();
      return [cell, isSpanMark(text) ? LOST + text : text];
    }),
  );
}

/** The rows of a table, on a page that was turned to read it. */
export function printedTable(table: FoundTable, marks: Marks, shading: Shading, turn: number): PrintedTable {
  const { outline, edges, cells } = table;
  const borders = clusters(
    cells.flatMap(({ top, bottom }) => [top, bottom]),
    (at) => at,
    SAME_BORDER,
  ).flatMap((group) => group.slice(0, 1));
  const rows = pairsOf(borders).map(([top, bottom]) =>
    pairsOf(edges).map(([left, right]): PrintedCell => ({ text: '', box: { left, top, right, bottom } })),
  );
  const texts = [...textsOf(table, marks, shading)].sort(([a], [b]) => a.top - b.top || a.left - b.left);
  for (const [cell, text] of texts) {
    const [row, column] = [
      Math.min(nearest(borders, cell.top), rows.length - 1),
      Math.min(nearest(edges, cell.left), edges.length - 2),
    ];
    rows.slice(row, Math.max(row + 1, nearest(borders, cell.bottom))).forEach((squares, down) =>
      squares.slice(column, Math.max(column + 1, nearest(edges, cell.right))).forEach((square, across) => {
        const own = ownText(square.text);
        square.text =
          down + across === 0 || text === ''
            ? `${own} ${text}`.trim()
            : own || (down > 0 ? MERGED_UP : MERGED_LEFT);
        square.box = cell;
      }),
    );
  }
  const reachesBottom = outline.vertical.filter(({ to }) => to > outline.bottom - SAME_BORDER).length > 1;
  return {
    kind: 'table',
    box: turnedBox(outline, -turn),
    edges,
    isRuled: edges.slice(1, -1).every((edge) => rulesAt(outline.vertical, edge).length > 0),
    rows: rows
      .filter((row) => row.some(({ text }) => ownText(text)))
      .map((row) => row.map(({ text, box }) => ({ text, box: turnedBox(box, -turn) }))),
    openBelow:
      reachesBottom &&
      outline.horizontal.length > rows.length / 2 &&
      rulesAt(outline.horizontal, outline.bottom).length === 0,
  };
}
