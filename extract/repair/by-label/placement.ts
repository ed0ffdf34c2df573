import type { Cell } from '../../cells/figure.ts';
import { cellOn, isFormula, isGarbled, missingFrom } from './row-values.ts';
import type { RowValue, SplitRow } from './row-values.ts';
import type { ColumnHead } from './head.ts';

/** What a column holds in one row: a cell, null for a dash, undefined for nothing. */
export type CellOrDash = Cell | null | undefined;

function misfit({ line }: SplitRow, { columns }: ColumnHead): CellOrDash[] {
  return Array<CellOrDash>(columns.length).fill(
    cellOn(line, line.text, null, 'The values of the row do not fit its columns.'),
  );
}

/** A formula that stands for all sizes of its force is printed once. */
function withFormulasSpread(values: RowValue[], groupSize: number): RowValue[] | null {
  const spread: RowValue[] = [];
  for (const value of values) {
    if (isFormula(value) && spread.length % groupSize !== 0) return null;
    spread.push(...Array<RowValue>(isFormula(value) ? groupSize : 1).fill(value));
  }
  return spread;
}

function settleGroup(row: SplitRow, group: (RowValue | undefined)[]): CellOrDash[] {
  const printed = group.filter((value) => value !== undefined);
  const [only, another] = printed;
  const isMerged = only && !another && (group.length > 2 || isGarbled(only));
  if (!only || isMerged) return group.map(() => only?.cell);
  // The pieces of one destroyed formula can look like values.
  if (printed.some(isGarbled)) {
    const shreds = cellOn(row.line, printed.map(({ cell }) => cell?.source.raw).join('\t'), null);
    return group.map(() => shreds);
  }
  return group.map((value) => (value ? value.cell : missingFrom(row)));
}

function byPosition(row: SplitRow, head: ColumnHead): CellOrDash[] {
  const { columns, groupSize, firstColumn } = head;
  const placed = Array<RowValue | undefined>(columns.length).fill(undefined);
  for (const value of row.values) {
    const index = value.column - firstColumn;
    if (index < columns.length && !placed[index]) placed[index] = value;
    else if (!isGarbled(value)) return misfit(row, head);
  }
  const cells: CellOrDash[] = [];
  for (let start = 0; start < placed.length; start += groupSize) {
    cells.push(...settleGroup(row, placed.slice(start, start + groupSize)));
  }
  return cells;
}

/** The row's cell for each column: in order where the count agrees, and otherwise by where each is printed. */
export function placeRow(row: SplitRow, head: ColumnHead): CellOrDash[] {
  // A value among the labels means that the head has lost a column.
  if (row.labels.some((label) => /^\d+[.,]\d+$|^\d.*\/.{0,40}mod/.test(label))) return misfit(row, head);
  const inOrder = row.values.some(isGarbled)
    ? undefined
    : [row.values, withFormulasSpread(row.values, head.groupSize)].find(
        (values) => values?.length === head.columns.length,
      );
  return inOrder?.map(({ cell }) => cell) ?? byPosition(row, head);
}
