import { areaOf, centreOf } from '../geometry.ts';
import type { Box, Rule, Word } from '../geometry.ts';
import { encloses, heightOf, meets, widthOf } from './boxes.ts';
import { cellFinder, innerUprights } from './enclosed-cells.ts';
import type { Outline } from './enclosed-cells.ts';
import { isFigure } from './phrases.ts';

/** A cell of any span, with what is printed in it. */
export interface FilledCell extends Box {
  words: Word[];
  bars: Rule[];
}

export interface FoundTable {
  outline: Outline;
  /** Where each column starts, and where the last one ends. */
  edges: number[];
  cells: FilledCell[];
}

/** In a drawing, text stands in few of the boxes that its lines happen to enclose. With many blank rows it takes twice as many. */
const LEAST_SHARE_FILLED = 0.2;

export function filledCells(
  boxes: readonly Box[],
  words: readonly Word[],
  bars: readonly Rule[],
): FilledCell[] {
  const cells = boxes.map(({ left, top, right, bottom }): FilledCell => ({
    left,
    top,
    right,
    bottom,
    words: [],
    bars: [],
  }));
  const cellAt = cellFinder(cells);
  for (const word of words) cellAt(centreOf(word))?.words.push(word);
  for (const bar of bars) cellAt([(bar.from + bar.to) / 2, bar.at])?.bars.push(bar);
  return cells;
}

const countOf = (cells: readonly Box[], side: keyof Box): number =>
  new Set(cells.map((cell) => cell[side])).size;
const textOf = ({ words }: FilledCell): string => words.map(({ text }) => text).join('');

/** A curve or a picture may lie in a cell. In a chart or a drawing, they run over the lines. */
function isDrawing(
  { outline, cells }: FoundTable,
  filled: readonly FilledCell[],
  sketches: readonly Box[],
): boolean {
  const share = filled.length / cells.length;
  const rowsFilled = countOf(filled, 'top') / countOf(cells, 'top');
  if (rowsFilled < 1 && share < (rowsFilled > 0.7 ? 1 : 2) * LEAST_SHARE_FILLED) return true;
  if (share > 0.6) return false;
  const over = sketches.filter(
    (sketch) =>
      meets(outline, sketch) &&
      Math.min(widthOf(sketch), heightOf(sketch)) > 2 &&
      !encloses(sketch, outline, 8) &&
      !cells.some((cell) => encloses(cell, sketch, 1.5)),
  );
  return (
    (over.length > 1 && share < 0.5) ||
    over.reduce((sum, box) => sum + areaOf(box), 0) > 0.1 * areaOf(outline)
  );
}

/** Without uprights, a cover's fields, a list of contents and columns of prose also stand in columns between rules. */
function isTextInColumns({ edges }: FoundTable, filled: readonly FilledCell[]): boolean {
  const labels = filled.filter(({ left }) => left === edges[0]);
  const values = filled.filter((cell) => cell.left !== edges[0] && isFigure(textOf(cell)));
  const rowCount = countOf(filled, 'top');
  const areContents =
    edges.length < 5 &&
    countOf(
      filled.filter((cell) => /\.{6}/.test(textOf(cell))),
      'top',
    ) === rowCount;
  if (rowCount < 2 || areContents) return true;
  if (countOf(values, 'top') >= rowCount / 2) return false;
  const rows = labels.filter((label) =>
    filled.some(({ top, left }) => top === label.top && left > label.left),
  );
  const areFields =
    edges.length === 3 && labels.filter((label) => textOf(label).endsWith(':')).length > labels.length / 3;
  const areProse = labels.filter((label) => textOf(label).length > 150).length > labels.length / 3;
  return (rows.length < 2 && values.length === 0) || areFields || areProse;
}

export function isTable(table: FoundTable, sketches: readonly Box[]): boolean {
  const { cells, edges, outline } = table;
  const filled = cells.filter(({ words }) => words.length > 0);
  if (countOf(filled, 'left') < 2 || edges.length < 3 || isDrawing(table, filled, sketches)) return false;
  // A table that is turned is found once the page has been turned.
  if (filled.filter(({ words }) => words.some(({ turn }) => turn === 0)).length < filled.length / 2)
    return false;
  return innerUprights(outline).length > 0 || !isTextInColumns(table, filled);
}
