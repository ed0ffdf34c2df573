import { isSpanMark, MERGED_LEFT, MERGED_UP, ownText } from '../../spans.ts';
import { countBelow, turnedBox } from '../geometry.ts';
import type { Box, Fill, Rule, Word } from '../geometry.ts';
import { linesOf, turnedLines, uprightWords } from '../text-lines.ts';
import { LOST } from '../unicode.ts';
import { clusters, pairsOf, rulesAt, SAME_BORDER } from './boxes.ts';
import type { FilledCell, FoundTable } from './filled-cells.ts';
import { singledOut } from './singled-out.ts';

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

/** Dots that lead the eye from a label to its values. */
const LEADER = / ?(?:[.…] ?){4,}$/;

function nearest(edges: readonly number[], value: number): number {
  const next = countBelow(edges, value, (edge) => edge);
  return value - (edges[next - 1] ?? -Infinity) < (edges[next] ?? Infinity) - value ? next - 1 : next;
}

/** Where text runs over an upright, nothing shows which of the words on its far side belong to it. */
function overrunCells({ cells, outline }: FoundTable): Set<FilledCell> {
  const overrun = new Set<FilledCell>();
  for (const cell of cells) {
    for (const { left, right, size, baseline, turn } of cell.words) {
      const strikes = ({ at, from, to }: Rule): boolean =>
        at > left + 0.3 * size && at < right - 0.3 * size && from < baseline - 0.5 * size && to > baseline;
      if (turn !== 0 || (left > cell.left && right < cell.right) || !outline.vertical.some(strikes)) continue;
      for (const other of cells) {
        if (other.top < baseline && other.bottom > baseline && other.left < right && other.right > left)
          overrun.add(other);
      }
    }
  }
  return overrun;
}

function textsOf(table: FoundTable, shading: readonly Fill[]): Map<FilledCell, string> {
  const overrun = overrunCells(table);
  const cells = table.cells
    .filter(({ words }) => words.length > 0)
    .map((cell) => ({ cell, words: uprightWords(cell.words, cell.bars, true) }));
  const marked = singledOut(cells, shading);
  const withMark = (word: Word): Word =>
    marked.has(word) ? { ...word, text: `<mark>${word.text}</mark>` } : word;
  return new Map(
    cells.map(({ cell, words }) => {
      const lines = [...linesOf(words.map(withMark)), ...turnedLines(cell.words)];
      const text = lines
        .map((line) => line.text.replace(LEADER, ''))
        .join('\n')
        .replace(/(?<=\p{L}-)\n(?=\p{Ll}{2}|\d+$)/gu, '')
        .replaceAll('\n', ' ')
        .trim();
      return [cell, overrun.has(cell) || isSpanMark(text) ? LOST + text : text];
    }),
  );
}

/** The rows of a table, on a page that was turned to read it. */
export function printedTable(table: FoundTable, shading: readonly Fill[], turn: number): PrintedTable {
  const { outline, edges, cells } = table;
  const borders = clusters(
    cells.flatMap(({ top, bottom }) => [top, bottom]),
    (at) => at,
    SAME_BORDER,
  ).flatMap((group) => group.slice(0, 1));
  const rows = pairsOf(borders).map(([top, bottom]) =>
    pairsOf(edges).map(([left, right]): PrintedCell => ({ text: '', box: { left, top, right, bottom } })),
  );
  const texts = [...textsOf(table, shading)].sort(([a], [b]) => a.top - b.top || a.left - b.left);
  for (const [cell, text] of texts.filter(([, text]) => text !== '')) {
    const [row, column] = [
      Math.min(nearest(borders, cell.top), rows.length - 1),
      Math.min(nearest(edges, cell.left), edges.length - 2),
    ];
    rows.slice(row, Math.max(row + 1, nearest(borders, cell.bottom))).forEach((squares, down) =>
      squares.slice(column, Math.max(column + 1, nearest(edges, cell.right))).forEach((square, across) => {
        const own = ownText(square.text);
        square.text =
          down + across === 0 ? `${own} ${text}`.trim() : own || (down > 0 ? MERGED_UP : MERGED_LEFT);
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
    openBelow: reachesBottom && rulesAt(outline.horizontal, outline.bottom).length === 0,
  };
}
