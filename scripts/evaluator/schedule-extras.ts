import { UsageError } from '../usage-error.ts';
import { checkUnit, isNumeric } from './schedule-columns.ts';
import type { ScheduleColumn } from './schedule-columns.ts';
import type { ScheduleRow, ScheduleTable } from './schedule-table.ts';
import { checkTitleUnits, measureOf } from './schedule-units.ts';

const TOTAL =
  /^(?:(?:sub|grand )?-?totals?|(?:zwischen)?sum(?:me|ma)?|somme|gesamt|i alt|[Σ∑])(?![\p{L}\d])/iu;

const bare = (cell = ''): string => cell.replace(/^(?:in )?[[(]?\s*|\s*[\])]$/g, '').replace(/^[-–—]$/, '');

function isUnitsRow({ cells }: ScheduleRow, columns: ScheduleColumn[]): boolean {
  const stated = columns.flatMap((column, at) => (isNumeric(column) && bare(cells[at])) || []);
  return stated.some(measureOf) && !stated.some((cell) => /^[-+]?[.,]?\d/.test(cell));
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
    if (row.cells.filter(Boolean).length === 1) checkTitleUnits(file, row, columns);
    if (isUnitsRow(row, columns)) {
      columns.forEach((column, at) => checkUnit(`${file}, row ${row.row}`, column, bare(row.cells[at])));
      notes.push(`Row ${row.row} gives units, and they are the ones expected.`);
    } else if (isTotal(row)) notes.push(`Row ${row.row} holds totals, and is passed over.`);
    else connections.push(row);
  }
  return { connections, notes };
}

/** The rows of a second schedule would be read under the wrong head or, above the head, not at all. */
export function refuseSecondHead(
  file: string,
  { titles, rows }: Pick<ScheduleTable, 'titles' | 'rows'>,
  columns: ScheduleColumn[],
  columnOf: (heading: string) => ScheduleColumn,
): void {
  const namesLoad = (cell: string): boolean => /^\p{L}/u.test(cell) && columnOf(cell).kind === 'load';
  const namesProduct = (cell: string): boolean => /^\p{L}/u.test(cell) && columnOf(cell).name === 'product';
  const isHead = ({ cells }: ScheduleRow): boolean => cells.some(namesLoad) && cells.some(namesProduct);
  const headsFigures = ({ cells }: ScheduleRow): boolean =>
    columns.some((column, at) => isNumeric(column) && namesLoad(cells[at] ?? ''));
  const isAboveFigures = (title: ScheduleRow, at: number): boolean =>
    (isHead(title) || headsFigures(title)) &&
    titles.slice(at + 1).some(({ cells }) => cells.some((cell) => /^\d/.test(cell)));
  const head = titles.find(isAboveFigures) ?? rows.find((row) => isHead(row) || headsFigures(row));
  if (head) {
    throw new UsageError(
      `${file}: row ${head.row} is the head of another schedule. Give each its own sheet or file, or the same columns.`,
    );
  }
}
