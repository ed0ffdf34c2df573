import type { Row } from './block.ts';

/** Far above any real table. Readers compare the rows and columns of a table with each other, and this bounds that work. */
const TABLE_LIMITS = { rows: 1000, columns: 100, cellLength: 2000 } as const;

/** Why a table is too large to be read, if it is. */
export function exceededLimit(rows: readonly Row[]): string | undefined {
  const { rows: mostRows, columns, cellLength } = TABLE_LIMITS;
  const past = (limit: string): string => `The table has more than ${limit}, which is the limit.`;
  if (rows.length > mostRows) return past(`${mostRows} rows`);
  if (rows.some(({ cells }) => cells.length > columns)) return past(`${columns} columns`);
  const hasLongCell = rows.some(
    ({ line, cells }) => line.text.length > cellLength && cells.some(({ length }) => length > cellLength),
  );
  return hasLongCell ? past(`${cellLength} characters in a cell`) : undefined;
}
