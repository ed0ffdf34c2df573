import { groupBy } from '../../../schema/group-by.ts';
import type { Table } from '../../../schema/types.generated.ts';

/** A row's cells, whatever stands round them. */
export const rowKey = (row: string): string => row.replace(/[^\S\t]/g, '').trimEnd();

/**
 * Gives the PDF's tables the line numbers that they have in the filed text, where a person may have added or
 * removed lines. A table stays as far off as the one before it, unless more of its rows are found elsewhere.
 */
export function placesInFiledText<Place extends { line: number; rows: string[] }>(
  places: readonly Place[],
  tables: readonly Pick<Table, 'sources'>[],
): Place[] {
  const filedRows = tables
    .flatMap(({ sources }) => sources)
    .flatMap(({ line, raw }) => raw.split('\n').map((row, index) => ({ line: line + index, row })));
  const byText = groupBy(filedRows, ({ row }) => rowKey(row));
  let shift = 0;
  return places.map((place) => {
    const shifts = place.rows.flatMap((row, index) => [
      ...new Set(byText.get(rowKey(row))?.map(({ line }) => line - place.line - index)),
    ]);
    const [best] = [...groupBy(shifts, (own) => own)]
      .filter(([, rows]) => rows.length > place.rows.length / 2)
      .sort(
        ([a, rowsA], [b, rowsB]) => rowsB.length - rowsA.length || Math.abs(a - shift) - Math.abs(b - shift),
      );
    shift = best?.[0] ?? shift;
    return { ...place, line: place.line + shift };
  });
}
