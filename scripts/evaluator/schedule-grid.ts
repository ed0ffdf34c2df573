import { CsvError, parse } from 'csv-parse/sync';
import { UsageError } from '../usage-error.ts';

export interface GridRow {
  /** Its number in a spreadsheet. */
  row: number;
  cells: string[];
}

interface Grid {
  delimiter: string;
  header: string[];
  rows: GridRow[];
}

const DELIMITERS = [',', ';', '\t', '|'];
const MOST_LINES_ABOVE_HEADER = 50;

const tidy = (cell: string): string =>
  cell
    .normalize('NFC')
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim();

function records(text: string, delimiter: string): string[][] {
  const rows: string[][] = parse(text, {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
  });
  return rows.map((cells) => cells.map(tidy));
}

/** The line, and the delimiter, with which most cells are known headings. Lines above it are titles. */
function findHeader(
  lines: string[],
  isHeading: (cell: string) => boolean,
): { at: number; delimiter: string } | undefined {
  let best: { at: number; delimiter: string; known: number } | undefined;
  for (const [at, line] of lines.entries()) {
    for (const delimiter of DELIMITERS) {
      const known = line.split(delimiter).filter((cell) => isHeading(tidy(cell.replaceAll('"', '')))).length;
      if (known > (best?.known ?? 0)) best = { at, delimiter, known };
    }
  }
  return best;
}

/** Splits a schedule into its header and the rows that hold something. */
export function readGrid(file: string, content: string, isHeading: (cell: string) => boolean): Grid {
  const lines = content.split(/\r\n?|\n/);
  const found = findHeader(lines.slice(0, MOST_LINES_ABOVE_HEADER), isHeading);
  if (!found) {
    throw new UsageError(
      `${file}: there is no header row. A schedule needs a column "product", and one for each load, as "F1".`,
    );
  }
  const { at, delimiter } = found;
  try {
    const [header = [], ...body] = records(lines.slice(at).join('\n'), delimiter);
    const repeatsHeader = (cells: string[]): boolean =>
      cells.every((cell, column) => cell === header[column]);
    const rows = body.map((cells, position) => ({ row: at + position + 2, cells }));
    return {
      delimiter,
      header,
      rows: rows.filter(({ cells }) => cells.some(Boolean) && !repeatsHeader(cells)),
    };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = at + Number(error.records) + 1;
    throw new UsageError(
      `${file}: row ${row} is no valid CSV. Check that each quotation mark in it is closed.`,
    );
  }
}
