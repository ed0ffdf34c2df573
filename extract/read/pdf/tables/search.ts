import { contains } from '../geometry.ts';
import type { Box, Rule, Rules, Word } from '../geometry.ts';
import { runAlong, encloses, lengthOf, levelBox, meets, SAME_BORDER, uprightBox, widthOf } from './boxes.ts';
import { cellsOf } from './cells.ts';
import type { Outline } from './enclosed-cells.ts';
import { filledCells, isTable } from './filled-cells.ts';
import type { FoundTable } from './filled-cells.ts';
import { linesIn, partOf, placeOf } from './phrases.ts';
import type { PhraseLine } from './phrases.ts';
import { withTightColumnsParted } from './tight-columns.ts';
import { DOTS } from './typed-marks.ts';

/** The tables that were found on a page, and what none of them has taken yet. Its level rules are no bars. */
export interface Search extends Rules {
  words: Word[];
  lines: PhraseLine[];
  /** Underlines and the bars of fractions. */
  bars: Rule[];
  /** The edges of shading. */
  shaded: Rule[];
  sketches: Box[];
  tables: FoundTable[];
}

/** An upright that is shorter, in points, is part of a sign. */
const SHORTEST_UPRIGHT = 8;

export const isInside = (box: Box, rule: Box): boolean => encloses(box, rule, 3 * SAME_BORDER);
export const isFree = (box: Box, { tables }: Search): boolean =>
  !tables.some(({ outline }) => meets(outline, box, -SAME_BORDER));

/** A leader's dots may be printed one by one, and run on into the next column. They are part of no phrase. */
function isLeader({ text, turn, left, baseline, size }: Word, lines: readonly PhraseLine[]): boolean {
  if (turn !== 0 || !DOTS.test(text)) return false;
  const holds = (line: PhraseLine): boolean =>
    Math.abs(line.baseline - baseline) < size &&
    line.phrases.some((phrase) => left > phrase.left - 0.5 && left < phrase.right - 0.5);
  return !lines.some(holds);
}

/** Reads the table in an outline, if it is one, and takes its marks out of the search. */
export function take(search: Search, outline: Outline): boolean {
  const lines = withTightColumnsParted(linesIn(search.lines, outline));
  const { cells, edges } = cellsOf(outline, lines);
  const isOwn = (rule: Rule): boolean => isInside(outline, levelBox(rule));
  const borders = new Set(outline.horizontal);
  const bars = [...search.bars, ...search.horizontal].filter((rule) => !borders.has(rule) && isOwn(rule));
  const table = { outline, edges, cells: filledCells(cells, search.words, bars) };
  if (!isTable(table, search.sketches)) return false;
  const taken = new Set(table.cells.flatMap(({ words }) => words));
  for (const cell of table.cells) cell.words = cell.words.filter((word) => !isLeader(word, lines));
  search.tables.push(table);
  search.words = search.words.filter((word) => !taken.has(word));
  search.horizontal = search.horizontal.filter((rule) => !isOwn(rule));
  search.bars = search.bars.filter((bar) => !encloses(outline, levelBox(bar)));
  search.lines = search.lines.flatMap(
    (line) => partOf(line, (phrase) => !contains(outline, placeOf(phrase))) ?? [],
  );
  return true;
}

/** Shading parts rows where it changes across the whole table and no rule runs. */
export function withShadedEdges(outline: Outline, { shaded }: Search): Outline {
  const isRuled = ({ at }: Rule): boolean =>
    runAlong(
      outline.horizontal.filter((rule) => Math.abs(rule.at - at) < 2 * SAME_BORDER),
      outline.left,
      outline.right,
    );
  const isAcross = (edge: Rule): boolean =>
    lengthOf(edge) > 0.9 * widthOf(outline) &&
    isInside(outline, levelBox(edge)) &&
    edge.at > outline.top - 1 &&
    edge.at < outline.bottom + 1;
  return {
    ...outline,
    horizontal: [...outline.horizontal, ...shaded.filter((edge) => isAcross(edge) && !isRuled(edge))],
  };
}

/** A box with all the rules in it. */
export function outlineIn(box: Box, search: Search): Outline {
  const horizontal = search.horizontal.filter(
    (rule) => isInside(box, levelBox(rule)) && rule.at > box.top - 1 && rule.at < box.bottom + 1,
  );
  const vertical = search.vertical.filter(
    (rule) => isInside(box, uprightBox(rule)) && lengthOf(rule) > SHORTEST_UPRIGHT,
  );
  return withShadedEdges({ ...box, horizontal, vertical }, search);
}
