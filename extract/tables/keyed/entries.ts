import { NO_VALUE } from '../../../schema/expression/tree.ts';
import { sourceOf } from '../../blocks/block.ts';
import type { Line, Row } from '../../blocks/block.ts';
import { DESTROYED_SIGN, DESTROYED_SIGN_CAUSE } from '../../cells/cell.ts';
import { doubted, figure } from '../../cells/figure.ts';
import type { Cell, Reading } from '../../cells/figure.ts';
import { saySame } from '../../repair/values/printed-number.ts';
import { lowestOf, NUMBER, readTerms, readValue, tidy } from './printed-value.ts';

/** One value of a row. Several share a printed cell where the converter ran cells together. */
export interface Entry {
  /** Null for a dash: no capacity is declared. */
  cell: Cell | null;
  column: number;
  /** Number of a footnote that is glued to the value. */
  footnote?: string;
}

export interface SplitRow {
  line: Line;
  /** The cells to the left of the values. */
  labels: string[];
  entries: Entry[];
}

export const DASH = /^[-_/]$/;
const GARBLED = 'The text of the cell is garbled.';

export function cellOn(line: Line, raw: string, reading: Reading | null, lost = GARBLED): Cell {
  const source = sourceOf([line], raw);
  if (reading) return { reading, source };
  return { reading: NO_VALUE, source, lost: DESTROYED_SIGN.test(raw) ? DESTROYED_SIGN_CAUSE : lost };
}

export const isGarbled = ({ cell }: Entry): boolean => cell?.reading.kind === 'null';
export const isReadable = (entry: Entry): boolean => entry.cell !== null && !isGarbled(entry);
export const isFormula = (entry: Entry): boolean =>
  isReadable(entry) && entry.cell?.reading.kind !== 'number';

/** Joins a formula that was cut in two, and drops the copy of its first digit that a cut can leave. */
function joinCutFormulas(cells: string[], from: number): string[] {
  const joined = [...cells];
  for (let index = joined.length - 2; index >= from; index--) {
    const [left = '', right = ''] = joined.slice(index, index + 2);
    if (!left || !right || NUMBER.test(right) || DASH.test(left) || DASH.test(right)) continue;
    if (/^\d$/.test(left) && right.startsWith(left) && right.includes('/')) joined[index] = '';
    else if (right.includes('mod') && (!readValue(left) || right.startsWith('/'))) {
      const whole = /\w$/.test(left) && right.startsWith('k') ? `${left} ${right}` : left + right;
      if (readValue(whole)) joined.splice(index, 2, whole, '');
    }
  }
  return joined;
}

function runOf(line: Line, words: string[], column: number): Entry[] {
  return words.map((word, offset) => ({
    cell: DASH.test(word) ? null : cellOn(line, word, figure(word)),
    column: column + offset,
  }));
}

/** Splits off the numbers that end a text; the first of them must have decimals, or it belongs to the label. */
function trailingRun(text: string): { label: string; run: string[] } {
  const words = text.split(' ');
  let start = words.findLastIndex((word) => !NUMBER.test(word) && !DASH.test(word)) + 1;
  while (start > 0 && start < words.length && !/\d[.,]\d/.test(words[start] ?? '')) start++;
  return { label: words.slice(0, start).join(' '), run: words.slice(start) };
}

function entriesOfCell(line: Line, text: string, column: number, listsMinima: boolean): Entry[] {
  const entry = (reading: Reading | null, offset = 0): Entry => ({
    cell: cellOn(line, text, reading),
    column: column + offset,
  });
  const [, marked, footnote] = /^(\d+[.,]\d+)(?:\*|(\d)\))$/.exec(text) ?? [];
  if (marked) return [{ ...entry(figure(marked)), ...(footnote && { footnote }) }];
  const { label, run } = trailingRun(text);
  if (run.length > 0 && /^(?:[a-z]?|[A-Z]{3}[\d,x]+)$/.test(label)) return runOf(line, run, column);
  if (!/[\d\\]/.test(text)) return [];
  const value = readValue(text);
  if (value) return [entry(value)];
  const terms = readTerms(text);
  if (terms) return listsMinima ? [entry(lowestOf(terms))] : terms.map(entry);
  return [entry(null)];
}

/** `14,1` before `9 15,45` has lost its last digit to the next cell. */
function takeBackDigit(before: Entry | undefined, text: string): string {
  const [, digit, rest] = /^(\d) (\d+[.,]\d\d)$/.exec(text) ?? [];
  const raw = before?.cell?.source.raw ?? '';
  if (!rest || !before?.cell || !/^\d+[.,]\d$/.test(raw)) return text;
  before.cell.reading = doubted(figure(raw + digit), 'split cell');
  before.cell.source.raw = `${raw}\t${digit}`;
  return rest;
}

/** A run of numbers often repeats the cell before it, and then starts in that cell's column. */
function dropGhost(entries: Entry[], run: Entry[]): Entry[] {
  const [ghost, first] = [entries.at(-1), run[0]];
  if (run.length < 2 || !ghost?.cell || ghost.column + 1 !== first?.column) return run;
  if (!saySame(ghost.cell.source.raw, first.cell?.source.raw)) return run;
  entries.pop();
  return run.map((entry) => ({ ...entry, column: entry.column - 1 }));
}

/** `listsMinima`: the table prints "min of", so formulas that share a cell are one list. */
export function splitRow({ line, cells }: Row, firstColumn: number, listsMinima = false): SplitRow {
  const texts = joinCutFormulas(cells.map(tidy), firstColumn);
  const labels = texts.slice(0, firstColumn);
  const entries: Entry[] = [];
  const last = labels.findLastIndex(Boolean);
  const { label, run } = trailingRun(labels[last] ?? '');
  if (label && run.length > 0) {
    labels[last] = label;
    entries.push(...runOf(line, run, firstColumn));
  }
  const wholeRowRun = entries.length;
  texts.forEach((text, column) => {
    if (column < firstColumn || !text) return;
    const found = entriesOfCell(line, takeBackDigit(entries.at(-1), text), column, listsMinima);
    const repeatsEnd = wholeRowRun > 1 && saySame(text, entries.at(-1)?.cell?.source.raw);
    if (!repeatsEnd) entries.push(...dropGhost(entries, found));
  });
  return { line, labels, entries };
}
