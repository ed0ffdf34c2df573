import type { Box } from '../geometry.ts';
import { between, covers, middleOf, pairsOf, rulesAt, SAME_BORDER, sortedSet, widthOf } from './boxes.ts';
import type { Outline } from './enclosed-cells.ts';
import { isCentred } from './missing-uprights.ts';
import type { Layout } from './missing-uprights.ts';
import { breakBetween, crosses, hasValue, levelOf, linesIn, phrasesIn } from './phrases.ts';
import type { Phrase, PhraseLine } from './phrases.ts';

type Stretch = Pick<Box, 'left' | 'right'>;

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
    pairsOf(edges).every(([left, right]) => covers(rulesAt(outline.horizontal, at), left, right));
  const heights = sortedSet(outline.horizontal.map(({ at }) => at));
  const rule = between(heights, levelOf(firstRow), outline.bottom).find(isAcross);
  if (rule !== undefined && lines.filter((line) => levelOf(line) < rule && hasValue(line)).length < 4)
    return rule;
  if (outline.vertical.length > 0 && lines.filter(hasValue).length < 2) return outline.top;
  const start = lines.findIndex((line) => hasValue(line) && line.phrases[0].left < (edges[1] ?? 0));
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

/** From the middle of the first column that lies in a stretch to that of the last, widened to their edges. */
function columnsUnder(
  { left, right }: Stretch,
  columns: readonly Stretch[],
  inks: readonly Stretch[],
): Stretch | undefined {
  const under = columns.filter(
    (_, index) => inks[index] && middleOf(inks[index]) > left && middleOf(inks[index]) < right,
  );
  const [first, last] = [under[0], under.at(-1)];
  return first && last && { left: first.left, right: last.right };
}

/** The columns that a head stands over: those of a short rule under it, or else the most that it is centred over. */
function spanOf(
  phrase: Phrase,
  line: PhraseLine,
  { outline, edges, lines }: Layout,
  inks: readonly Stretch[],
): Stretch {
  const columns = pairsOf(edges).map(([left, right]) => ({ left, right }));
  const isAlone = ({ left, right }: Stretch, among = line): boolean =>
    among.phrases.filter((other) => other.right > left + 1 && other.left < right - 1).length <= 1;
  const rule = outline.horizontal
    .filter(({ at, from, to }) => at > levelOf(line) && from < middleOf(phrase) && to > middleOf(phrase))
    .sort((a, b) => a.at - b.at)[0];
  if (rule && rule.to - rule.from < 0.95 * widthOf(outline)) {
    const ruled = columnsUnder({ left: rule.from, right: rule.to }, columns, inks);
    const above = linesIn(lines, { ...outline, top: levelOf(line) - 1, bottom: rule.at });
    if (ruled && above.every((other) => isAlone(ruled, other))) return ruled;
  }
  const first = Math.max(
    0,
    columns.findLastIndex(({ left }) => left < phrase.left + 0.2 * phrase.size),
  );
  const last = Math.max(
    first,
    columns.findLastIndex(({ left }) => left < phrase.right - 0.2 * phrase.size),
  );
  let span = { left: edges[first] ?? 0, right: edges[last + 1] ?? 0 };
  if (first === last && isCentred(phrase, inks[first] ?? span) && line.phrases.length > columns.length / 2)
    return span;
  for (let from = first; from >= Math.min(1, first); from--) {
    for (let to = last; to < columns.length; to++) {
      const wider = { left: edges[from] ?? 0, right: edges[to + 1] ?? 0 };
      const ink = { left: inks[from]?.left ?? 0, right: inks[to]?.right ?? 0 };
      const isBetter = widthOf(wider) > widthOf(span) && (isCentred(phrase, wider) || isCentred(phrase, ink));
      if (isBetter && isAlone(wider)) span = wider;
    }
  }
  return span;
}

/** How far the body's text reaches in each column. */
function inksOf({ outline, lines, edges, headBottom }: Layout): Stretch[] {
  return pairsOf(edges).map(([left, right]) => {
    const own = phrasesIn(lines, { left, right, top: headBottom, bottom: outline.bottom }).filter(
      (phrase) => !crosses(phrase, left) && !crosses(phrase, right),
    );
    if (own.length === 0) return { left, right };
    return { left: Math.min(...own.map((one) => one.left)), right: Math.max(...own.map((one) => one.right)) };
  });
}

/** The boxes of heads that stand over several heads, where no upright shows how far they reach. */
export function spanningHeads(layout: Layout, open: readonly Box[]): Box[] {
  const { outline, lines, edges, headBottom } = layout;
  const inks = inksOf(layout);
  const spans: Box[] = [];
  for (const line of linesIn(lines, { ...outline, bottom: headBottom })) {
    for (const phrase of line.phrases) {
      const holds = (box: Box): boolean => linesIn([{ ...line, phrases: [phrase] }], box).length > 0;
      const cell = open.find(holds);
      if (!cell || spans.some(holds)) continue;
      const wanted = spanOf(phrase, line, layout, inks);
      const [left, right] = [Math.max(wanted.left, cell.left), Math.min(wanted.right, cell.right)];
      if (between(edges, left, right).length === 0) continue;
      const column = linesIn(lines, { ...outline, left, right });
      const below = column.find((other) => other.baseline > line.baseline && other.phrases.length > 1);
      const isInHead = below && levelOf(below) < headBottom;
      if (!below || (!isInHead && hasValue(below))) continue;
      const rules = outline.horizontal
        .filter((rule) => covers([rule], phrase.left, phrase.right))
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
