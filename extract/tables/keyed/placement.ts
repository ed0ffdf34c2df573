import type { Cell } from '../../cells/figure.ts';
import { cellOn, isFormula, isGarbled } from './entries.ts';
import type { Entry, SplitRow } from './entries.ts';
import type { Head } from './head.ts';

/** What a column holds in one row: a cell, null for a dash, undefined for nothing. */
export type Slot = Cell | null | undefined;

type Grid = Pick<Head, 'columns' | 'groupSize' | 'firstColumn'>;

function misfit({ line }: SplitRow, { columns }: Grid): Slot[] {
  return Array<Slot>(columns.length).fill(
    cellOn(line, line.text, null, 'The values of the row do not fit its columns.'),
  );
}

/** A formula that stands for all sizes of its force is printed once. */
function withFormulasSpread(entries: Entry[], groupSize: number): Entry[] | null {
  const spread: Entry[] = [];
  for (const entry of entries) {
    if (isFormula(entry) && spread.length % groupSize !== 0) return null;
    spread.push(...Array<Entry>(isFormula(entry) ? groupSize : 1).fill(entry));
  }
  return spread;
}

function settleGroup(row: SplitRow, group: (Entry | undefined)[]): Slot[] {
  const printed = group.filter((entry) => entry !== undefined);
  const [only, another] = printed;
  const isMerged = only && !another && (group.length > 2 || isGarbled(only));
  if (!only || isMerged) return group.map(() => only?.cell);
  // The pieces of one destroyed formula can look like values.
  if (printed.some(isGarbled)) {
    const shreds = cellOn(row.line, printed.map(({ cell }) => cell?.source.raw).join('\t'), null);
    return group.map(() => shreds);
  }
  return group.map((entry) =>
    entry ? entry.cell : cellOn(row.line, row.line.text, null, 'The value is missing from its row.'),
  );
}

function byPosition(row: SplitRow, grid: Grid): Slot[] {
  const { columns, groupSize, firstColumn } = grid;
  const placed = Array<Entry | undefined>(columns.length).fill(undefined);
  for (const entry of row.entries) {
    const index = entry.column - firstColumn;
    if (index < columns.length && !placed[index]) placed[index] = entry;
    else if (!isGarbled(entry)) return misfit(row, grid);
  }
  const slots: Slot[] = [];
  for (let start = 0; start < placed.length; start += groupSize) {
    slots.push(...settleGroup(row, placed.slice(start, start + groupSize)));
  }
  return slots;
}

/** The row's cell for each column: in order where the count agrees, and otherwise by where each is printed. */
export function placeRow(row: SplitRow, grid: Grid): Slot[] {
  // A value among the labels means that the head has lost a column.
  if (row.labels.some((label) => /^\d+[.,]\d+$|^\d.*\/.{0,40}mod/.test(label))) return misfit(row, grid);
  const inOrder = row.entries.some(isGarbled)
    ? undefined
    : [row.entries, withFormulasSpread(row.entries, grid.groupSize)].find(
        (entries) => entries?.length === grid.columns.length,
      );
  return inOrder?.map(({ cell }) => cell) ?? byPosition(row, grid);
}
