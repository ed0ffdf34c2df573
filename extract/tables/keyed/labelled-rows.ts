import { NO_VALUE } from '../../../schema/expression/tree.ts';
import { sourceOf } from '../../blocks/block.ts';
import type { TableBlock } from '../../blocks/block.ts';
import { figure } from '../../cells/figure.ts';
import type { Cell } from '../../cells/figure.ts';
import { squeezed } from '../../cells/labels.ts';
import { mergeKeys } from '../../records/drafts.ts';
import type { Keys } from '../../records/drafts.ts';
import { bodyRows } from './body-rows.ts';
import type { BodyRow } from './body-rows.ts';
import { cellOn } from './entries.ts';
import { sectionsOf, textOf } from './head.ts';
import type { Head, Section } from './head.ts';
import { interpolated } from './interpolation.ts';
import { fixingIn, namesPattern, patternsIn } from './key-words.ts';
import { shareMergedLabels, sharePatternsByFigure } from './row-keys.ts';
import { addCell, sheetLayout } from './sheet.ts';
import type { Sheet } from './sheet.ts';
import * as side from './side-rows.ts';
import { wholeTableText } from './surroundings.ts';

const hasValue = ({ slots }: BodyRow): boolean => slots.some((cell) => cell && cell.reading.kind !== 'null');

/** The keys of the columns, for rows of a destroyed formula. */
function addLost(sheet: Sheet, { head, body }: Section, columns: Keys[], patterns: Keys[]): void {
  const [first, ...rest] = [...body, ...head.rows].map(({ line }) => line);
  if (!first) return;
  const lines = body.length > 0 ? rest.slice(0, body.length - 1) : [];
  const source = sourceOf([first, ...lines], textOf(body) || first.text);
  const cell: Cell = { reading: NO_VALUE, source, lost: 'The formula is garbled beyond reading.' };
  for (const pattern of patterns)
    for (const column of columns) addCell(sheet, { ...pattern, ...column }, cell);
}

function readOverEccentricity(sheet: Sheet, head: Head, rows: BodyRow[], patterns: Keys[]): void {
  const points = rows.flatMap((row) => {
    const e = row.labels.find((label) => /^\d+$/.test(label));
    return e ? [{ at: figure(e), row }] : [];
  });
  head.columns.forEach((keys, column) => {
    const cells = points.map(({ at, row }) => ({ at, cell: row.slots[column] ?? blankIn(row) }));
    for (const pattern of patterns)
      addCell(sheet, { ...pattern, ...keys }, interpolated('e', cells), { column });
  });
}

const blankIn = ({ line }: BodyRow): Cell =>
  cellOn(line, line.text, null, 'The value is missing from its row.');

function readRow(sheet: Sheet, head: Head, row: BodyRow, position: number, blanksAreLost: boolean): void {
  const hasNoNails = fixingIn(row.labels.join(' '))?.nailed === false;
  head.columns.forEach((columnKeys, column) => {
    const slot = row.slots[column];
    const cell = slot === undefined && blanksAreLost ? blankIn(row) : slot;
    if (!cell) return;
    for (const own of row.keys) {
      const keys = mergeKeys(own, columnKeys, hasNoNails ? { fasteners: undefined } : {});
      if (row.role === 'slip') side.addSlipModuli(sheet, keys, cell);
      else if (row.role === 'bolt') side.addAxialBoltFactors(sheet, keys, cell);
      else addCell(sheet, keys, cell, { row: position, column });
    }
  });
}

/** The pattern of a lone row of values may be named in the rows around it, or elsewhere in the table. */
function labelLoneRow(rows: BodyRow[], table: string): void {
  const [lone, another] = rows.filter(({ role }) => role === 'capacity');
  if (!lone || another || lone.keys.some(namesPattern)) return;
  lone.keys = patternsIn(table).map((pattern) => ({ ...lone.keys[0], ...pattern }));
}

function readSection(sheet: Sheet, section: Section, table: string): void {
  const { head, body } = section;
  if (body.some(side.constantHeading)) {
    side.readHeadedConstants(sheet, head, body);
    return addLost(sheet, section, head.columns.slice(-head.groupSize), patternsIn(table));
  }
  const rows = bodyRows(sheet, section, table);
  if (/e \[mm\]/.test(head.text)) return readOverEccentricity(sheet, head, rows, patternsIn(table));
  if (!rows.some(hasValue) && body.some(({ line }) => line.text.includes('\\'))) {
    const own = patternsIn(textOf(body));
    return addLost(sheet, section, head.columns, own.some(namesPattern) ? own : patternsIn(table));
  }
  labelLoneRow(rows, table);
  const keys = rows.flatMap((row) => row.keys);
  shareMergedLabels(keys);
  sharePatternsByFigure(sheet, keys);
  for (const row of body.filter(side.namesConstants))
    side.readNamedConstants(sheet, head, row, keys[0] ?? {});
  // Where dashes mark what is not declared, a blank is part of a merged dash.
  const blanksAreLost = !rows.some(({ slots }) => slots.includes(null));
  rows.forEach((row, position) => readRow(sheet, head, row, position, blanksAreLost));
}

/** Tables by load duration, by ranges and of factors name forces too, but belong to other readers. */
function holdsCapacities({ annex, rows, text, caption }: TableBlock, head: string): boolean {
  const isDuration = (cell: string): boolean => /^[PLMS]$/.test(squeezed(cell));
  return (
    annex !== null &&
    !/\b[ef] ?(?:≤|>)/.test(text) &&
    /kN|apacit|R_?\{?\d\/\d/.test(squeezed(text + (caption?.text ?? ''))) &&
    !/duration|\bfactors?\b|K ?_?\{?ser/i.test(head) &&
    !rows.some(({ cells }) => cells.slice(0, 3).some(isDuration))
  );
}

/** Forces, and under them sizes or patterns, across the head; nailings, products, fasteners or e down the side. */
export const labelledRows = sheetLayout('labelled-rows', (block, extraction) => {
  const table = wholeTableText(extraction, block);
  const sections = sectionsOf(block.rows, table);
  const head = sections[0]?.head.text;
  if (!head || !holdsCapacities(block, head)) return null;
  return {
    head,
    read(sheet) {
      const { nailing, figure: drawing } = patternsIn(head)[0] ?? {};
      if (nailing) Object.assign(sheet.keys, { nailing, figure: drawing });
      if (/ultimate/i.test(head)) Object.assign(sheet.keys, { basis: 'ultimate', variant: ['ultimate'] });
      for (const section of sections) readSection(sheet, section, table);
    },
  };
});
