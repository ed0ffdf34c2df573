import { groupBy } from '../../../../schema/group-by.ts';
import { overlaps, turnedBack, turnedBox, widened } from '../geometry.ts';
import type { Box, Rules } from '../geometry.ts';
import { isSlanted } from '../paths.ts';
import type { Sketch } from '../visible/canvas.ts';

const MOST_UPRIGHTS = 300;

/** What is drawn on a page. */
export interface Strokes {
  sketches: Sketch[];
  pictures: Box[];
  /** Each is a box without thickness. */
  rules: Box[];
}

export const boxesOfRules = ({ horizontal, vertical }: Rules): Box[] => [
  ...horizontal.map(({ at, from, to }) => ({ left: from, right: to, top: at, bottom: at })),
  ...vertical.map(({ at, from, to }) => ({ left: at, right: at, top: from, bottom: to })),
];

/** As a reader sees them who has turned the page to suit some text. */
export function turnedStrokes(strokes: Strokes, turn: number): Strokes {
  if (turn === 0) return strokes;
  const turned = (box: Box): Box => turnedBox(box, turn);
  return {
    sketches: strokes.sketches.map(({ box, runs, isFilled }) => ({
      box: turned(box),
      runs: runs.map((run) => run.map((point) => turnedBack(point, turn))),
      isFilled,
    })),
    pictures: strokes.pictures.map(turned),
    rules: strokes.rules.map(turned),
  };
}

/** Upright strokes that join no rule, such as the bars of an absolute value. */
export function loneUprights(rules: readonly Box[]): Box[] {
  const uprights = rules.filter(({ top, bottom }) => bottom > top);
  const short = uprights.filter(({ top, bottom }) => bottom - top > 5 && bottom - top < 50);
  // Most are the pieces of a table's rule, which have another piece in line with them.
  const inLine = groupBy(uprights, ({ left }) => Math.round(left));
  const joins = (box: Box, others: readonly Box[]): boolean => {
    const reach = widened(box, 0.9, 4);
    return others.some(
      (other) =>
        other !== box && (other.right - other.left > 8 || other.bottom > other.top) && overlaps(reach, other),
    );
  };
  return short
    .filter((box) => !joins(box, inLine.get(Math.round(box.left)) ?? []))
    .slice(0, MOST_UPRIGHTS)
    .filter((box) => !joins(box, rules));
}

/** Whether a slanted line runs through a box. */
export function slantsThrough({ runs }: Sketch, box: Box): boolean {
  return runs.some((run) =>
    run.some(([endX, endY], index) => {
      const [startX, startY] = run[index - 1] ?? [endX, endY];
      const side = (x: number, y: number): number =>
        Math.sign((endX - startX) * (y - startY) - (endY - startY) * (x - startX));
      const corners = [box.left, box.right].flatMap((x) => [side(x, box.top), side(x, box.bottom)]);
      const along = {
        left: Math.min(startX, endX),
        right: Math.max(startX, endX),
        top: Math.min(startY, endY),
        bottom: Math.max(startY, endY),
      };
      return isSlanted([startX, startY], [endX, endY]) && overlaps(along, box) && new Set(corners).size > 1;
    }),
  );
}
