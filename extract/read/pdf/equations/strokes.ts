import { overlaps, turnedBack, turnedBox, widened } from '../geometry.ts';
import type { Box, Rules } from '../geometry.ts';
import { isSlanted } from '../paths.ts';
import { boxIndex } from '../visible/canvas.ts';
import type { Sketch } from '../visible/canvas.ts';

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
  const short = rules.filter(({ top, bottom }) => bottom - top > 5 && bottom - top < 50);
  if (short.length === 0) return [];
  const rulesOver = boxIndex(
    rules.filter(({ left, right, top, bottom }) => right - left > 8 || bottom > top),
    (box) => box,
  );
  return short.filter((box) => rulesOver(widened(box, 0.9, 4)).length === 1);
}

/** Whether a slanted line runs through a box. */
export function crosses({ runs }: Sketch, box: Box): boolean {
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
