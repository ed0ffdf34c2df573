import { memoised } from '../../../schema/memoise.ts';
import type { RecipeKeys } from '../../../schema/types.generated.ts';
import { unique } from '../../../schema/unique.ts';
import type { Row } from '../../blocks/block.ts';
import { fastenerLength } from '../../vocabulary/fasteners.ts';
import { bracketsIn, squeezed } from '../../vocabulary/mentions.ts';
import { textOfRows, tidy } from '../labels.ts';
import { fastenersIn } from './row-keys.ts';
import { splitRow } from './row-values.ts';

/** The columns of a table, with the rows below them: each force in turn, and under it each fastener size or nail pattern. */
export interface ColumnHead {
  rows: Row[];
  columns: RecipeKeys[];
  /** Columns under each force. */
  groupSize: number;
  /** Index of the first cell that holds a value. */
  firstColumn: number;
  body: Row[];
}

const RESISTANCE = /[RF]([1-6])(?:[/,]([1-6]))?\d?[,.](?:R?k|u)(?:[/=]R([1-6]),[ku])?/g;

/** The forces of each resistance that a text names, in order: `R2/3,k` and `R2,k = R3,k` are F2 and F3. */
const forcesIn = memoised((text): string[][] => {
  const bare = squeezed(tidy(text)).replace(/\\[a-z]+|[_{}$]/g, '');
  return [...bare.matchAll(RESISTANCE)].map(([, ...digits]) =>
    digits.filter(Boolean).map((digit) => `F${digit}`),
  );
});

const patternsOf = (text: string): string[] => unique(text.match(/\bNP\d+\b/g) ?? []);
const namesColumn = (text: string): boolean => fastenersIn(text).length + patternsOf(text).length > 0;

function holdsValues(row: Row): boolean {
  if (!/\d[.,]\d+(?![\dx])/.test(row.line.text)) return false;
  return splitRow(row, 1).values.some(({ cell }) => cell && !cell.lost && /\d[.,]\d/.test(cell.source.raw));
}

/** Sizes go from short to long, and "4,0x35 to 4,0x60" covers those that the rest of the table lists. */
function sizesOf(head: string, table: string): string[] {
  const lengths = fastenersIn(head).map(fastenerLength);
  return fastenersIn(/\bto \d/.test(head) ? table : head)
    .filter(
      (size) => fastenerLength(size) >= Math.min(...lengths) && fastenerLength(size) <= Math.max(...lengths),
    )
    .sort((a, b) => fastenerLength(a) - fastenerLength(b));
}

/** Where one force heads several columns, the cells above and below each say how they differ. */
function columnsOfOneForce(rows: Row[], forceRow: Row): RecipeKeys[] {
  return forceRow.cells.flatMap((cell, index) => {
    const [forces] = forcesIn(cell);
    const text = rows.map(({ cells }) => cells[index] ?? '').join('\n');
    const [[brackets], fasteners] = [bracketsIn(text), fastenersIn(text)];
    const keys = { ...(brackets && { brackets }), ...(fasteners[0] && { fasteners }) };
    return forces ? [{ forces, ...keys }] : [];
  });
}

/** Labels of columns are often run together or copied to the left, so the last one is heeded as well. */
function firstColumnOf(rows: Row[], forceRow: Row, count: number): number {
  const labels = rows.findLast(({ cells }) => cells.slice(1).some(namesColumn))?.cells;
  const forceAt = forceRow.cells.findIndex((cell) => /^\W*(?:mathbf\W)?[RF]/.test(cell));
  return Math.max(
    1,
    ...(labels ? [labels.findIndex(namesColumn), labels.findLastIndex(namesColumn) - count + 1] : [forceAt]),
  );
}

function headOf(rows: Row[], forceRow: Row, body: Row[], table: string, above?: ColumnHead): ColumnHead {
  const forces = forcesIn(forceRow.line.text);
  if (new Set(forces.map(String)).size < forces.length)
    return { rows, body, columns: columnsOfOneForce(rows, forceRow), groupSize: 1, firstColumn: 1 };
  const own: RecipeKeys[] = [
    ...patternsOf(textOfRows(rows)).map((pattern) => ({ pattern })),
    ...sizesOf(tidy(textOfRows(rows)), table).map((size) => ({ fasteners: [size] })),
  ];
  const inherited = own.length === 0 ? above : undefined;
  const group = inherited?.columns.slice(0, inherited.groupSize) ?? (own.length > 0 ? own : [{}]);
  const columns = forces.flatMap((list) => group.map((keys) => ({ ...keys, forces: list })));
  const firstColumn = inherited?.firstColumn ?? firstColumnOf(rows, forceRow, columns.length);
  return { rows, body, columns, groupSize: group.length, firstColumn };
}

/** Cuts rows at each row that names forces. `table` is the text of all blocks of the table. */
export function headsOf(rows: readonly Row[], table: string): ColumnHead[] {
  const starts = rows.flatMap(({ line }, index) => (forcesIn(line.text).length > 0 ? [index] : []));
  const heads: ColumnHead[] = [];
  starts.forEach((start, position) => {
    const [forceRow, ...below] = rows.slice(start, starts[position + 1]) as [Row, ...Row[]];
    const firstValues = below.findIndex(holdsValues);
    const beforeValues = firstValues < 0 ? below : below.slice(0, firstValues);
    const depth = beforeValues.findLastIndex(({ line }) => namesColumn(line.text)) + 1;
    const own = [...(position === 0 ? rows.slice(0, start) : []), forceRow, ...below.slice(0, depth)];
    heads.push(headOf(own, forceRow, below.slice(depth), table, heads.at(-1)));
  });
  return heads;
}
