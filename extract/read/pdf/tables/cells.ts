import { contains } from '../geometry.ts';
import type { Box } from '../geometry.ts';
import { cutAt, encloses, meets, rulesAt, SAME_BORDER } from './boxes.ts';
import { edgesOf } from './column-edges.ts';
import { enclosedCells } from './enclosed-cells.ts';
import type { Outline } from './enclosed-cells.ts';
import { headBottomOf, spanningHeads } from './head.ts';
import { withGapsClosed, withRowsCut } from './missing-rules.ts';
import { isCentred, lackingUprights, stripsOf } from './missing-uprights.ts';
import type { Layout } from './missing-uprights.ts';
import { crosses, linesIn, phrasesIn, placeOf } from './phrases.ts';
import type { Phrase, PhraseLine } from './phrases.ts';

/** Makes one cell of what lies in a box. */
function withMerged(cells: readonly Box[], span: Box): Box[] {
  const rest = cells.flatMap((cell) =>
    meets(cell, span, -SAME_BORDER)
      ? cutAt(cell, [span.top, span.bottom]).filter((part) => !meets(part, span, -SAME_BORDER))
      : [cell],
  );
  return [...rest, span];
}

/** Where uprights are missing, text spans the columns that it runs into, and a title alone in its row spans the row. */
function spanOf(phrase: Phrase, cells: readonly Box[], open: Box, { lines, edges }: Layout): Box | undefined {
  const cell = cells.find((other) => contains(other, placeOf(phrase)));
  if (!cell) return undefined;
  const row = { ...open, top: cell.top, bottom: cell.bottom };
  const isAlone = phrasesIn(lines, row).every((other) => contains(cell, placeOf(other)));
  const runsOver = crosses(phrase, cell.left) || crosses(phrase, cell.right);
  const isTitle = !phrase.isFigure && (runsOver || cell.left === edges[0]);
  const reached =
    isAlone && (isTitle || (runsOver && isCentred(phrase, open)))
      ? row
      : { ...row, left: phrase.left, right: phrase.right };
  const joined = cells.filter((other) => meets(other, reached, -0.2 * phrase.size));
  const isFree = (other: Box): boolean =>
    other === cell ||
    (encloses(row, other, SAME_BORDER) && (reached === row || phrasesIn(lines, other).length === 0));
  if (joined.length < 2 || !joined.every(isFree)) return undefined;
  return {
    ...row,
    left: Math.min(...joined.map(({ left }) => left)),
    right: Math.max(...joined.map(({ right }) => right)),
  };
}

/**
 * The cells of a table, however it is ruled: those that its rules enclose, divided where its text shows columns and
 * rows that no rule parts.
 */
export function cellsOf(outline: Outline, lines: PhraseLine[]): { cells: Box[]; edges: number[] } {
  const drawn = enclosedCells(outline);
  const edges = edgesOf(outline, lines, drawn);
  // An upright of no length makes each column count when it is asked whether a level rule is drawn.
  const gutters = edges.slice(1, -1).filter((edge) => rulesAt(outline.vertical, edge).length === 0);
  const vertical = [...outline.vertical, ...gutters.map((at) => ({ at, from: 0, to: 0, thickness: 0 }))];
  const enclosed = gutters.length > 0 ? enclosedCells({ ...outline, vertical }) : drawn;
  const layout = { outline, lines, edges, headBottom: headBottomOf(outline, lines, edges) };
  const open = lackingUprights(enclosed, layout);
  const isOpen = (cell: Box): boolean => open.some((whole) => encloses(whole, cell));
  let cells = enclosed
    .flatMap((cell) => (open.includes(cell) ? stripsOf(cell, layout) : [cell]))
    .flatMap((cell) => cutAt(cell, [layout.headBottom]));
  cells = withRowsCut(withGapsClosed(cells, isOpen, layout), isOpen, layout);
  if (open.some(({ top }) => top < layout.headBottom - SAME_BORDER))
    cells = spanningHeads(layout, open).reduce(withMerged, cells);
  for (const whole of open) {
    for (const { phrases } of linesIn(lines, whole)) {
      for (const phrase of phrases) {
        if (phrases.length > 1 && !edges.some((edge) => crosses(phrase, edge))) continue;
        const span = spanOf(phrase, cells, whole, layout);
        if (span) cells = withMerged(cells, span);
      }
    }
  }
  return { cells, edges };
}
