import type { CheckedFigure } from '../../../extract/check/checked-cell.ts';
import { groupBy } from '../../../schema/group-by.ts';
import type { Table } from '../../../schema/types.generated.ts';

export type Copies = [CheckedFigure, ...CheckedFigure[]];

function timesPrinted(table: Table | undefined, value: number | null): number {
  const numbers = table?.sources.flatMap(({ raw }) => raw.match(/\d+(?:[.,]\d+)?/g) ?? []) ?? [];
  return numbers.filter((digits) => Number(digits.replace(',', '.')) === value).length;
}

/**
 * The figures of cells, gathered by what the text prints once. A constant of a formula is one object wherever it is
 * filled in. A heading or a merged cell of a table is copied, which shows in there being more than the table prints.
 */
export function byPrintedFigure(figures: readonly CheckedFigure[], tables: readonly Table[]): Copies[] {
  const objects = [...groupBy(figures, ({ asRead }) => asRead).values()];
  const alike = groupBy(objects, ([figure]) => {
    const { drafts, parsed } = figure.cell;
    return drafts[0].duration || parsed.formula
      ? figure
      : `${drafts[0].table} ${figure.role} ${figure.value}`;
  });
  return [...alike.values()].flatMap((same) => {
    const [[{ cell, value }]] = same;
    const table = same.length > 1 ? tables.find(({ id }) => id === cell.drafts[0].table) : undefined;
    return table && same.length > timesPrinted(table, value) ? [same.flat() as Copies] : same;
  });
}
