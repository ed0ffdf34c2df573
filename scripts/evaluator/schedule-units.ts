import { checkUnit, splitUnit } from './schedule-columns.ts';
import type { ScheduleColumn } from './schedule-columns.ts';
import type { ScheduleRow } from './schedule-table.ts';

const UNITS = {
  force: /^(?:(?:k|M|da)?N|kgf?|t|kp|lbs?|lbf|kips?)$/i,
  moment: /^(?:k|M|da)?N[ ·]?[mc]?m$/i,
  stress: /^(?:k|M|da)?N\/m{1,2}\^?[²2]?$/i,
  length: /^(?:[mcd]?m|in|inch(?:es)?|ft)$/i,
  density: /^kg\/m\^?[³3]$/i,
  angle: /^(?:°|deg|rad)$/i,
};

/** What a unit measures, if it is one. */
export const measureOf = (unit: string): string | undefined =>
  Object.entries(UNITS).find(([, spelling]) => spelling.test(unit))?.[0];

/** The units in a title: all of it, what stands in brackets, or the word after "in". */
const unitsIn = (title: string): string[] =>
  [title, ...(title.match(/(?<=[[(])[^[\]()]+(?=[\])])|(?<=\bin )[^\s,;.)\]]+/g) ?? [])]
    .flatMap((words) => words.split(/[,;]/).map((word) => word.trim()))
    .filter(measureOf);

/**
 * A unit in a title, as in "Geometry [cm]", holds as far as the next title of its row, for the columns that measure
 * the same and have no unit in their own heading.
 */
export function checkTitleUnits(file: string, { row, cells }: ScheduleRow, columns: ScheduleColumn[]): void {
  let units: string[] = [];
  columns.forEach((column, at) => {
    if (cells[at]) units = unitsIn(cells[at]);
    if (!column.unit || splitUnit(column.heading)[1]) return;
    for (const unit of units)
      if (measureOf(unit) === measureOf(column.unit)) checkUnit(`${file}, row ${row}`, column, unit);
  });
}
