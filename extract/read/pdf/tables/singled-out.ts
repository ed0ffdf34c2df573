import { centreOf } from '../geometry.ts';
import type { Word } from '../geometry.ts';
import { SAME_BORDER } from './boxes.ts';
import type { FilledCell } from './filled-cells.ts';
import { isFigure } from './phrases.ts';
import type { Shading } from './shading.ts';

/** A cell's words, with their scripts. */
export interface WordsInCell {
  cell: FilledCell;
  words: Word[];
}

interface Shaded {
  cell: FilledCell;
  word: Word;
  lightness: number;
  isFigure: boolean;
}

const lightnessOf = (colour: string): number =>
  [1, 3, 5].reduce((sum, start) => sum + parseInt(colour.slice(start, start + 2), 16), 0);

const shareRow = (a: Shaded, b: Shaded): boolean =>
  a.cell.top < b.cell.bottom - SAME_BORDER && b.cell.top < a.cell.bottom - SAME_BORDER;
const shareColumn = (a: Shaded, b: Shaded): boolean =>
  a.cell.left < b.cell.right - SAME_BORDER && b.cell.left < a.cell.right - SAME_BORDER;

function standsOut(figure: Shaded, all: readonly Shaded[]): boolean {
  const isLighter = (other: Shaded): boolean => other.lightness > figure.lightness;
  const row = all.filter((other) => shareRow(figure, other));
  const column = all.filter((other) => shareColumn(figure, other));
  const before = row.filter(({ cell }) => cell.left <= figure.cell.left);
  if (!before.some(isLighter) || !column.some(isLighter)) return false;
  const own = row.filter(({ cell }) => cell.top > figure.cell.top - SAME_BORDER);
  if (own.some((other) => other.isFigure && isLighter(other))) return true;
  // A second value under the first has no label of its own: all that is lighter beside it starts a row higher.
  const above = column.findLast(({ cell }) => Math.abs(cell.bottom - figure.cell.top) < SAME_BORDER);
  const label = before.filter(isLighter).sort((a, b) => b.cell.left - a.cell.left)[0];
  if (label && !label.isFigure && own.includes(label) && label.cell.bottom === figure.cell.bottom)
    return column.some((other) => other.isFigure && isLighter(other));
  const isPair = !!above && above.isFigure && isLighter(above) && own.every((other) => other.isFigure);
  return isPair && label?.cell.top === above.cell.top && label.cell.bottom === figure.cell.bottom;
}

/** The figures that shading singles out. That of a head, a stripe, or a whole row or column singles out none. */
export function singledOut(cells: readonly WordsInCell[], { areas, colourAt }: Shading): Set<Word> {
  if (areas.length === 0) return new Set();
  const all = cells.flatMap(({ cell, words }) => {
    const hasWords = words.some(({ text }) => /\p{L}{2}/u.test(text.replace(/<.*?>|_\{.*?\}/g, '')));
    return words.map((word): Shaded => ({
      cell,
      word,
      lightness: lightnessOf(colourAt(centreOf(word))),
      isFigure: !hasWords && /\d/.test(word.text) && isFigure(word.text),
    }));
  });
  const lightest = all.reduce((most, { lightness }) => Math.max(most, lightness), 0);
  return new Set(
    all
      .filter((one) => one.isFigure && one.lightness < lightest && standsOut(one, all))
      .map(({ word }) => word),
  );
}
