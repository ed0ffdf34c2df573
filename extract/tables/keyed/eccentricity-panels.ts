import { call, NO_VALUE } from '../../../schema/expression/tree.ts';
import type { Row } from '../../blocks/block.ts';
import { figure } from '../../cells/figure.ts';
import type { Cell } from '../../cells/figure.ts';
import { mergeKeys } from '../../records/drafts.ts';
import type { Keys } from '../../records/drafts.ts';
import { cellOn } from './entries.ts';
import { textOf } from './head.ts';
import { interpolated, joinedCell } from './interpolation.ts';
import type { Point } from './interpolation.ts';
import { fastenersIn, forcesIn, patternsIn, productsOf, variantKeys } from './key-words.ts';
import { onlyWhere, overKmod, readTerm, tidy } from './printed-value.ts';
import { risingRuns } from './row-keys.ts';
import { addCell, sheetLayout } from './sheet.ts';
import type { Sheet } from './sheet.ts';
import { minimumWidth } from './surroundings.ts';

const E_HEAD = 'e [mm]';

/** A column of values, and the column of e that it goes by. */
interface Column {
  label: string;
  index: number;
  eIndex: number;
  keys: Keys;
}

const textAt = ({ cells }: Row, index: number): string => tidy(cells[index] ?? '');
const eAt = (row: Row, index: number): string | undefined => /^\d+$/.exec(textAt(row, index))?.[0];

/** Each column of e starts a panel: one force and one fastener, in the order of the head. */
function columnsOf(labels: string[], head: string): Column[] {
  const fasteners = fastenersIn(head);
  const panels = forcesIn(head).flatMap((forces) => fasteners.map((size) => ({ forces, fasteners: [size] })));
  const starts = labels.flatMap((label, index) => (label === E_HEAD ? [index] : []));
  return starts.flatMap((eIndex, panel) =>
    labels.slice(eIndex + 1, starts[panel + 1]).map((label, offset) => ({
      label,
      index: eIndex + 1 + offset,
      eIndex,
      keys: { ...(panels.length === starts.length && panels[panel]), ...variantKeys(label) },
    })),
  );
}

/** A value that holds for the smallest e too is printed once, below the blanks that it spans. */
function pointsOf(rows: Row[], { index, eIndex }: Column): Point[] {
  const printed = rows.map((row) => {
    const text = textAt(row, index);
    return text ? cellOn(row.line, text, readTerm(text)) : undefined;
  });
  const first = printed.findIndex(Boolean);
  const isSole = printed.filter(Boolean).length === 1;
  return rows.flatMap((row, position) => {
    const e = eAt(row, eIndex);
    const cell = printed[isSole ? first : Math.max(first, position)] ?? cellOn(row.line, row.line.text, null);
    return e ? [{ at: figure(e), cell }] : [];
  });
}

/** k_mod applies to the timber value and not to the steel value, and the lower governs. */
function lowerOf(steel: Point[], timber: Point[]): Point[] {
  return timber.map(({ at, cell }, index) => {
    const other = steel[index]?.cell ?? cell;
    const reading = call('min', [cell.reading, overKmod(other.reading)]);
    return { at, cell: joinedCell(reading, [cell, other]) };
  });
}

function cellOf(sheet: Sheet, points: Point[]): Cell {
  const limits = minimumWidth(sheet.extraction, sheet.block);
  const sole = points[0]?.cell;
  const isLevel = sole && !sole.lost && points.every(({ cell }) => cell === sole);
  return isLevel ? { ...sole, reading: onlyWhere(limits, sole.reading) } : interpolated('e', points, limits);
}

function readProduct(sheet: Sheet, rows: Row[], columns: Column[]): void {
  const labels = rows.map((row) => textAt(row, 0));
  const named = sheet.products.length > 1 ? { products: productsOf(labels, sheet.products) } : {};
  const keys = { ...named, ...patternsIn(labels.join(' '))[0] };
  columns.forEach((own, column) => {
    const before = columns[column - 1];
    if (own.label === 'steel' && columns[column + 1]?.label === 'timber') return;
    const isPair = own.label === 'timber' && before?.label === 'steel';
    const points = isPair ? lowerOf(pointsOf(rows, before), pointsOf(rows, own)) : pointsOf(rows, own);
    if (points.length > 0) addCell(sheet, mergeKeys(keys, own.keys), cellOf(sheet, points), { column });
  });
}

/** A formula to the left of the panels is stacked over their rows, and comes out in shreds. */
function addShreddedFormulas(sheet: Sheet, head: Row[], body: Row[], firstPanel: number): void {
  for (let index = 1; index < firstPanel; index++) {
    const [forces] = forcesIn(head.map((row) => textAt(row, index)).join(' '));
    const lost = 'The formula is garbled beyond reading.';
    const shreds = body.map((row) => cellOn(row.line, textAt(row, index), null, lost));
    if (forces && shreds.some(({ source }) => source.raw.includes('\\')))
      addCell(sheet, { forces }, joinedCell(NO_VALUE, shreds));
  }
}

/** Panels side by side, each with its own column of e; the products, if several, one below the other. */
export const eccentricityPanels = sheetLayout('eccentricity-panels', ({ rows }) => {
  const depth = rows.findIndex(({ cells }) => cells.some((cell) => tidy(cell) === E_HEAD)) + 1;
  if (depth === 0) return null;
  const [headRows, body] = [rows.slice(0, depth), rows.slice(depth)];
  const head = textOf(headRows);
  const columns = columnsOf(rows[depth - 1]?.cells.map(tidy) ?? [], head);
  const eOf = (row: Row): number | undefined =>
    columns.flatMap(({ eIndex }) => eAt(row, eIndex) ?? []).map(Number)[0];
  return {
    head,
    read(sheet) {
      for (const run of risingRuns(body, eOf)) readProduct(sheet, run, columns);
      addShreddedFormulas(sheet, headRows, body, columns[0]?.eIndex ?? 0);
    },
  };
});
