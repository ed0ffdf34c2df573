import { countBelow } from './geometry.ts';
import type { Grid, GridCell } from './grid.ts';
import { linesOf, turnedLines, uprightWords } from './text-lines.ts';
import type { TextLine } from './text-lines.ts';

export interface Table {
  kind: 'table';
  top: number;
  /** Where each column starts, and where the last one ends. */
  edges: number[];
  rows: string[][];
  openBelow: boolean;
}

/** A cell's lines, and the rows and columns that it spans (the end is not included). */
interface Placed {
  lines: TextLine[];
  text: string;
  row: number;
  endRow: number;
  column: number;
  endColumn: number;
}

const NUMBER = /^\d+(?:[.,]\d+)?$/;
export const DURATION = /^[PLMSI]$/;
/** A figure, a formula or the dash for none; not a label such as `4,0x40`, `4+6` or a product's name. */
const VALUE = /^(?:-|\d+,\d+(?: \d+,\d+)?|\d{1,2}(?:\.\d+)?)$|<u>\d|\)\/\(/;
const PIECE_OF_FORMULA = /[<>≤≥/]|^[ef](?:$|[-+])/;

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
    lines,
    text: joinedText(lines),
    row: countBelow(tops, cell.top, identity),
    endRow: countBelow(tops, cell.bottom, identity),
    column: Math.min(nearest(edges, cell.left), edges.length - 2),
    endColumn: nearest(edges, cell.right),
  };
}

/** Whether each row that a cell spans is a case of its own, and not just a line of its neighbours' formulas. */
function spansLabelledRows(cell: Placed, byRow: readonly Placed[][]): boolean {
  return byRow
    .slice(cell.row, cell.endRow)
    .every((row) =>
      row.some(
        (label) =>
          label.column < cell.column &&
          label.endRow === label.row + 1 &&
          /\w/.test(label.text) &&
          !VALUE.test(label.text) &&
          !PIECE_OF_FORMULA.test(label.text),
      ),
    );
}

/** A merged label is written once, at its top left. A merged value is written wherever it applies. */
function write(cell: Placed, rows: string[][], byRow: readonly Placed[][]): void {
  const isValue = cell.column > 0 && VALUE.test(cell.text);
  const endRow = isValue && spansLabelledRows(cell, byRow) ? cell.endRow : cell.row + 1;
  const endColumn = Math.max(cell.column + 1, isValue ? cell.endColumn : 0);
  for (const row of rows.slice(cell.row, endRow)) {
    for (let column = cell.column; column < endColumn; column++) {
      row[column] = `${row[column] ?? ''} ${cell.text}`.trim();
    }
  }
}

/** Where no rules part the rows, a column of load durations, or of three numbers or more, shows them. */
function unruledBaselines(cells: readonly Placed[]): number[] | undefined {
  const allAre = (pattern: RegExp, least: number) => (cell: Placed) =>
    cell.lines.length >= least && cell.lines.every(({ text }) => pattern.test(text));
  const numbers = cells.filter(allAre(NUMBER, 3));
  const key = cells.find(allAre(DURATION, 2)) ?? (numbers.length > 1 ? numbers[0] : undefined);
  return key?.lines.map(({ baseline }) => baseline);
}

function splitRow(cells: readonly Placed[], baselines: readonly number[], width: number): string[][] {
  const rows = baselines.map(() => new Array<string>(width).fill(''));
  for (const { lines, column } of cells) {
    for (const { text, baseline } of lines) {
      const row = rows[nearest(baselines, baseline)];
      if (row) row[column] = `${row[column] ?? ''} ${text}`.trim();
    }
  }
  return rows;
}

/** The rows of a grid whose cells have been filled. */
export function tableOf(grid: Grid): Table {
  const edges = columnEdges(grid);
  const width = edges.length - 1;
  const tops = sortedSet(grid.cells.map(({ top }) => top));
  const byRow: Placed[][] = tops.map(() => []);
  for (const cell of grid.cells) {
    if (cell.words.length === 0) continue;
    const placed = place(cell, edges, tops);
    byRow[placed.row]?.push(placed);
  }
  const ruled = tops.map(() => new Array<string>(width).fill(''));
  const rows = byRow.flatMap((cells, index) => {
    const baselines = unruledBaselines(cells);
    if (baselines) return splitRow(cells, baselines, width);
    for (const cell of cells) write(cell, ruled, byRow);
    return ruled.slice(index, index + 1);
  });
  return {
    kind: 'table',
    top: grid.top,
    edges,
    rows: rows.filter((row) => row.some(Boolean)),
    openBelow: grid.openBelow,
  };
}
