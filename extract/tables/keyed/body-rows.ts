import { call } from '../../../schema/expression/tree.ts';
import type { Keys } from '../../records/drafts.ts';
import { applyLimits } from './cell-limits.ts';
import { cellOn, isFormula, isReadable, splitRow } from './entries.ts';
import type { SplitRow } from './entries.ts';
import { textOf } from './head.ts';
import type { Head, Section } from './head.ts';
import { joinedCell } from './interpolation.ts';
import { placeRow } from './placement.ts';
import type { Slot } from './placement.ts';
import { rowKeys } from './row-keys.ts';
import type { Sheet } from './sheet.ts';
import { namesConstants } from './side-rows.ts';

export interface BodyRow extends SplitRow {
  role: 'capacity' | 'slip' | 'bolt';
  /** One set for each nail pattern that the row is for. */
  keys: Keys[];
  slots: Slot[];
}

const holdsValue = ({ entries }: SplitRow): boolean => entries.some(isReadable);

/** A figure alone is the last line of the label above. */
function isLabelled({ keys }: BodyRow): boolean {
  return keys.some((set) => Object.keys(set).some((key) => key !== 'figure'));
}

/** Where a label is cut over two rows, so is its value, and the upper half of its digits reads as another number. */
function withoutUpperHalves(rows: SplitRow[]): SplitRow[] {
  const isLowerHalf = (row: SplitRow | undefined): boolean =>
    /^(?:value R|K _?\{?ser)/.test(row?.labels[0] ?? '');
  return rows.flatMap((row, index) => {
    if (isLowerHalf(row)) return [];
    const lower = rows[index + 1];
    if (!lower || !isLowerHalf(lower)) return [row];
    const lost = 'The cell is cut in two, and its digits are garbled.';
    const garbled = row.entries.map((entry) => ({
      ...entry,
      cell: cellOn(row.line, row.line.text, null, lost),
    }));
    return [{ ...row, entries: lower.entries.length > 0 ? lower.entries : garbled }];
  });
}

/** Under "min of", a row that holds only a formula limits the values of one force in the row above. */
function limitRowAbove(above: BodyRow, { entries: [limit] }: SplitRow, head: Head): void {
  const cap = limit?.cell;
  if (!cap) return;
  const group = Math.floor((limit.column - head.firstColumn) / head.groupSize);
  above.slots = above.slots.map((cell, column) =>
    cell && !cell.lost && Math.floor(column / head.groupSize) === group
      ? joinedCell(call('min', [cell.reading, cap.reading]), [cell, cap])
      : cell,
  );
}

/** Values that are the same for all nail patterns of one connection are printed once, in a row between them. */
function shareMergedValues(rows: BodyRow[]): void {
  const connectionOf = ({ keys }: BodyRow): string | undefined => keys[0]?.connections?.[0];
  for (const connection of new Set(rows.map(connectionOf))) {
    const alike = rows.filter((row) => connectionOf(row) === connection);
    const [printed, another] = alike.filter(holdsValue);
    const isBlank = (row: BodyRow): boolean => row === printed || row.entries.length <= 1;
    if (!connection || !printed || another || alike.length < 3 || !alike.every(isBlank)) continue;
    for (const row of alike) row.slots = printed.slots;
  }
}

/** The rows of a section that hold values or should, with their keys and a slot for each column. */
export function bodyRows(sheet: Sheet, { head, body }: Section, table: string): BodyRow[] {
  const listsMinima = /mi[nr]\s*of:/i.test(textOf(body));
  const split = body
    .filter((row) => !namesConstants(row))
    .map((row) => splitRow(row, head.firstColumn, listsMinima));
  const rows: BodyRow[] = [];
  let role: BodyRow['role'] = 'capacity';
  for (const labelled of withoutUpperHalves(split)) {
    if (/slip modulus/i.test(labelled.line.text)) role = 'slip';
    if (/for bolt/i.test(labelled.line.text)) role = 'bolt';
    for (const entry of labelled.entries) applyLimits(sheet, entry, table);
    const row = { role, keys: rowKeys(sheet, head, labelled), slots: placeRow(labelled, head), ...labelled };
    const above = rows.at(-1);
    const isLimit =
      listsMinima && !isLabelled(row) && row.entries.length === 1 && row.entries.every(isFormula);
    const isNamed = isLabelled(row) || /^(?:characteristic|slip)/i.test(row.labels[0] ?? '');
    if (isLimit && above) limitRowAbove(above, row, head);
    else if (holdsValue(row) || isNamed) rows.push(row);
  }
  shareMergedValues(rows);
  return rows;
}
