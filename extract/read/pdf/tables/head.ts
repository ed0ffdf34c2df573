import type { Box } from '../geometry.ts';
import { between, runAlong, pairsOf, rulesAt, SAME_BORDER, sortedSet } from './boxes.ts';
import type { Outline } from './enclosed-cells.ts';
import { stretchesOf } from './head-spans.ts';
import type { Layout } from './missing-uprights.ts';
import { breakBetween, hasValue, levelOf, linesIn } from './phrases.ts';
import type { PhraseLine } from './phrases.ts';

const MOST_HEAD_LINES = 8;

/** A head ends at the first rule across the table, or without one at the first line of values. */
export function headBottomOf(
  outline: Outline,
  lines: readonly PhraseLine[],
  edges: readonly number[],
): number {
  const [first, second] = lines;
  const firstRow = lines.find(({ phrases }) => phrases.length > 1);
  if (!first || !second || !firstRow) return outline.top;
  const isAcross = (at: number): boolean =>
    pairsOf(edges).every(([left, right]) => runAlong(rulesAt(outline.horizontal, at), left, right));
  const heights = sortedSet(outline.horizontal.map(({ at }) => at));
  const rule = between(heights, levelOf(firstRow), outline.bottom).find(isAcross);
  if (rule !== undefined && lines.filter((line) => levelOf(line) < rule && hasValue(line)).length < 4)
    return rule;
  if (outline.vertical.length > 0 && lines.filter(hasValue).length < 2) return outline.top;
  const start = lines.findIndex(
    (line) => hasValue(line) && (line.phrases[0].left < (edges[1] ?? 0) || !line.phrases[0].isFigure),
  );
  if (start === 0) return outline.top;
  const end = start < 0 || start > MOST_HEAD_LINES ? lines.indexOf(firstRow) + 1 : start;
  // A label on a line of its own, just before the values, is the body's.
  const last = lines
    .slice(0, end)
    .findLastIndex(({ phrases }) => phrases.some(({ left }) => left > (edges[1] ?? 0)));
  const [above, below] = [lines[last], lines[last + 1]];
  if (!above || !below) return outline.top;
  return heights.find((at) => at > levelOf(above) && at < levelOf(below)) ?? breakBetween(above, below);
}

/** The boxes of heads that stand over several heads, where no upright shows how far they reach. */
export function spanningHeads(layout: Layout, open: readonly Box[]): Box[] {
  const { outline, lines, edges, headBottom } = layout;
  const spans: Box[] = [];
  for (const line of linesIn(lines, { ...outline, bottom: headBottom })) {
    const stretches = stretchesOf(line, layout);
    for (const [index, phrase] of line.phrases.entries()) {
      const holds = (box: Box): boolean => linesIn([{ ...line, phrases: [phrase] }], box).length > 0;
      const cell = open.find(holds);
      if (!cell || spans.some(holds)) continue;
      const wanted = stretches[index] ?? phrase;
      const [left, right] = [Math.max(wanted.left, cell.left), Math.min(wanted.right, cell.right)];
      if (between(edges, left, right).length === 0) continue;
      const column = linesIn(lines, { ...outline, left, right });
      const below = column.find(
        (other) => other.baseline > line.baseline + 0.85 * line.size && other.phrases.length > 1,
      );
      const isInHead = below && levelOf(below) < headBottom;
      if (!below || (!isInHead && hasValue(below))) continue;
      const rules = outline.horizontal
        .filter((rule) => runAlong([rule], phrase.left, phrase.right))
        .map(({ at }) => at);
      const parting = (upper: PhraseLine, lower: PhraseLine): number =>
        rules.find((at) => at > levelOf(upper) && at < levelOf(lower)) ?? breakBetween(upper, lower);
      const over = column.findLast((other) => other.baseline < line.baseline && other.phrases.length > 1);
      const tops = [cell.top, over ? parting(over, line) : 0, ...rules.filter((at) => at < levelOf(line))];
      const outer = spans.filter(
        (span) => span.left < right - SAME_BORDER && span.right > left + SAME_BORDER,
      );
      const next = column[column.indexOf(below) - 1] ?? line;
      const bottoms = [cell.bottom, parting(next, below), ...rules.filter((at) => at > levelOf(line))];
      const top = Math.max(...tops.filter((at) => at !== 0), ...outer.map(({ bottom }) => bottom));
      spans.push({ left, right, top, bottom: Math.min(...bottoms) });
    }
  }
  return spans;
}
