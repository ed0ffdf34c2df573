import { areaOf, centreOf, contains, countBelow } from './geometry.ts';
import type { Box, Marks, Point, Rule, Word } from './geometry.ts';
import { gridOf } from './grid.ts';
import type { Grid, GridCell } from './grid.ts';
import { latticesOf } from './lattice.ts';
import { paragraphsOf } from './paragraphs.ts';
import type { Margins, Paragraph } from './paragraphs.ts';
import { tableOf } from './table.ts';
import type { PrintedTable } from './table.ts';
import { linesOf, turnedLines, uprightWords } from './text-lines.ts';
import { upright } from './upright.ts';

export type PageBlock = Paragraph | PrintedTable;

/** Shares of the page. */
const RUNNING_HEAD_MARGIN = 0.1;
const NARROWEST_TEXT = 0.8;
const LARGEST_CELL = 0.4;
/** In a drawing, text stands in few of the boxes that its lines happen to enclose. */
const LEAST_SHARE_FILLED = 0.2;

/** Some issuers draw a frame around each page, with boxes for its head and foot. */
function isPageFrame(grid: Grid, page: Box): boolean {
  return grid.cells.length < 10 && grid.cells.some((cell) => areaOf(cell) > LARGEST_CELL * areaOf(page));
}

function isTable(grid: Grid): boolean {
  const filled = grid.cells.filter(({ words }) => words.length > 0);
  const rowsOf = (cells: readonly GridCell[]): number => new Set(cells.map(({ top }) => top)).size;
  const hasTextInEachRow = rowsOf(filled) === rowsOf(grid.cells);
  return filled.length > 1 && (hasTextInEachRow || filled.length >= LEAST_SHARE_FILLED * grid.cells.length);
}

/** Hands words and bars to the cells that they lie in, and returns the others. */
function fillCells(grids: readonly Grid[], words: readonly Word[], bars: readonly Rule[]): [Word[], Rule[]] {
  const cellAt = (point: Point): GridCell | undefined =>
    grids.find((grid) => contains(grid, point))?.cellAt(point);
  const outside = { words: [] as Word[], bars: [] as Rule[] };
  for (const word of words) (cellAt(centreOf(word)) ?? outside).words.push(word);
  for (const bar of bars) (cellAt([(bar.from + bar.to) / 2, bar.at]) ?? outside).bars.push(bar);
  for (const grid of grids)
    if (!isTable(grid)) outside.words.push(...grid.cells.flatMap((cell) => cell.words));
  return [outside.words, outside.bars];
}

function marginsOf({ left, top, right, bottom }: Box, words: readonly Word[]): Margins {
  const margin = RUNNING_HEAD_MARGIN * (bottom - top);
  const narrowest = left + NARROWEST_TEXT * (right - left);
  return {
    top: top + margin,
    bottom: bottom - margin,
    right: words.reduce((most, word) => Math.max(most, word.right), narrowest),
  };
}

/** A page's paragraphs and tables in reading order. */
export function blocksOf(printed: Marks): PageBlock[] {
  const { marks, turn } = upright(printed);
  const { lattices, bars } = latticesOf(marks);
  const grids = lattices
    .flatMap((lattice) => gridOf(lattice) ?? [])
    .filter((grid) => !isPageFrame(grid, marks.bounds))
    .sort((a, b) => areaOf(a) - areaOf(b));
  const [looseWords, looseBars] = fillCells(grids, marks.words, bars);
  const words = uprightWords(looseWords, looseBars, false);
  const margins = marginsOf(marks.bounds, words);
  const lines = linesOf(words);
  const blocks: PageBlock[] = turnedLines(looseWords).map(({ text }) => ({
    kind: 'paragraph',
    text,
    inMargin: true,
    runsOn: false,
  }));
  let done = 0;
  for (const grid of grids.filter(isTable).sort((a, b) => a.top - b.top || a.left - b.left)) {
    const above = countBelow(lines, grid.top, (line) => line.baseline);
    blocks.push(...paragraphsOf(lines.slice(done, above), margins), tableOf(grid, turn));
    done = above;
  }
  return [...blocks, ...paragraphsOf(lines.slice(done), margins)];
}
