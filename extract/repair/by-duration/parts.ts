import { DURATIONS } from '../../../schema/durations.ts';
import type { Duration } from '../../../schema/types.generated.ts';
import type { Line, Row, TableBlock } from '../../blocks/block.ts';
import { plainGlyphs } from '../../cells/glyphs.ts';
import { sizesIn, squeezed } from '../../vocabulary/mentions.ts';
import { cellText } from '../values/markup.ts';

/** What one row prints of one cell. */
export interface Fragment {
  text: string;
  raw: string;
  line: Line;
  /** It was printed in another column than the one it is read in. */
  shifted: boolean;
}

export interface DurationRow {
  row: Row;
  /** The cells left of the duration, which name the nail pattern. */
  labels: string[];
  duration: Duration | undefined;
  fragments: (Fragment | undefined)[];
}

/** Rows with no heading between them, and the heading above them. */
export interface HeadedRows {
  heading: string;
  rows: DurationRow[];
}

export interface DurationTableParts {
  head: Row[];
  /** Index of the first value column; 0 where the table is for one duration and has no labels. */
  offset: number;
  /** The duration of a table that is for one only, if its head still shows it. */
  duration: Duration | undefined;
  width: number;
  stretches: HeadedRows[];
}

const HEAD_WORDS = /apacit|ETA|onnector|R_|R\d,k|uration|rotate|CNA/;
const HEADING_WORDS = /[Nn]ail|fig|lig\.|imum|Mini|Maxi|\d\+\d+\(|D\d+-\d\)|\d-\d\)$/;
const MAX_HEAD_ROWS = 8;

/** Fastener sizes and their ghosts (`4,000`, `1,0,000`), which run into the first row of values. `10,25` is a value. */
const SIZE_LIKE = /(?<![\d.,])(?![145]0[.,]\d\d(?!\d))[145][,. ]?0[,.]?(?: ?[xX×] ?\d{1,3}|\d{2,3})(?!\d)/g;

export function durationIn(label: string): Duration | undefined {
  const printed = /^\s*([^\s\d]{1,3})\s*$/.exec(label)?.[1];
  if (!printed || printed === 'l') return undefined;
  const letter = plainGlyphs(printed).replace('IVI', 'M').toUpperCase();
  return DURATIONS.find((duration) => duration === letter);
}

function mostCommon(values: number[]): number | undefined {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0];
}

/** The column of load durations, if the table has one. */
function durationColumn(rows: readonly Row[]): number | undefined {
  const found: { column: number; duration: Duration }[] = [];
  for (const { cells } of rows) {
    cells.slice(0, 4).forEach((cell, column) => {
      const duration = cell.length <= 3 && durationIn(cell);
      if (duration) found.push({ column, duration });
    });
  }
  const headed = rows
    .slice(0, MAX_HEAD_ROWS)
    .map(({ cells }) => cells.indexOf('duration'))
    .filter((index) => index >= 0);
  const column = mostCommon([...found.map((label) => label.column), ...headed, ...headed]);
  const durations = new Set(found.filter((label) => label.column === column).map((label) => label.duration));
  return durations.size >= (headed.length > 0 ? 1 : 2) ? column : undefined;
}

function headLength(rows: readonly Row[], offset: number): number {
  const firstLabel = rows.findIndex(({ cells }) => offset > 0 && durationIn(cells[offset - 1] ?? ''));
  const candidates = rows.slice(0, firstLabel < 0 ? MAX_HEAD_ROWS : Math.min(firstLabel, MAX_HEAD_ROWS));
  return 1 + candidates.findLastIndex(({ cells }) => HEAD_WORDS.test(squeezed(cells.slice(offset).join(''))));
}

function isHeading(cells: readonly string[]): boolean {
  const words = squeezed(cells.join('')).replace(/m(?:ax|in)imum(?=of|:|\d+[.,])/gi, '');
  return HEADING_WORDS.test(words) && !words.includes('/(');
}

function fragmentOf(raw: string, line: Line, nearHead: boolean): Fragment | undefined {
  const text = raw && (nearHead ? cellText(raw).replace(SIZE_LIKE, '').trim() : cellText(raw));
  return text ? { text, raw, line, shifted: false } : undefined;
}

/** Parts a table by load duration into its head and its rows of values. Null if it is no such table. */
export function partsOf({ rows }: TableBlock): DurationTableParts | null {
  const column = durationColumn(rows);
  if (column === undefined && !/^Loadd.{0,12}uration:/.test(squeezed(rows[0]?.line.text ?? ''))) return null;
  const offset = (column ?? -1) + 1;
  const head = rows.slice(0, headLength(rows, offset));
  const bodyStart = head.length;
  const stretches: HeadedRows[] = [{ heading: '', rows: [] }];
  rows.slice(bodyStart).forEach((row, index) => {
    const { cells, line } = row;
    const nearHead = index < 3;
    const stretch = stretches.at(-1) as HeadedRows;
    const hasSizes = nearHead && sizesIn(cells.slice(offset).join('\t')).length > 0;
    const duration = durationIn(cells[offset - 1] ?? '');
    if (hasSizes || (nearHead && index === 0 && !duration && line.text.match(SIZE_LIKE))) head.push(row);
    if (!duration && isHeading(cells.slice(offset > 1 ? offset : 0))) {
      const heading = cells.map((cell) => cell.replace(SIZE_LIKE, ' ')).join('');
      if (stretch.rows.length > 1) stretches.push({ heading, rows: [] });
      else Object.assign(stretch, { heading: `${stretch.heading} ${heading}`, rows: [] });
      return;
    }
    // A row that has lost a label cell has its first value under the durations.
    const start = /^\d,\d$/.test(cells[offset - 1] ?? '') ? offset - 1 : offset;
    const fragments = cells.slice(start).map((raw) => fragmentOf(raw, line, nearHead));
    if (
      hasSizes &&
      !duration &&
      !fragments.some((fragment) => fragment && /[<≤]|min|^\d$/i.test(fragment.text))
    ) {
      stretch.rows = [];
      return;
    }
    stretch.rows.push({ row, labels: cells.slice(0, Math.max(0, offset - 1)), duration, fragments });
  });
  const lengths = stretches.flatMap((stretch) => stretch.rows.map(({ fragments }) => fragments.length));
  const width = Math.max(widthOfRows(lengths), widthOfHead(head, offset));
  const sole = offset === 0 ? /uration: ?([PLMSI])\b/.exec(rows[0]?.line.text ?? '')?.[1] : undefined;
  return width > 0 ? { head, offset, duration: durationIn(sole ?? ''), width, stretches } : null;
}

/** Rows that hold only the next line of a formula end short, and a few shifted ones run over. */
function widthOfRows(lengths: number[]): number {
  const isUsual = (length: number): boolean => {
    const count = lengths.filter((other) => other === length).length;
    return count >= 3 && count * 6 > lengths.length;
  };
  return Math.max(mostCommon(lengths) ?? 0, ...[...new Set(lengths)].filter(isUsual));
}

/** All rows of values can end short, where the last columns are empty or their cells ran together. */
function widthOfHead(head: readonly Row[], offset: number): number {
  const row = head.findLast(({ line }) => sizesIn(line.text).length > 3 || line.text.includes('Flap'));
  return row && /x ?\d|R ?_/.test(row.cells.at(-1) ?? '') ? row.cells.length - offset : 0;
}
