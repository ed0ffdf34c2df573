import { areaOf, contains, countBelow } from './geometry.ts';
import type { Box, Point, Rule, Rules, Word } from './geometry.ts';
import { clusters, SAME_BORDER } from './lattice.ts';

/** A cell of any span, with what is printed in it. */
export interface GridCell extends Box {
  words: Word[];
  bars: Rule[];
}

export interface Grid extends Box {
  cells: GridCell[];
  /** No rule closes the table below, as when a page ends in the middle of a row. */
  openBelow: boolean;
  cellAt(point: Point): GridCell | undefined;
}

/** A grid line, and the rules that are drawn on it. */
interface Border {
  at: number;
  rules: Rule[];
}

/** A lattice with more squares than this is the hatching of a drawing. */
const MOST_SQUARES = 10_000;

/** A table without a frame ends where the rules across it end. */
function bordersOf(rules: readonly Rule[], across: readonly Rule[]): Border[] {
  const borders = clusters(rules, (rule) => rule.at, SAME_BORDER).map((group) => ({
    at: group.reduce((sum, rule) => sum + rule.at, 0) / group.length,
    rules: group,
  }));
  const start = across.reduce((least, rule) => Math.min(least, rule.from), Infinity);
  const end = across.reduce((most, rule) => Math.max(most, rule.to), -Infinity);
  if (start < (borders[0]?.at ?? 0) - 2 * SAME_BORDER) borders.unshift({ at: start, rules: [] });
  if (end > (borders.at(-1)?.at ?? 0) + 2 * SAME_BORDER) borders.push({ at: end, rules: [] });
  return borders;
}

function isDrawn(border: Border | undefined, from: number, to: number): boolean {
  const middle = (from + to) / 2;
  return !border?.rules.every((rule) => rule.from > middle || rule.to < middle);
}

/** The squares between neighbouring grid lines, numbered row by row. */
function squaresOf(columns: readonly Border[], rows: readonly Border[]): (Box & { open: number[] })[] {
  const width = columns.length - 1;
  const height = rows.length - 1;
  return Array.from({ length: width * height }, (_, index) => {
    const [row, column] = [Math.floor(index / width), index % width];
    const [west, east, north, south] = [columns[column], columns[column + 1], rows[row], rows[row + 1]];
    const box = { left: west?.at ?? 0, right: east?.at ?? 0, top: north?.at ?? 0, bottom: south?.at ?? 0 };
    const open: number[] = [];
    if (column > 0 && !isDrawn(west, box.top, box.bottom)) open.push(index - 1);
    if (column < width - 1 && !isDrawn(east, box.top, box.bottom)) open.push(index + 1);
    if (row > 0 && !isDrawn(north, box.left, box.right)) open.push(index - width);
    if (row < height - 1 && !isDrawn(south, box.left, box.right)) open.push(index + width);
    return { ...box, open };
  });
}

/** Squares with no rule between them are one merged cell. */
function mergedCells(squares: ReturnType<typeof squaresOf>): GridCell[] {
  const seen = new Set<number>();
  const cells: GridCell[] = [];
  squares.forEach(({ left, top, right, bottom }, start) => {
    if (seen.has(start)) return;
    const cell: GridCell = { left, top, right, bottom, words: [], bars: [] };
    const members = new Set([start]);
    for (const member of members) {
      seen.add(member);
      const square = squares[member];
      if (!square) continue;
      cell.left = Math.min(cell.left, square.left);
      cell.right = Math.max(cell.right, square.right);
      cell.bottom = Math.max(cell.bottom, square.bottom);
      for (const next of square.open) members.add(next);
    }
    cells.push(cell);
  });
  return cells;
}

const position = (border: Border): number => border.at;

/** The cells that a lattice's rules enclose, still empty. */
export function gridOf({ horizontal, vertical }: Rules): Grid | null {
  const columns = bordersOf(vertical, horizontal);
  const rows = bordersOf(horizontal, vertical);
  const [left, right, top, bottom] = [columns[0], columns.at(-1), rows[0], rows.at(-1)];
  if (!left || !right || !top || !bottom) return null;
  if (columns.length < 3 || rows.length < 2 || columns.length * rows.length > MOST_SQUARES) return null;
  const width = columns.length - 1;
  const owners: (GridCell | undefined)[] = new Array(width * (rows.length - 1));
  // Larger cells first: a box in a cell's corner, like that of a wane value, is part of the cell.
  for (const cell of mergedCells(squaresOf(columns, rows)).sort((a, b) => areaOf(b) - areaOf(a))) {
    const [firstColumn, endColumn] = [
      countBelow(columns, cell.left, position),
      countBelow(columns, cell.right, position),
    ];
    for (let row = countBelow(rows, cell.top, position); (rows[row]?.at ?? Infinity) < cell.bottom; row++) {
      for (let column = firstColumn; column < endColumn; column++) owners[row * width + column] ??= cell;
    }
  }
  const box = { left: left.at, right: right.at, top: top.at, bottom: bottom.at };
  const indexIn = (borders: Border[], value: number): number =>
    Math.max(0, countBelow(borders, value, position) - 1);
  return {
    ...box,
    cells: [...new Set(owners)].filter((cell) => cell !== undefined),
    openBelow: bottom.rules.length === 0,
    cellAt: (point) =>
      contains(box, point) ? owners[indexIn(rows, point[1]) * width + indexIn(columns, point[0])] : undefined,
  };
}
