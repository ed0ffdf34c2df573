import { middleOf } from '../geometry.ts';
import type { Box, Rule } from '../geometry.ts';
import { between, runAlong, cutAt, clusters, pairsOf, rulesAt, SAME_BORDER, widthOf } from './boxes.ts';
import type { Outline } from './enclosed-cells.ts';
import { crosses, hasValue, levelOf, linesIn, widestGapIn } from './phrases.ts';
import type { Phrase, PhraseLine } from './phrases.ts';

/** A table's text and columns, before it is known which cells they make. */
export interface Layout {
  outline: Outline;
  lines: PhraseLine[];
  edges: number[];
  /** Where the body starts. */
  headBottom: number;
}

/** In font sizes: how far off the middle a centred text may be. */
const OFF_CENTRE = 0.6;

export const isCentred = (phrase: Phrase, { left, right }: Pick<Box, 'left' | 'right'>): boolean =>
  Math.abs(middleOf(phrase) - (left + right) / 2) < OFF_CENTRE * phrase.size;

const isDrawnBeside = (line: PhraseLine, rules: readonly Rule[]): boolean =>
  rules.some(({ from, to }) => from < levelOf(line) && to > levelOf(line));

/** Where an edge is drawn as a rule throughout the body, a cell that lacks it is a merged one. */
function isRuledEdge(edge: number, { outline, lines, headBottom }: Layout, cells: readonly Box[]): boolean {
  const rules = rulesAt(outline.vertical, edge);
  const body = lines.filter((line) => levelOf(line) > headBottom);
  const drawn = (body.some(hasValue) ? body.filter(hasValue) : lines).filter((line) =>
    isDrawnBeside(line, rules),
  );
  const parted = cells
    .filter(({ left, right }) => left < edge && right > edge)
    .flatMap((cell) => linesIn(body, cell))
    .filter(({ phrases }) => pairsOf(phrases).some(([a, b]) => a.right < edge && b.left > edge));
  const isOfOneRow =
    rules.length > 0 && parted.length === 0 && rules.every(({ from }) => from > headBottom - SAME_BORDER);
  return isOfOneRow || drawn.length > 2 * parted.length;
}

/** Whether a cell's text stands in the columns that the cell runs over, each piece in its own. */
function keepsToColumns(cell: Box, inner: readonly number[], lines: readonly PhraseLine[]): boolean {
  const phrases = lines.flatMap((line) => line.phrases);
  if (phrases.length === 0 || phrases.some((phrase) => inner.some((edge) => crosses(phrase, edge))))
    return false;
  const isParted = (line: PhraseLine): boolean =>
    widestGapIn(line) > 1 &&
    pairsOf(line.phrases).some(
      ([a, b]) => !a.text.endsWith(':') && inner.some((edge) => a.right < edge && b.left > edge),
    );
  const columns = pairsOf([cell.left, ...inner, cell.right]).map(([left, right]) => ({ left, right }));
  const isInOneColumn = (phrase: Phrase): boolean =>
    phrase.isFigure &&
    !isCentred(phrase, cell) &&
    Math.min(phrase.left - cell.left, cell.right - phrase.right) > phrase.size &&
    columns.some((column) => isCentred(phrase, column));
  return lines.some(isParted) || phrases.every(isInOneColumn);
}

/** The enclosed cells that are several cells with no upright between them. */
export function lackingUprights(cells: readonly Box[], layout: Layout): Box[] {
  const { outline, lines, edges, headBottom } = layout;
  const unruled = edges.slice(1, -1).filter((edge) => !isRuledEdge(edge, layout, cells));
  return cells.filter((cell) => {
    const inner = between(edges, cell.left, cell.right);
    if (inner.length === 0) return false;
    const own = linesIn(lines, cell);
    const isBoxedHead =
      cell.bottom < headBottom + SAME_BORDER && widthOf(cell) < widthOf(outline) - 4 * SAME_BORDER;
    const lacksEdge = inner.some((edge) => unruled.includes(edge));
    if (lacksEdge && (!isBoxedHead || own.some((line) => widestGapIn(line) > 1))) return true;
    // A title that breaks the uprights joins the columns above and below it into one enclosure.
    const isCrossed = inner.some(
      (edge) =>
        own.filter((line) => isDrawnBeside(line, rulesAt(outline.vertical, edge)) && line.phrases.length > 1)
          .length > 1,
    );
    return isCrossed || keepsToColumns(cell, inner, own);
  });
}

/** A cell divided into its columns, each of them cut where a rule runs over it. */
export function stripsOf(cell: Box, { outline, lines, edges }: Layout): Box[] {
  const inside = outline.horizontal.filter(
    ({ at }) => at > cell.top + SAME_BORDER && at < cell.bottom - SAME_BORDER,
  );
  const borders = clusters(inside, ({ at }) => at, SAME_BORDER);
  return pairsOf([cell.left, ...between(edges, cell.left, cell.right), cell.right]).flatMap(
    ([left, right]) => {
      const strip = { ...cell, left, right };
      const last = linesIn(lines, strip).at(-1)?.phrases[0] ?? strip;
      const drawn = borders.filter(
        (rules) => runAlong(rules, left, right) || runAlong(rules, last.left, last.right),
      );
      return cutAt(
        strip,
        drawn.flatMap(([rule]) => rule?.at ?? []),
      );
    },
  );
}
