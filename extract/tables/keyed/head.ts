import type { Row } from '../../blocks/block.ts';
import { bracketsIn } from '../../cells/labels.ts';
import type { Keys } from '../../records/drafts.ts';
import { splitRow } from './entries.ts';
import { fastenersIn, forcesIn, lengthOf, variantKeys } from './key-words.ts';
import { tidy } from './printed-value.ts';

/** The columns of a table: each force in turn, and under it each fastener size or nail pattern. */
export interface Head {
  text: string;
  rows: Row[];
  columns: Keys[];
  /** Columns under each force. */
  groupSize: number;
  /** Index of the first cell that holds a value. */
  firstColumn: number;
}

/** A head and the rows below it. A block can hold several. */
export interface Section {
  head: Head;
  body: Row[];
}

export const textOf = (rows: readonly Row[]): string => rows.map(({ line }) => line.text).join('\n');

const namesForces = ({ line }: Row): boolean => forcesIn(line.text).length > 0;
const patternsOf = (text: string): string[] => [...new Set(text.match(/\bNP\d+\b/g))];
const namesColumn = (text: string): boolean => fastenersIn(text).length + patternsOf(text).length > 0;

function holdsValues(row: Row): boolean {
  if (!/\d[.,]\d+(?![\dx])/.test(row.line.text)) return false;
  return splitRow(row, 1).entries.some(({ cell }) => cell && !cell.lost && /\d[.,]\d/.test(cell.source.raw));
}

/** Sizes go from short to long, and "4,0x35 to 4,0x60" covers those that the rest of the table lists. */
function sizesOf(head: string, table: string): string[] {
  const lengths = fastenersIn(head).map(lengthOf);
  const [shortest, longest] = [Math.min(...lengths), Math.max(...lengths)];
  return fastenersIn(/\bto \d/.test(head) ? table : head)
    .filter((size) => lengthOf(size) >= shortest && lengthOf(size) <= longest)
    .sort((a, b) => lengthOf(a) - lengthOf(b));
}

/** Where one force heads several columns, the cells above and below each say how they differ. */
function columnsOfOneForce(rows: Row[], forceRow: Row): Keys[] {
  return forceRow.cells.flatMap((cell, index) => {
    const [forces] = forcesIn(cell);
    const text = rows.map(({ cells }) => cells[index] ?? '').join('\n');
    const [[brackets], fasteners] = [bracketsIn(text), fastenersIn(text)];
    const keys = { ...variantKeys(text), ...(brackets && { brackets }), ...(fasteners[0] && { fasteners }) };
    return forces ? [{ forces, ...keys }] : [];
  });
}

/** Labels of columns are often run together or copied to the left, so the last one is heeded as well. */
function firstColumnOf(rows: Row[], forceRow: Row, count: number): number {
  const labels = rows.findLast(({ cells }) => cells.slice(1).some(namesColumn))?.cells;
  if (!labels)
    return Math.max(
      1,
      forceRow.cells.findIndex((cell) => /^\W*(?:mathbf\W)?[RF]/.test(cell)),
    );
  return Math.max(1, labels.findIndex(namesColumn), labels.findLastIndex(namesColumn) - count + 1);
}

function headOf(rows: Row[], forceRow: Row, table: string, above: Head | undefined): Head {
  const text = textOf(rows);
  const forces = forcesIn(forceRow.line.text);
  if (new Set(forces.map(String)).size < forces.length) {
    const columns = columnsOfOneForce(rows, forceRow);
    return { text, rows, columns, groupSize: 1, firstColumn: 1 };
  }
  const own: Keys[] = [
    ...patternsOf(text).map((pattern) => ({ pattern })),
    ...sizesOf(tidy(text), table).map((size) => ({ fasteners: [size] })),
  ];
  const inherited = own.length === 0 ? above : undefined;
  const group = inherited?.columns.slice(0, inherited.groupSize) ?? (own.length > 0 ? own : [{}]);
  const variant = variantKeys(forceRow.line.text);
  const columns = forces.flatMap((list) => group.map((keys) => ({ ...keys, ...variant, forces: list })));
  const firstColumn = inherited?.firstColumn ?? firstColumnOf(rows, forceRow, columns.length);
  return { text, rows, columns, groupSize: group.length, firstColumn };
}

/** Cuts rows at each row that names forces. `table` is the text of all blocks of the table. */
export function sectionsOf(rows: readonly Row[], table: string): Section[] {
  const starts = rows.flatMap((row, index) => (namesForces(row) ? [index] : []));
  const sections: Section[] = [];
  starts.forEach((start, position) => {
    const [forceRow, ...below] = rows.slice(start, starts[position + 1]);
    if (!forceRow) return;
    const firstValues = below.findIndex(holdsValues);
    const beforeValues = firstValues < 0 ? below : below.slice(0, firstValues);
    const depth = beforeValues.findLastIndex(({ line }) => namesColumn(line.text)) + 1;
    const headRows = [...(position === 0 ? rows.slice(0, start) : []), forceRow, ...below.slice(0, depth)];
    sections.push({
      head: headOf(headRows, forceRow, table, sections.at(-1)?.head),
      body: below.slice(depth),
    });
  });
  return sections;
}
