import { checkUnit, isNumeric } from './schedule-columns.ts';
import type { ScheduleColumn } from './schedule-columns.ts';
import type { ScheduleRow } from './schedule-table.ts';

const UNIT =
  /^(?:(?:k|M|da)?N(?:[/ ·]?m{1,2}\^?[²2]?)?|[mc]?m|kg(?:\/m\^?[³3])?|t|kp|lbf?|kips?|in|ft|°|deg|rad)$/i;
const TOTAL =
  /^(?:(?:sub|grand )?-?totals?|(?:zwischen)?sum(?:me|ma)?|somme|gesamt|i alt|[Σ∑])(?![\p{L}\d])/iu;

const bare = (cell = ''): string => cell.replace(/^(?:in )?[[(]?\s*|\s*[\])]$/g, '').replace(/^[-–—]$/, '');

function isUnitsRow({ cells }: ScheduleRow, columns: ScheduleColumn[]): boolean {
  const stated = columns.flatMap((column, at) => (isNumeric(column) && bare(cells[at])) || []);
  return stated.some((cell) => UNIT.test(cell)) && !stated.some((cell) => /^[-+]?[.,]?\d/.test(cell));
}

/** Nothing in it says what the connection is, but for a word such as Total. */
const namesNoConnection = ({ cells }: ScheduleRow, columns: ScheduleColumn[]): boolean =>
  columns.every(({ kind }, at) => kind !== 'text' || !bare(cells[at]) || TOTAL.test(cells[at] ?? ''));

function sumsTheOthers(last: ScheduleRow, others: ScheduleRow[], columns: ScheduleColumn[]): boolean {
  const numberIn = ({ cells }: ScheduleRow, at: number): number => Number(bare(cells[at]).replace(',', '.'));
  const loads = columns.flatMap(({ kind }, at) => (kind === 'load' && bare(last.cells[at]) ? at : []));
  const isSum = (at: number): boolean =>
    Math.abs(others.reduce((sum, row) => sum + numberIn(row, at), 0) - numberIn(last, at)) < 1e-6;
  return others.length > 1 && loads.length > 0 && loads.every(isSum);
}

/**
 * The rows that are connections, and a note on each of the others: a row of units, which is checked, or of totals.
 * Where the command names the product, a last row without a label is a connection even if its loads add up.
 */
export function connectionRows(
  file: string,
  rows: ScheduleRow[],
  columns: ScheduleColumn[],
  hasDefaultProduct: boolean,
): { connections: ScheduleRow[]; notes: string[] } {
  const connections: ScheduleRow[] = [];
  const notes: string[] = [];
  const isTotal = (row: ScheduleRow): boolean =>
    namesNoConnection(row, columns) &&
    (row.cells.some((cell) => TOTAL.test(cell)) ||
      (row === rows.at(-1) && !hasDefaultProduct && sumsTheOthers(row, connections, columns)));
  for (const row of rows) {
    if (isUnitsRow(row, columns)) {
      columns.forEach((column, at) => checkUnit(`${file}, row ${row.row}`, column, bare(row.cells[at])));
      notes.push(`Row ${row.row} gives units, and they are the ones expected.`);
    } else if (isTotal(row)) notes.push(`Row ${row.row} holds totals, and is passed over.`);
    else connections.push(row);
  }
  return { connections, notes };
}
