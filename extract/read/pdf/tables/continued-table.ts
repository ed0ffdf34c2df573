import { MERGED_LEFT, MERGED_UP, ownText } from '../../spans.ts';
import { LOST } from '../unicode.ts';
import { pairsOf } from './boxes.ts';
import type { PrintedCell, PrintedTable } from './printed-table.ts';

/** Columns whose edges lie this close, in points, are the same. */
const SAME_EDGE = 3;
const DURATION = /^[PLMSI]$/;
const FIGURE = /^(?:-$|\d+(?:[.,]\d+)?(?:$| \d))|<u>/;

const textsOf = (rows: readonly PrintedCell[][]): string[][] =>
  rows.map((row) => row.map(({ text }) => ownText(text)));
const hasFigure = (row: readonly string[]): boolean => row.some((cell) => FIGURE.test(cell));
const isSectionTitle = (row: readonly string[]): boolean => row.filter(Boolean).length === 1;

function haveSameColumns(edges: readonly number[], others: readonly number[]): boolean {
  const shift = (others[0] ?? 0) - (edges[0] ?? 0);
  const overlap = ([left, right]: [number, number], column: number): boolean =>
    left + shift < (others[column + 1] ?? 0) && right + shift > (others[column] ?? 0);
  return edges.length === others.length && pairsOf(edges).every(overlap);
}

/** A table's rows in other columns, which must have all of its own edges and may divide them further. */
export function rowsInColumns(table: PrintedTable, edges: readonly number[]): PrintedCell[][] | null {
  // Without uprights, a column's edges follow its text, which differs from page to page.
  if (!table.isRuled) return haveSameColumns(table.edges, edges) ? table.rows : null;
  // Facing pages have different margins.
  const shift = (edges[0] ?? 0) - (table.edges[0] ?? 0);
  const columns = table.edges.map((edge) =>
    edges.findIndex((other) => Math.abs(edge + shift - other) < SAME_EDGE),
  );
  const width = edges.length - 1;
  if (columns.includes(-1) || columns.at(-1) !== width) return null;
  return table.rows.map((row) =>
    row.flatMap((cell, column) => {
      const text = cell.text === '' || cell.text === MERGED_UP ? cell.text : MERGED_LEFT;
      const added = (columns[column + 1] ?? 0) - (columns[column] ?? 0) - 1;
      return [cell, ...Array.from({ length: added }, () => ({ ...cell, text }))];
    }),
  );
}

export const finestEdges = (parts: readonly PrintedTable[]): number[] =>
  parts.reduce<number[]>((finest, { edges }) => (edges.length > finest.length ? edges : finest), []);

/**
 * How many header rows the first table of a page repeats, if it continues the table that began with `start`.
 * A table with other columns, or with a header of its own, continues nothing.
 */
export function repeatedRows(start: PrintedTable, rest: PrintedTable): number | null {
  const edges = finestEdges([start, rest]);
  const [startRows, rows] = [start, rest]
    .map((part) => rowsInColumns(part, edges))
    .map((cells) => cells && textsOf(cells));
  if (!startRows || !rows) return null;
  const repeated = rows.findIndex((row, index) => row.join('\t') !== startRows[index]?.join('\t'));
  if (repeated < 0) return null;
  // The same corner over other heads, which may well be figures.
  const corner = rest.rows[repeated]?.[0]?.text;
  if (corner === MERGED_UP || (repeated === 0 && corner && corner === startRows[0]?.[0])) return null;
  const first = rows.slice(repeated).find((row) => !isSectionTitle(row));
  return !first || hasFigure(first) || start.openBelow || !startRows.some(hasFigure) ? repeated : null;
}

/** Where every other row has a label in some column, the two halves of a row have one between them. */
function shareOneLabel(above: readonly string[][], below: readonly string[][]): boolean {
  const [upper = [], lower = []] = [above.at(-1), below[0]];
  const others = [...above.slice(0, -1), ...below.slice(1)].filter(hasFigure);
  const column = upper.findIndex((_, index) => others.every((row) => row[index]));
  if (others.length < 2 || column < 0 || Boolean(upper[column]) === Boolean(lower[column])) return false;
  const isTitle = (row: readonly string[]): boolean => !row.slice(1).some(Boolean);
  const endsHeader = !upper[column] && !above.slice(0, -1).some(hasFigure);
  if (isTitle(upper) || isTitle(lower) || endsHeader || !(hasFigure(upper) || hasFigure(lower))) return false;
  // Figures in both halves are a value and its wane value in a row of one duration, but elsewhere two rows.
  const hasTwoFigures = upper.some((cell, index) => FIGURE.test(cell) && FIGURE.test(lower[index] ?? ''));
  return !hasTwoFigures || DURATION.test(`${upper[column]}${lower[column]}`);
}

/**
 * Makes a row whole that the end of a page has cut, lest a cell's upper lines be read without its lower ones.
 * Chromium leaves such a row open below; word processors close both halves.
 */
function mendCutRow(above: PrintedTable, below: PrintedTable): void {
  const [last = [], first = []] = textsOf([above.rows.at(-1) ?? [], below.rows[0] ?? []]);
  const areTwoRows =
    Boolean(last[0] && first[0]) &&
    last.some((cell, column) => FIGURE.test(cell) && FIGURE.test(first[column] ?? ''));
  if (
    areTwoRows ||
    above.rows.length === 0 ||
    !(above.openBelow || shareOneLabel(textsOf(above.rows), textsOf(below.rows)))
  )
    return;
  const [upper = [], lower = []] = [above.rows.pop(), below.rows.shift()];
  above.rows.push(
    upper.map((cell, column) => ({
      ...cell,
      text: `${ownText(cell.text)} ${ownText(lower[column]?.text ?? '')}`.trim() || cell.text,
    })),
  );
}

/**
 * A page may end in a cell that spans rows, and leave its lower part blank. That is known where the column has spans and
 * no other blanks. A label then goes on; a value is not copied, and its blank is reported.
 */
function mendCutSpans(above: PrintedTable, below: PrintedTable): void {
  const body = above.rows.slice(Math.max(0, textsOf(above.rows).findIndex(hasFigure)));
  below.rows[0]?.forEach((first, column) => {
    const upper = body.map((row) => row[column]?.text ?? '');
    const blanks = below.rows
      .flatMap((row) => row[column] ?? [])
      .filter(({ box }) => box.top === first.box.top && box.left === first.box.left);
    const hasSpans = upper.includes(MERGED_UP) || blanks.length > 1;
    if (first.text !== '' || !hasSpans || upper.length === 0 || upper.includes('')) return;
    const isLabel = body.every((row) => !hasFigure(row.slice(0, column + 1).map(({ text }) => text)));
    for (const blank of blanks) blank.text = isLabel ? MERGED_UP : LOST;
  });
}

export function mendCut(above: PrintedTable, below: PrintedTable): void {
  mendCutRow(above, below);
  mendCutSpans(above, below);
}
