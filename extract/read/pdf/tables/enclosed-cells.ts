import { areaOf, countBelow } from '../geometry.ts';
import type { Box, Point, Rule, Rules } from '../geometry.ts';
import { clusters, covers, SAME_BORDER, sortedSet } from './boxes.ts';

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
function isDrawn({ rules }: Pick<Border, 'rules'> = { rules: [] }, from: number, to: number): boolean {
  const isNear = (end: number): boolean =>
    rules.some((rule) => rule.from < end + LOOSE_END && rule.to > end - LOOSE_END);
  return (
    rules.some((rule) => rule.from <= from && rule.to >= to) ||
    (covers(rules, from, to) && isNear(from) && isNear(to))
  );
}

/** In a side of several lines' height, a wider gap lets a line of text through. */
function isUnbroken(border: Border | undefined, top: number, bottom: number): boolean {
  if (!isDrawn(border, top, bottom)) return false;
  if (bottom - top < 5 * LINE) return true;
  const pieces = (border?.rules ?? []).filter(({ from, to }) => to > top && from < bottom);
  const hasGap = [...pieces.map(({ from }) => from), bottom].some(
    (from) => from > top + LINE && !pieces.some((piece) => piece.from < from - 1 && piece.to > from - LINE),
  );
  return !hasGap;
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
    if (column > 0 && !isUnbroken(west, box.top, box.bottom)) open.push(index - 1);
    if (column < width - 1 && !isUnbroken(east, box.top, box.bottom)) open.push(index + 1);
    if (row > 0 && !isDrawn(north, box.left, box.right)) open.push(index - width);
    if (row < height - 1 && !isDrawn(south, box.left, box.right)) open.push(index + width);
    return { ...box, open };
  });
}

/** Squares with no rule between them are one merged cell. */
function mergedCells(squares: ReturnType<typeof squaresOf>): Box[] {
  const seen = new Set<number>();
  const cells: Box[] = [];
  squares.forEach(({ left, top, right, bottom }, start) => {
    if (seen.has(start)) return;
    const cell = { left, top, right, bottom };
    const members = new Set([start]);
    let area = 0;
    for (const member of members) {
      seen.add(member);
      const square = squares[member];
      if (!square) continue;
      area += areaOf(square);
      cell.left = Math.min(cell.left, square.left);
      cell.right = Math.max(cell.right, square.right);
      cell.bottom = Math.max(cell.bottom, square.bottom);
      for (const next of square.open) members.add(next);
    }
    // The space around boxes that stand apart is no cell.
    if (area > 0.3 * areaOf(cell)) cells.push(cell);
  });
  return cells;
}

const identity = (value: number): number => value;

/** Finds the cell at a point. Of cells that overlap it is the larger: a box in a cell's corner is part of the cell. */
export function cellFinder<Cell extends Box>(cells: readonly Cell[]): (point: Point) => Cell | undefined {
  const xs = sortedSet(cells.flatMap(({ left, right }) => [left, right]));
  const ys = sortedSet(cells.flatMap(({ top, bottom }) => [top, bottom]));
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
  return ([x, y]) => owners[countBelow(ys, y, identity) - 1]?.[countBelow(xs, x, identity) - 1];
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
  const cells = mergedCells(squaresOf(columns, rows));
  const cellAt = cellFinder(cells);
  return cells.filter(
    (cell) => cellAt([(cell.left + cell.right) / 2, (cell.top + cell.bottom) / 2]) === cell,
  );
}
