import { binary, call, input, NO_VALUE } from '../../../schema/expression/tree.ts';
import type { Operator } from '../../../schema/expression/tree.ts';
import type { Duration } from '../../../schema/types.generated.ts';
import type { Row } from '../../blocks/block.ts';
import { notesBelow, quoteAmong } from '../../blocks/quote.ts';
import { figure } from '../../cells/figure.ts';
import type { Cell, Reading } from '../../cells/figure.ts';
import { squeezed } from '../../cells/labels.ts';
import { cellOn, DASH } from './entries.ts';
import { textOf } from './head.ts';
import { joinedCell } from './interpolation.ts';
import { fastenersIn, forcesIn, patternsIn, variantKeys } from './key-words.ts';
import { onlyWhere, readTerm, tidy } from './printed-value.ts';
import { addCell, sheetLayout } from './sheet.ts';
import type { Sheet } from './sheet.ts';

const LIMIT = /\b([be]) ?([<≤≥>]) ?(\d+) ?mm/g;
const OPERATORS: Readonly<Record<string, Operator>> = { '<': '<', '≤': '<=', '≥': '>=', '>': '>' };

/** The limits that a text consists of, or null if it holds anything else. */
function limitsIn(text: string): Reading[] | null {
  const signed = text.replace(/\bminimum of ([be]) is/, '$1 ≥');
  if (!/^(?:the|max)?\s*$/.test(signed.replace(LIMIT, ''))) return null;
  return [...signed.matchAll(LIMIT)].map(([, name = '', sign = '', digits = '']) =>
    binary(OPERATORS[sign] ?? '<', input(name), figure(digits)),
  );
}

/** The pieces of several `cases`, as one. */
function anyOf(readings: Reading[]): Reading {
  const pieces = readings.map((reading) =>
    reading.kind === 'call' && reading.name === 'cases' ? reading.args : null,
  );
  if (readings.length === 1) return readings[0] ?? NO_VALUE;
  return pieces.every((piece) => piece !== null) ? call('cases', pieces.flat()) : NO_VALUE;
}

const AT_TWO_WIDTHS =
  /^(\d+(?:[.,]\d+)?) with e ≤ (\d+) ?mm b ?≥ (\d+) ?mm \1 with e ≤ (\d+) ?mm b ?≥ (\d+) ?mm$/;

/** One value with a largest e for each of two widths, where the notes let that limit be interpolated. */
function readInterpolatedLimit({ extraction, block }: Sheet, text: string): Reading | null {
  const [value, narrowE, narrow, wideE, wide] = AT_TWO_WIDTHS.exec(text)?.slice(1).map(figure) ?? [];
  if (!value || !narrowE || !narrow || !wideE || !wide) return null;
  if (!quoteAmong(extraction, notesBelow(extraction, block), /to interpolate/)) return null;
  const largest = call('interp', [call('min', [input('b'), wide]), narrow, narrowE, wide, wideE]);
  return onlyWhere([binary('>=', input('b'), narrow), binary('<=', input('e'), largest)], value);
}

/** A formula, or one or more of "8,0 with e ≤ 50mm b ≥ 36mm". */
function readLimited(text: string): Reading | null {
  if (!text.includes(' with ')) return readTerm(text);
  const alternatives = text.split(/(?<=mm) (?=[\d,.]+ with )/).map((alternative) => {
    const [digits = '', after = ''] = alternative.split(' with ');
    const [value, limits] = [readTerm(digits), limitsIn(after)];
    return value && limits?.length ? onlyWhere(limits, value) : null;
  });
  return alternatives.every((reading) => reading !== null) ? anyOf(alternatives) : null;
}

/** A cell for each size, null for a dash. A row with one value beside a limit or a remark has it for all sizes. */
function cellsOf(sheet: Sheet, { line, cells }: Row, sizes: number): (Cell | null)[] {
  const texts = cells.slice(1).map(tidy).filter(Boolean);
  const forAll = (reading: Reading | null): Cell[] =>
    Array<Cell>(sizes).fill(cellOn(line, texts.join('\t'), reading));
  const [first = '', second] = texts;
  const limits = texts.length === 2 ? limitsIn(first) : null;
  if (limits && second) {
    const value = readTerm(second);
    return forAll(value && onlyWhere(limits, value));
  }
  if (variantKeys(texts.join(' ')).variant) {
    const [digits, another] = texts.join(' ').match(/\d+(?:[.,]\d+)?/g) ?? [];
    return forAll(digits && !another ? figure(digits) : null);
  }
  if (texts.length !== sizes) return forAll(null);
  return texts.map((text) =>
    DASH.test(text) ? null : cellOn(line, text, readInterpolatedLimit(sheet, text) ?? readLimited(text)),
  );
}

/** A row that names no force gives a further range of the force above it. */
function readForce(sheet: Sheet, rows: Row[], fasteners: string[]): void {
  const label = rows.map(({ cells }) => tidy(cells[0] ?? '')).join(' ');
  const keys = { forces: forcesIn(label)[0], ...patternsIn(label)[0], ...variantKeys(textOf(rows)) };
  const ranges = rows.map((row) => cellsOf(sheet, row, fasteners.length));
  const joined = new Map<Cell | undefined, Cell>();
  fasteners.forEach((fastener, column) => {
    const parts = ranges.flatMap((cells) => cells[column] ?? []);
    const cell = joined.get(parts[0]) ?? joinedCell(anyOf(parts.map(({ reading }) => reading)), parts);
    joined.set(parts[0], cell);
    if (parts.length > 0) addCell(sheet, { ...keys, fasteners: [fastener] }, cell, { column });
  });
}

/** A force and its nailing on each row, and the fastener sizes across. */
export const forcesDown = sheetLayout('forces-down', ({ rows }) => {
  const starts = rows.flatMap(({ cells }, index) => (forcesIn(cells[0] ?? '').length === 1 ? [index] : []));
  const head = textOf(rows.slice(0, starts[0]));
  if (starts.length < 2 || fastenersIn(head).length === 0) return null;
  const duration = /duration:I?([PLMSI])$/.exec(squeezed(head))?.[1] as Duration | undefined;
  if (!duration && head.includes('duration')) return null;
  return {
    head,
    read(sheet) {
      if (duration) sheet.keys.duration = duration;
      const listed = fastenersIn(head);
      const fasteners = sheet.recipe?.columns?.map((_, column) => listed[column] ?? '') ?? listed;
      starts.forEach((start, index) => readForce(sheet, rows.slice(start, starts[index + 1]), fasteners));
    },
  };
});
