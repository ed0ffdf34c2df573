import type { Row } from '../../blocks/block.ts';
import { figure } from '../../cells/figure.ts';
import type { Cell } from '../../cells/figure.ts';
import { cellOn, DASH } from './entries.ts';
import { textOf } from './head.ts';
import { interpolated } from './interpolation.ts';
import { forcesIn, patternsIn } from './key-words.ts';
import { readTerm, tidy } from './printed-value.ts';
import { addCell, sheetLayout } from './sheet.ts';
import type { Sheet } from './sheet.ts';
import { minimumWidth } from './surroundings.ts';

const LENGTH = /^\d\d$/;
const E_UNIT = '(mm)';

function cellOver(sheet: Sheet, { line }: Row, text: string, eccentricities: string[]): Cell {
  const values = text.split(' ');
  if (values.length !== eccentricities.length) return cellOn(line, text, null);
  const { source } = cellOn(line, text, null);
  const points = eccentricities.map((e, index) => ({
    at: figure(e),
    cell: { ...cellOn(line, text, readTerm(values[index] ?? '')), source },
  }));
  return interpolated('e', points, minimumWidth(sheet.extraction, sheet.block));
}

function readRow(sheet: Sheet, row: Row, lengths: string[], forces: string[][], diameter: string): void {
  const cells = row.cells.map(tidy);
  const eIndex = lengths.indexOf(E_UNIT);
  const columns = lengths.flatMap((length, index) => (LENGTH.test(length) ? [{ length, index }] : []));
  columns.forEach(({ length, index }, column) => {
    const text = cells[index] ?? '';
    if (DASH.test(text)) return;
    const eccentricities = index > eIndex ? cells[eIndex]?.split(' ') : undefined;
    const keys = {
      ...patternsIn(cells[0] ?? '')[0],
      forces: forces[Math.floor((column * forces.length) / columns.length)],
      fasteners: [`CNA${diameter}x${length}`],
    };
    const cell = eccentricities
      ? cellOver(sheet, row, text, eccentricities)
      : cellOn(row.line, text, readTerm(text));
    addCell(sheet, keys, cell, { column });
  });
}

/** Nail lengths across; the last force lists several e in one cell, and as many values in each cell after it. */
export const eccentricityLists = sheetLayout('eccentricity-lists', ({ rows }) => {
  const depth =
    rows.findIndex(({ cells }) => cells.includes(E_UNIT) && cells.some((cell) => LENGTH.test(cell))) + 1;
  const head = textOf(rows.slice(0, depth));
  const diameter = /CNA ?(\d[.,]\d) x/.exec(head)?.[1]?.replace(',', '.');
  const [lengths = [], forces] = [rows[depth - 1]?.cells, forcesIn(head)];
  if (!diameter || lengths.filter((cell) => LENGTH.test(cell)).length % forces.length !== 0) return null;
  return {
    head,
    read(sheet) {
      for (const row of rows.slice(depth)) readRow(sheet, row, lengths, forces, diameter);
    },
  };
});
