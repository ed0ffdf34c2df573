import { MERGED_LEFT, MERGED_UP, ownText } from '../spans.ts';
import { countBelow, turnedBox } from './geometry.ts';
import type { Box } from './geometry.ts';
import type { Grid, GridCell } from './grid.ts';
import { linesOf, turnedLines, uprightWords } from './text-lines.ts';
import type { TextLine } from './text-lines.ts';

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
  rows: PrintedCell[][];
  openBelow: boolean;
}

/** A cell's lines, and the rows and columns that it spans (the end is not included). */
interface Placed {
  box: Box;
  lines: TextLine[];
  text: string;
  row: number;
  endRow: number;
  column: number;
  endColumn: number;
}

const NUMBER = /^\d+(?:[.,]\d+)?$/;
export const DURATION = /^[PLMSI]$/;

const joinedText = (lines: readonly TextLine[]): string => lines.map(({ text }) => text).join(' ');
const identity = (value: number): number => value;
const sortedSet = (values: readonly number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

/**
 * The borders of a title row need not continue those of the columns below it. A border that splits a column
 * in few rows only would add an empty column to all others, so it is left out.
 */
function columnEdges(grid: Grid): number[] {
  const edges = sortedSet([...grid.cells.map(({ left }) => left), grid.right]);
  const uses = (edge = NaN): number => grid.cells.filter(({ left }) => left === edge).length;
  for (let column = 0; column < edges.length - 1; column++) {
    const [start = 0, end = 0] = edges.slice(column);
    if (grid.cells.some(({ left, right }) => left === start && right === end)) continue;
    const dropsEnd = column === 0 || (end !== grid.right && uses(end) < uses(start));
    if (dropsEnd && end === grid.right) break;
    edges.splice(dropsEnd ? column + 1 : column, 1);
    column = Math.max(-1, column - 2);
  }
  return edges;
}

function nearest(edges: readonly number[], value: number): number {
  const next = countBelow(edges, value, identity);
  return value - (edges[next - 1] ?? -Infinity) < (edges[next] ?? Infinity) - value ? next - 1 : next;
}

function place(cell: GridCell, edges: readonly number[], tops: readonly number[]): Placed {
  const lines = [...linesOf(uprightWords(cell.words, cell.bars, true)), ...turnedLines(cell.words)];
  return {
    box: cell,
    lines,
    text: joinedText(lines),
    row: countBelow(tops, cell.top, identity),
    endRow: countBelow(tops, cell.bottom, identity),
    column: Math.min(nearest(edges, cell.left), edges.length - 2),
    endColumn: nearest(edges, cell.right),
  };
}

function write(cell: Placed, rows: PrintedCell[][]): void {
  rows.slice(cell.row, cell.endRow).forEach((row, down) => {
    row.slice(cell.column, Math.max(cell.column + 1, cell.endColumn)).forEach((square, across) => {
      const mark = down > 0 ? MERGED_UP : MERGED_LEFT;
      square.text =
        down + across === 0 ? `${ownText(square.text)} ${cell.text}`.trim() : ownText(square.text) || mark;
      square.box = cell.box;
    });
  });
}

/** Where no rules part the rows, a column of load durations, or of three numbers or more, shows them. */
function unruledBaselines(cells: readonly Placed[]): number[] | undefined {
  const allAre = (pattern: RegExp, least: number) => (cell: Placed) =>
    cell.lines.length >= least && cell.lines.every(({ text }) => pattern.test(text));
  const numbers = cells.filter(allAre(NUMBER, 3));
  const key = cells.find(allAre(DURATION, 2)) ?? (numbers.length > 1 ? numbers[0] : undefined);
  return key?.lines.map(({ baseline }) => baseline);
}

function splitRow(
  cells: readonly Placed[],
  baselines: readonly number[],
  whole: PrintedCell[],
): PrintedCell[][] {
  const rows = baselines.map(() => whole.map((square) => ({ ...square })));
  for (const { lines, column } of cells) {
    for (const { text, baseline } of lines) {
      const square = rows[nearest(baselines, baseline)]?.[column];
      if (square) square.text = `${square.text} ${text}`.trim();
    }
  }
  return rows;
}

/** The rows of a grid whose cells have been filled, on a page that was turned to read it. */
export function tableOf(grid: Grid, turn: number): PrintedTable {
  const edges = columnEdges(grid);
  const tops = sortedSet(grid.cells.map(({ top }) => top));
  const byRow: Placed[][] = tops.map(() => []);
  for (const cell of grid.cells) {
    if (cell.words.length === 0) continue;
    const placed = place(cell, edges, tops);
    byRow[placed.row]?.push(placed);
  }
  const ruled = tops.map((top, row) =>
    edges.slice(1).map((right, column) => ({
      text: '',
      box: { left: edges[column] ?? right, top, right, bottom: tops[row + 1] ?? grid.bottom },
    })),
  );
  const rows = byRow.flatMap((cells, index) => {
    const baselines = unruledBaselines(cells);
    if (baselines) return splitRow(cells, baselines, ruled[index] ?? []);
    for (const cell of cells) write(cell, ruled);
    return ruled.slice(index, index + 1);
  });
  return {
    kind: 'table',
    box: turnedBox(grid, -turn),
    edges,
    rows: rows
      .filter((row) => row.some(({ text }) => ownText(text)))
      .map((row) => row.map(({ text, box }) => ({ text, box: turnedBox(box, -turn) }))),
    openBelow: grid.openBelow,
  };
}
