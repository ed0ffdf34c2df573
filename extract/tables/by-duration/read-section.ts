import { groupBy } from '../../../schema/group-by.ts';
import type { Cell } from '../../cells/figure.ts';
import type { ColumnKind } from './column-kinds.ts';
import type { Column } from './columns.ts';
import { readFormulaColumns } from './formula-column.ts';
import { cellsWithTwoValues, readNumberColumn, readWaneColumn } from './number-column.ts';
import type { RowGroup } from './row-groups.ts';
import { declaresNothing, slotsOf } from './slots.ts';
import type { Slot } from './slots.ts';

/** A cell for each duration of a section, in one column. */
export interface Series {
  column: number;
  wane: boolean;
  cells: Cell[];
}

/** Without a note on wane, ghosts could pass for second values, so nearly every cell must show two. */
function hasWaneValues(group: Slot[][], waneIsNoted: boolean): boolean {
  const counts = group.map(cellsWithTwoValues);
  return waneIsNoted ? counts.reduce((a, b) => a + b) >= 1 : Math.max(...counts) >= 4;
}

export function readSection(
  groups: readonly RowGroup[],
  columns: readonly Column[],
  kinds: readonly ColumnKind[],
  waneIsNoted: boolean,
): Series[] {
  const indexesByGroup = groupBy(columns.keys(), (column) => columns[column]?.group);
  return [...indexesByGroup.values()].flatMap((indexes) => {
    const first = indexes[0];
    const slots = indexes.map((column) => slotsOf(groups, column));
    if (declaresNothing(slots)) return [];
    const series = (cells: Cell[], place: number, wane = false): Series => ({
      column: first + place,
      wane,
      cells,
    });
    if (kinds[first] === 'formulas')
      return readFormulaColumns(slots).map((cells, place) => series(cells, place));
    if (columns[first]?.keys.forces?.join() !== 'F1' || !hasWaneValues(slots, waneIsNoted)) {
      return slots.map((own, place) => series(readNumberColumn(own), place));
    }
    return slots
      .map(readWaneColumn)
      .flatMap(({ plain, wane }, place) => [series(plain, place), series(wane, place, true)]);
  });
}
