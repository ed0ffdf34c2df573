import { CsvError, parse } from 'csv-parse/sync';
import { UsageError } from '../usage-error.ts';

export interface ScheduleRow {
  /** Its number in a spreadsheet. */
  row: number;
  cells: string[];
}

export interface ScheduleTable {
  /** Null for a workbook. */
  delimiter: string | null;
  /** The rows above the header. */
  titles: ScheduleRow[];
  header: string[];
  rows: ScheduleRow[];
}

export interface Worksheet {
  name: string;
  rows: string[][];
}

type HeadingTest = (cell: string) => boolean;

const DELIMITERS = [',', ';', '\t', '|'];
const MOST_LINES_ABOVE_HEADER = 50;

const tidy = (cell: string): string =>
  cell
    .normalize('NFC')
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim();

/** The row in which most cells are known headings. Rows above it are titles. */
function findHeader(rows: string[][], isHeading: HeadingTest): { at: number; known: number } {
  const counts = rows
    .slice(0, MOST_LINES_ABOVE_HEADER)
    .map((cells) => cells.map(tidy).filter(isHeading).length);
  const known = Math.max(0, ...counts);
  return { at: counts.indexOf(known), known };
}

const noHeader = (file: string): UsageError =>
  new UsageError(
    `${file}: there is no header row. A schedule needs a column "product", and one for each load, as "F1".`,
  );

const holdsSomething = (cell: string): boolean => !/^[-–—]*$/.test(cell);

/** Of the rows under the header, which is record `at`, only those that hold something are kept. */
function tableOf(records: string[][], at: number, delimiter: string | null): ScheduleTable {
  const all = records.map((cells, position) => ({ row: position + 1, cells: cells.map(tidy) }));
  const header = all[at]?.cells ?? [];
  const repeatsHeader = (cells: string[]): boolean => cells.every((cell, column) => cell === header[column]);
  return {
    delimiter,
    titles: all.slice(0, at),
    header,
    rows: all.slice(at + 1).filter(({ cells }) => cells.some(holdsSomething) && !repeatsHeader(cells)),
  };
}

export function tableOfCsv(file: string, content: string, isHeading: HeadingTest): ScheduleTable {
  const lines = content.split(/\r\n?|\n/);
  const top = lines.slice(0, MOST_LINES_ABOVE_HEADER).map((line) => line.replaceAll('"', ''));
  const [found] = DELIMITERS.map((delimiter) => {
    const split = top.map((line) => line.split(delimiter));
    return { delimiter, ...findHeader(split, isHeading) };
  }).sort((a, b) => b.known - a.known || a.at - b.at);
  if (!found?.known) throw noHeader(file);
  const { at, delimiter } = found;
  try {
    const options = {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
    };
    // A title need not be valid CSV.
    const titles = top.slice(0, at).map((line) => line.split(delimiter));
    return tableOf([...titles, ...parse(lines.slice(at).join('\n'), options)], at, delimiter);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = at + Number(error.records) + 1;
    throw new UsageError(
      `${file}: row ${row} is no valid CSV. Check that each quotation mark in it is closed.`,
    );
  }
}

/** The one sheet that holds a schedule. Checking the first of several would leave the others unchecked. */
export function tableOfWorkbook(file: string, sheets: Worksheet[], isHeading: HeadingTest): ScheduleTable {
  const headed = sheets.map((sheet) => ({ ...sheet, ...findHeader(sheet.rows, isHeading) }));
  const likely = headed.filter(({ known }) => known > 1);
  const [found, ...others] = likely.length > 0 ? likely : headed.filter(({ known }) => known > 0);
  if (!found) throw noHeader(file);
  if (others.length === 0) return tableOf(found.rows, found.at, null);
  const names = [found, ...others].map(({ name }) => `"${name}"`).join(', ');
  throw new UsageError(`${file}: the sheets ${names} each hold a schedule. Name one with --sheet.`);
}
