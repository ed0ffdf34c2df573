import type { Table } from './table.ts';

/** Columns whose edges lie this close, in points, are the same. */
const SAME_EDGE = 3;
const FIGURE = /^(?:-$|\d+(?:[.,]\d+)?(?:$| \d))|<u>/;

const hasFigure = (row: readonly string[]): boolean => row.some((cell) => FIGURE.test(cell));
const isSectionTitle = (row: readonly string[]): boolean => row.filter(Boolean).length === 1;

/** A table's rows in other columns, which must have all of its own edges and may divide them further. */
export function rowsInColumns(table: Table, edges: readonly number[]): string[][] | null {
  // Facing pages have different margins.
  const shift = (edges[0] ?? 0) - (table.edges[0] ?? 0);
  const columns = table.edges.map((edge) =>
    edges.findIndex((other) => Math.abs(edge + shift - other) < SAME_EDGE),
  );
  const width = edges.length - 1;
  if (columns.includes(-1) || columns.at(-1) !== width) return null;
  return table.rows.map((row) =>
    Array.from({ length: width }, (_, column) => row[columns.indexOf(column)] ?? ''),
  );
}

export const finestEdges = (parts: readonly Table[]): number[] =>
  parts.reduce<number[]>((finest, { edges }) => (edges.length > finest.length ? edges : finest), []);

/**
 * How many header rows the first table of a page repeats, if it continues the table that began with `start`.
 * A table with other columns, or with a header of its own, continues nothing.
 */
export function repeatedRows(start: Table, rest: Table): number | null {
  const edges = finestEdges([start, rest]);
  const [startRows, rows] = [rowsInColumns(start, edges), rowsInColumns(rest, edges)];
  if (!startRows || !rows) return null;
  const repeated = rows.findIndex(
    (row, index) => hasFigure(row) || row.join('\t') !== startRows[index]?.join('\t'),
  );
  if (repeated < 0) return null;
  const first = rows.slice(repeated).find((row) => !isSectionTitle(row));
  return !first || hasFigure(first) || start.openBelow || !startRows.some(hasFigure) ? repeated : null;
}
