import { NO_VALUE } from '../../../schema/expression/tree.ts';
import { sourceOf } from '../../blocks/block.ts';
import type { Line, Row } from '../../blocks/block.ts';
import { DESTROYED_SIGN, DESTROYED_SIGN_CAUSE } from '../../cells/cell.ts';
import { doubted, figure } from '../../cells/figure.ts';
import type { Cell, Reading } from '../../cells/figure.ts';
import { MARKED_NUMBER, saySame } from '../values/printed-number.ts';
import { lowestOf } from '../../cells/lowest.ts';
import { tidy } from '../labels.ts';
import { mendFormula, mendTerms } from '../values/mend-formula.ts';

/** One value of a row. Several share a printed cell where the converter ran cells together. */
export interface RowValue {
  /** Null for a dash: no capacity is declared. */
  cell: Cell | null;
  column: number;
}

export interface SplitRow {
  line: Line;
  /** The cells to the left of the values. */
  labels: string[];
  values: RowValue[];
}

export const BARE_NUMBER = /^\d+(?:[.,]\d+)?$/;
const DASH = /^[-_/]$/;
const GARBLED = 'The text of the cell is garbled.';

export function cellOn(line: Line, raw: string, reading: Reading | null, lost = GARBLED): Cell {
  const source = sourceOf([line], raw);
  if (reading) return { reading, source };
  return { reading: NO_VALUE, source, lost: DESTROYED_SIGN.test(raw) ? DESTROYED_SIGN_CAUSE : lost };
}

export const missingFrom = ({ line }: SplitRow): Cell =>
  cellOn(line, line.text, null, 'The value is missing from its row.');

export const isGarbled = ({ cell }: RowValue): boolean => cell?.reading.kind === 'null';
export const isReadable = (value: RowValue): boolean => value.cell !== null && !isGarbled(value);
export const isFormula = (value: RowValue): boolean =>
  isReadable(value) && value.cell?.reading.kind !== 'number';

/** Joins a formula that was cut in two, and drops the copy of its first digit that a cut can leave. */
function joinCutFormulas(cells: string[], from: number): string[] {
  const joined = [...cells];
  for (let index = joined.length - 2; index >= from; index--) {
    const [left = '', right = ''] = joined.slice(index, index + 2);
    if (!left || !right || BARE_NUMBER.test(right) || DASH.test(left) || DASH.test(right)) continue;
    if (/^\d$/.test(left) && right.startsWith(left) && right.includes('/')) joined[index] = '';
    else if (right.includes('mod') && (!mendFormula(left) || right.startsWith('/'))) {
      const whole = /\w$/.test(left) && right.startsWith('k') ? `${left} ${right}` : left + right;
      if (mendFormula(whole)) joined.splice(index, 2, whole, '');
    }
  }
  return joined;
}

function runOf(line: Line, words: string[], column: number): RowValue[] {
  return words.map((word, offset) => ({
    cell: DASH.test(word) ? null : cellOn(line, word, figure(word)),
    column: column + offset,
  }));
}

/** Splits off the numbers that end a text; the first of them must have decimals, or it belongs to the label. */
function trailingRun(text: string): { label: string; run: string[] } {
  const words = text.split(' ');
  let start = words.findLastIndex((word) => !BARE_NUMBER.test(word) && !DASH.test(word)) + 1;
  while (start > 0 && start < words.length && !/\d[.,]\d/.test(words[start] ?? '')) start++;
  return { label: words.slice(0, start).join(' '), run: words.slice(start) };
}

function valuesOfCell(line: Line, text: string, column: number, listsMinima: boolean): RowValue[] {
  const value = (reading: Reading | null, offset = 0): RowValue => ({
    cell: cellOn(line, text, reading),
    column: column + offset,
  });
  const marked = MARKED_NUMBER.exec(text)?.[1];
  if (marked) return [value(figure(marked))];
  const { label, run } = trailingRun(text);
  if (run.length > 0 && /^(?:[a-z]?|[A-Z]{3}[\d,x]+)$/.test(label)) return runOf(line, run, column);
  if (!/[\d\\]/.test(text)) return [];
  const formula = mendFormula(text);
  if (formula) return [value(formula)];
  const terms = mendTerms(text);
  if (terms) return listsMinima ? [value(lowestOf(terms))] : terms.map(value);
  return [value(null)];
}

/** `14,1` before `9 15,45` has lost its last digit to the next cell. */
function takeBackDigit(before: RowValue | undefined, text: string): string {
  const [, digit, rest] = /^(\d) (\d+[.,]\d\d)$/.exec(text) ?? [];
  const raw = before?.cell?.source.raw ?? '';
  if (!rest || !before?.cell || !/^\d+[.,]\d$/.test(raw)) return text;
  before.cell.reading = doubted(figure(raw + digit), 'split cell');
  before.cell.source.raw = `${raw}\t${digit}`;
  return rest;
}

/** A run of numbers often repeats the cell before it, and then starts in that cell's column. */
function dropGhost(values: RowValue[], run: RowValue[]): RowValue[] {
  const [ghost, first] = [values.at(-1), run[0]];
  if (run.length < 2 || !ghost?.cell || ghost.column + 1 !== first?.column) return run;
  if (!saySame(ghost.cell.source.raw, first.cell?.source.raw)) return run;
  values.pop();
  return run.map((value) => ({ ...value, column: value.column - 1 }));
}

/** `listsMinima`: the table prints "min of", so formulas that share a cell are one list. */
export function splitRow({ line, cells }: Row, firstColumn: number, listsMinima = false): SplitRow {
  const texts = joinCutFormulas(cells.map(tidy), firstColumn);
  const labels = texts.slice(0, firstColumn);
  const values: RowValue[] = [];
  const last = labels.findLastIndex(Boolean);
  const { label, run } = trailingRun(labels[last] ?? '');
  if (label && run.length > 0) {
    labels[last] = label;
    values.push(...runOf(line, run, firstColumn));
  }
  const wholeRowRun = values.length;
  texts.forEach((text, column) => {
    if (column < firstColumn || !text) return;
    const found = valuesOfCell(line, takeBackDigit(values.at(-1), text), column, listsMinima);
    const repeatsEnd = wholeRowRun > 1 && saySame(text, values.at(-1)?.cell?.source.raw);
    if (!repeatsEnd) values.push(...dropGhost(values, found));
  });
  return { line, labels, values };
}
