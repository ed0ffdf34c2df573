import { binary, call, input, inputsOf, NO_VALUE } from '../../../schema/expression/tree.ts';
import type { RecipeKeys } from '../../../schema/types.generated.ts';
import { DESTROYED_SIGN_CAUSE } from '../../cells/cell.ts';
import { figure } from '../../cells/figure.ts';
import type { Cell } from '../../cells/figure.ts';
import { onlyWhere } from '../../cells/lowest.ts';
import { textOfRows } from '../labels.ts';
import { namesConstants } from './constants.ts';
import type { ColumnHead } from './head.ts';
import { placeRow } from './placement.ts';
import type { CellOrDash } from './placement.ts';
import { rowKeys } from './row-keys.ts';
import { cellOn, isFormula, isReadable, splitRow } from './row-values.ts';
import type { SplitRow } from './row-values.ts';

export interface LabelledRow extends SplitRow {
  /** What the row gives, if not capacities. */
  quantity: string | undefined;
  /** One set for each nail pattern that the row is for. */
  keys: RecipeKeys[];
  cells: CellOrDash[];
}

/** Where a label is cut over two rows, so is its value, and the upper half of its digits reads as another number. */
function withoutUpperHalves(rows: SplitRow[]): SplitRow[] {
  const isLowerHalf = (row?: SplitRow): boolean => /^(?:value R|K _?\{?ser)/.test(row?.labels[0] ?? '');
  return rows.flatMap((row, index) => {
    const lower = rows[index + 1];
    if (isLowerHalf(row)) return [];
    if (!lower || !isLowerHalf(lower)) return [row];
    const cell = cellOn(row.line, row.line.text, null, 'The cell is cut in two, and its digits are garbled.');
    return [
      {
        ...row,
        values: lower.values.length > 0 ? lower.values : row.values.map(({ column }) => ({ column, cell })),
      },
    ];
  });
}

/** Under "min of", a row that holds only a formula limits the values of one force in the row above. */
function limitRowAbove(above: LabelledRow, { values: [limit] }: SplitRow, head: ColumnHead): void {
  if (!limit?.cell) return;
  const cap = limit.cell;
  const group = Math.floor((limit.column - head.firstColumn) / head.groupSize);
  above.cells = above.cells.map((cell, column) => {
    if (!cell || cell.lost || Math.floor(column / head.groupSize) !== group) return cell;
    const { page, line, raw } = cell.source;
    const source = { page, line, endLine: cap.source.line, raw: `${raw}\n${cap.source.raw}` };
    return { reading: call('min', [cell.reading, cap.reading]), source };
  });
}

/** A note on the least eccentricity runs into the cells of a table, where no reader of sentences finds it. */
function limitEccentricity(cell: Cell | null, table: string): void {
  const [, sign, least] = /\be ?([≥?\uFFFD]) ?(\d+)/.exec(table) ?? [];
  if (!least || !cell || !inputsOf(cell.reading).includes('e')) return;
  if (sign === '≥') cell.reading = onlyWhere([binary('>=', input('e'), figure(least))], cell.reading);
  else Object.assign(cell, { reading: NO_VALUE, lost: DESTROYED_SIGN_CAUSE });
}

/** The rows under a head that hold values or should, with their keys and a cell for each column. */
export function labelledRows(head: ColumnHead, table: string, products: string[]): LabelledRow[] {
  const listsMinima = /mi[nr](?:imum|\.)?\s*of\b/i.test(textOfRows(head.body));
  const split = head.body
    .filter((row) => !namesConstants(row))
    .map((row) => splitRow(row, head.firstColumn, listsMinima));
  const rows: LabelledRow[] = [];
  let quantity: string | undefined;
  for (const row of withoutUpperHalves(split)) {
    if (/slip modulus/i.test(row.line.text)) quantity = 'K_{ser}';
    if (/for bolt/i.test(row.line.text)) quantity = 'k_{ax}';
    for (const { cell } of row.values) limitEccentricity(cell, table);
    const keys = rowKeys(row.labels, head.rows, products);
    // A figure alone is the last line of the label above.
    const isLabelled = keys.some((own) => Object.keys(own).some((key) => key !== 'figure'));
    const isLimit = listsMinima && !isLabelled && row.values.length === 1 && row.values.every(isFormula);
    const above = rows.at(-1);
    if (isLimit && above) limitRowAbove(above, row, head);
    else if (
      isLabelled ||
      row.values.some(isReadable) ||
      /^(?:characteristic|slip)/i.test(row.labels[0] ?? '')
    )
      rows.push({ ...row, quantity, keys, cells: placeRow(row, head) });
  }
  return rows;
}
