import { areaOf, countBelow } from '../geometry.ts';
import type { Box, Point, Rule, Rules } from '../geometry.ts';
import { clusters, runAlong, SAME_BORDER, sortedSet } from './boxes.ts';

/** Where a table may be, and the rules in it. Its sides need not be drawn. */
export interface Outline extends Box, Rules {}

/** A grid line, and the rules that are drawn on it. */
interface Border {
  at: number;
  rules: Rule[];
}

/** A lattice with more squares than this is the hatching of a drawing. */
const MOST_SQUARES = 40_000;
/** In points. */
const LOOSE_END = 20;
const LINE = 8;

function bordersOf(rules: readonly Rule[], start: number, end: number): Border[] {
  const borders = clusters(rules, (rule) => rule.at, SAME_BORDER).map((group) => ({
    at: group.reduce((sum, rule) => sum + rule.at, 0) / group.length,
    rules: group,
  }));
  if (start < (borders[0]?.at ?? Infinity) - 2 * SAME_BORDER) borders.unshift({ at: start, rules: [] });
  if (end > (borders.at(-1)?.at ?? -Infinity) + 2 * SAME_BORDER) borders.push({ at: end, rules: [] });
  return borders;
}

/** A rule may have gaps. One that leaves an end of a long side open is a rule under some columns only. */
function isDrawn({ rules }: Border, from: number, to: number): boolean {
  const isNear = (end: number): boolean =>
    rules.some((rule) => rule.from < end + LOOSE_END && rule.to > end - LOOSE_END);
  return (
    rules.some((rule) => rule.from <= from && rule.to >= to) ||
    (runAlong(rules, from, to) && isNear(from) && isNear(to))
  );
}

/** In a side of several lines' height, a wider gap lets a line of text through. */
function isUnbroken(border: Border, top: number, bottom: number): boolean {
  if (!isDrawn(border, top, bottom)) return false;
  if (bottom - top < 5 * LINE) return true;
  const pieces = border.rules.filter(({ from, to }) => to > top && from < bottom);
  const hasGap = [...pieces.map(({ from }) => from), bottom].some(
    (from) => from > top + LINE && !pieces.some((piece) => piece.from < from - 1 && piece.to > from - LINE),
  );
  return !hasGap;
}

/** Squares with no rule between them are one merged cell. */
function mergedCells(columns: readonly Border[], rows: readonly Border[]): Box[] {
  const [width, height] = [columns.length - 1, rows.length - 1];
  const seen = new Uint8Array(width * height);
  const cells: Box[] = [];
  for (let start = 0; start < seen.length; start++) {
    if (seen[start]) continue;
    const cell = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    const waiting = [start];
    let area = 0;
    for (let square = waiting.pop(); square !== undefined; square = waiting.pop()) {
      if (seen[square]) continue;
      seen[square] = 1;
      const row = Math.floor(square / width);
      const column = square % width;
      const west = columns[column] as Border;
      const east = columns[column + 1] as Border;
      const north = rows[row] as Border;
      const south = rows[row + 1] as Border;
      area += (east.at - west.at) * (south.at - north.at);
      cell.left = Math.min(cell.left, west.at);
      cell.top = Math.min(cell.top, north.at);
      cell.right = Math.max(cell.right, east.at);
      cell.bottom = Math.max(cell.bottom, south.at);
      if (column > 0 && !isUnbroken(west, north.at, south.at)) waiting.push(square - 1);
      if (column < width - 1 && !isUnbroken(east, north.at, south.at)) waiting.push(square + 1);
      if (row > 0 && !isDrawn(north, west.at, east.at)) waiting.push(square - width);
      if (row < height - 1 && !isDrawn(south, west.at, east.at)) waiting.push(square + width);
    }
    // The space around boxes that stand apart is no cell.
    if (area > 0.3 * areaOf(cell)) cells.push(cell);
  }
  return cells;
}

const extentOf = (borders: readonly Border[]): number => (borders.at(-1)?.at ?? 0) - (borders[0]?.at ?? 0);
const identity = (value: number): number => value;

/** Finds the cell at a point. Of cells that overlap it is the larger: a box in a cell's corner is part of the cell. */
export function cellFinder<Cell extends Box>(cells: readonly Cell[]): (point: Point) => Cell | undefined {
  const xs = sortedSet([...cells.map(({ left }) => left), ...cells.map(({ right }) => right)]);
  const ys = sortedSet([...cells.map(({ top }) => top), ...cells.map(({ bottom }) => bottom)]);
  const owners = ys.map((): (Cell | undefined)[] => []);
  for (const cell of cells.toSorted((a, b) => areaOf(a) - areaOf(b))) {
    const [first, end] = [countBelow(xs, cell.left, identity), countBelow(xs, cell.right, identity)];
    for (const row of owners.slice(
      countBelow(ys, cell.top, identity),
      countBelow(ys, cell.bottom, identity),
    )) {
      for (let column = first; column < end; column++) row[column] = cell;
    }
  }
  return (point) => owners[countBelow(ys, point[1], identity) - 1]?.[countBelow(xs, point[0], identity) - 1];
}

/** A table without a frame ends where its rules end. */
export function outlineOf({ horizontal, vertical }: Rules): Outline {
  const xs = [...vertical.map(({ at }) => at), ...horizontal.flatMap(({ from, to }) => [from, to])];
  const ys = [...horizontal.map(({ at }) => at), ...vertical.flatMap(({ from, to }) => [from, to])];
  const [least, most] = [(a: number, b: number) => Math.min(a, b), (a: number, b: number) => Math.max(a, b)];
  return {
    left: xs.reduce(least),
    right: xs.reduce(most),
    top: ys.reduce(least),
    bottom: ys.reduce(most),
    horizontal,
    vertical,
  };
}

export const innerUprights = ({ left, right, vertical }: Outline): Rule[] =>
  vertical.filter(({ at }) => at > left + 2 * SAME_BORDER && at < right - 2 * SAME_BORDER);

/** The cells that an outline's rules and sides enclose, row by row. */
export function enclosedCells({ left, top, right, bottom, horizontal, vertical }: Outline): Box[] {
  const [columns, rows] = [bordersOf(vertical, left, right), bordersOf(horizontal, top, bottom)];
  if (columns.length < 2 || rows.length < 2 || columns.length * rows.length > MOST_SQUARES) return [];
  const cells = mergedCells(columns, rows);
  const covered = cells.reduce((sum, cell) => sum + areaOf(cell), 0);
  if (covered < extentOf(columns) * extentOf(rows) + 1) return cells;
  const cellAt = cellFinder(cells);
  return cells.filter(
    (cell) => cellAt([(cell.left + cell.right) / 2, (cell.top + cell.bottom) / 2]) === cell,
  );
}
