import { middleOf } from '../geometry.ts';
import type { Box } from '../geometry.ts';
import { meets, rulesAt, SAME_BORDER } from './boxes.ts';
import { edgesOf } from './column-edges.ts';
import type { Outline } from './enclosed-cells.ts';
import {
  bottomOf,
  crosses,
  hasValue,
  startsCaption,
  ITEM_MARK,
  levelOf,
  linesIn,
  partOf,
  topOf,
} from './phrases.ts';
import type { PhraseLine } from './phrases.ts';
import { goesOn } from './row-starts.ts';

/** In font sizes: more white than this ends a table. */
export const WIDEST_BLANK = 2;

/** Between two rows stand at most this many lines that are none: wrapped labels, and titles. */
export const MOST_LINES_BETWEEN = 3;

/** A note or a list's item, with its mark before it. */
export const isNote = (line: PhraseLine): boolean =>
  line.phrases.length === 2 && ITEM_MARK.test(line.phrases[0].text) && !hasValue(line);

const columnsFilled = ({ phrases }: PhraseLine, edges: readonly number[]): number =>
  new Set(phrases.map((phrase) => edges.findLastIndex((edge) => edge < middleOf(phrase)))).size;

/** The part of a line between a table's sides, unless its text runs over them or over the edge of a column. */
function inColumns(line: PhraseLine, edges: readonly number[]): PhraseLine | undefined {
  const [left = 0, right = 0] = [edges[0], edges.at(-1)];
  const own = partOf(line, (phrase) => phrase.right > left && phrase.left < right);
  if (!own) return undefined;
  const runsOver = own.phrases.some((phrase) =>
    edges.some((edge) => crosses({ ...phrase, size: 4 * phrase.size }, edge)),
  );
  return runsOver || isNote(own) || startsCaption(own) ? undefined : own;
}

/** Whether a line holds the rest of the cells above it. `blank` is the white between them. */
export const finishesRow = ({ phrases, size }: PhraseLine, blank: number, labelsEnd: number): boolean =>
  blank < 0.25 * size &&
  phrases.every((phrase) => phrase.left > labelsEnd || (goesOn(phrase) && phrase.right < labelsEnd));

/** How far the rows of a table go on beyond its last rule, in one direction. */
function reach(
  start: number,
  lines: readonly PhraseLine[],
  edges: readonly number[],
  isRow: (line: PhraseLine) => boolean,
): number {
  let [end, edge, waiting] = [start, start, 0];
  for (const line of lines) {
    const [near, far] = levelOf(line) > start ? [topOf(line), bottomOf(line)] : [bottomOf(line), topOf(line)];
    if (!line.phrases.some(({ left, right }) => right > (edges[0] ?? 0) && left < (edges.at(-1) ?? 0)))
      continue;
    const own = inColumns(line, edges);
    if (!own || Math.abs(near - edge) > (edge === start ? 1.2 : WIDEST_BLANK) * line.size) break;
    const before = edge;
    edge = far;
    if (isRow(own)) [end, waiting] = [far + Math.sign(far - start) * SAME_BORDER, 0];
    else if (waiting === 0 && end !== start && far > start && finishesRow(own, near - before, edges[1] ?? 0))
      end = far + SAME_BORDER;
    else if (++waiting > MOST_LINES_BETWEEN) break;
  }
  return end;
}

/** The edges of a table's columns. A head of one line shows them by its phrases. */
function columnsOf(outline: Outline, own: readonly PhraseLine[]): number[] {
  const edges = edgesOf(outline, own);
  const starts = own.at(-1)?.phrases.slice(1) ?? [];
  return edges.length > 2 ? edges : [outline.left, ...starts.map(({ left }) => left - 2), outline.right];
}

/** Takes in the rows below a table's last rule and the head above its first, unless they are another table's. */
export function grown(outline: Outline, free: readonly PhraseLine[], others: readonly Box[]): Box {
  const { left, top, right, bottom } = outline;
  const above = free.filter((line) => levelOf(line) < top).reverse();
  const below = free.filter((line) => levelOf(line) > bottom);
  const mayBeRow = (line: PhraseLine): boolean =>
    line.phrases.length > 1 &&
    !isNote(line) &&
    !startsCaption(line) &&
    Math.max(top - line.baseline, line.baseline - bottom) < 8 * line.size;
  if (![...above, ...below].some(mayBeRow)) return { left, top, right, bottom };
  const own = linesIn(free, outline);
  const edges = columnsOf(outline, own);
  const columns = edges.length - 1;
  const hasLastRule = rulesAt(outline.horizontal, bottom).some(({ thickness }) => thickness > 0);
  const isClosed = hasLastRule && (own.filter(hasValue).length > 1 || own.length > 6);
  const fills = (line: PhraseLine, share: number): boolean =>
    columnsFilled(line, edges) >= Math.max(2, share * columns);
  const isOfFigures = ({ phrases }: PhraseLine): boolean =>
    phrases.filter(({ isFigure }) => isFigure).length >= (phrases.length - 1) / 2;
  const isRow = (line: PhraseLine): boolean =>
    fills(line, 0.4) &&
    (isClosed
      ? hasValue(line) && isOfFigures(line)
      : hasValue(line) || (columns > 2 && own.filter(hasValue).length < 2));
  const isHead = (line: PhraseLine): boolean =>
    fills(line, 0.6) && (columns > 2 || line.phrases.every(({ words }) => words.length < 5));
  const upper = { left, right, top: reach(top, above, edges, isHead), bottom: top };
  const lower = { left, right, top: bottom, bottom: reach(bottom, below, edges, isRow) };
  const isTaken = (part: Box): boolean =>
    others.some((other) => meets(other, part, -SAME_BORDER) && !meets(other, outline, -SAME_BORDER));
  return {
    left,
    right,
    top: isTaken(upper) ? top : upper.top,
    bottom: isTaken(lower) ? bottom : lower.bottom,
  };
}
