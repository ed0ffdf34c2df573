import { call, NO_VALUE } from '../../../schema/expression/tree.ts';
import { mendWords } from '../values/mend-cell.ts';
import type { MendedReading } from '../values/mend-cell.ts';
import type { Cell, Figure } from '../../cells/figure.ts';
import { termKey } from '../values/term-list.ts';
import { mendedTermOf } from '../values/terms.ts';
import { cellWordsOf } from '../values/words.ts';
import type { CellWord } from '../values/words.ts';
import { cellSource, isMergedInMiddle } from './torn-cell.ts';
import type { TornCell } from './torn-cell.ts';
import { rejoinMerged, rejoinSplitFraction } from './split-cell.ts';

const LOST_TERM = 'A term that the other durations print is garbled or missing.';
const LOST_CAP = 'The upper limit that the other durations print is missing.';
const CONSTANT = '#';

function wordsIn({ fragments }: TornCell): CellWord[] {
  const words: CellWord[] = [];
  for (const { text } of fragments) words.push(...cellWordsOf(text));
  return words;
}

const endsOpen = (words: CellWord[]): boolean => {
  const last = words.at(-1);
  return (
    last !== undefined &&
    (last.text.endsWith(':') || (last.underlined && mendedTermOf(last)?.kind === 'number'))
  );
};

/** The end of a cell can be printed at the top of the cell below, before that cell's own opening. */
function takeBackStrays(cells: CellWord[][]): void {
  cells.forEach((words, index) => {
    const above = cells[index - 1];
    if (!above) return;
    const opening = words.findIndex(({ text }) => /^f≤/.test(text));
    const lacksCap =
      !above.some(({ text }) => text === 'max') && words[0]?.text === 'max' && words.length > 2;
    above.push(...words.splice(0, lacksCap ? 2 : endsOpen(above) ? Math.max(0, opening) : 0));
  });
}

/** A list that spans all durations opens once; a lone formula that does stands in the middle. */
function spansAllDurations(cells: CellWord[][]): boolean {
  const openings = cells.reduce((sum, words) => sum + words.filter(({ text }) => text === 'min').length, 0);
  const filled = cells.map((words) => words.some(({ text }) => /\d/.test(text)));
  return isMergedInMiddle(filled) || (openings === 1 && filled.filter(Boolean).length < cells.length - 1);
}

/** A cell with the kinds of term that it lists, by which it is compared with its column. */
interface ListCell {
  read: MendedReading;
  keys: ReadonlySet<string>;
}

/**
 * A list that has lost a term reads as a sound list with too high a value, so each is held against its column.
 * Timber terms rightly drop out as the duration shortens; a constant, or a term on both sides, does not.
 */
function lacksTerm(column: readonly ListCell[], index: number): boolean {
  const { read, keys } = column[index] as ListCell;
  if (!read.terms) return false;
  const [before, after] = [column.slice(0, index), column.slice(index + 1)];
  if (read.debris) {
    const mostTerms = Math.max(...column.map((other) => (other.read.debris ? 0 : other.keys.size)));
    const besidePiecewise = [before.at(-1), after[0]].some((other) => other && !other.read.terms);
    if (mostTerms === 0 || keys.size < mostTerms || besidePiecewise) return true;
  }
  const isExpected = (key: string): boolean =>
    before.some((other) => other.keys.has(key)) ||
    (index === 0 && after.length > 1 && after.every((other) => other.keys.has(key)));
  return after.some((other) =>
    [...other.keys].some((key) => !keys.has(key) && key !== CONSTANT && isExpected(key)),
  );
}

function readColumn(words: CellWord[][]): ListCell[] {
  takeBackStrays(words);
  return words.map(mendWords).map((read) => ({ read, keys: new Set(read.terms?.map(termKey)) }));
}

function cellsOf(
  tornCells: readonly TornCell[],
  column: readonly ListCell[],
  needsConstant: boolean,
): Cell[] {
  // A single formula with empty cells below it is the first term of a list whose other terms are lost.
  const isRemnant =
    column.length > 2 && column.filter(({ read }) => read.reading.kind !== 'null').length === 1;
  return tornCells.map((torn, index) => {
    const { read, keys } = column[index] as ListCell;
    const { reading, lost, terms } = read;
    const source = cellSource(torn);
    if (lost) return { reading, source, lost };
    if (isRemnant || lacksTerm(column, index)) return { reading: NO_VALUE, source, lost: LOST_TERM };
    if (needsConstant && terms && !keys.has(CONSTANT)) {
      return { reading: call<Figure>('min', [reading, NO_VALUE]), source, lost: LOST_CAP };
    }
    return { reading, source };
  });
}

function mergedCell(tornCells: readonly TornCell[], words: CellWord[]): Cell {
  const read = mendWords(words);
  // No other duration can show which term the debris was.
  const { reading, lost } = read.debris
    ? { reading: NO_VALUE, lost: 'A term of the list is garbled.' }
    : read;
  const fragments = tornCells
    .flatMap((torn) => torn.fragments)
    .filter(({ text }) => text !== '-')
    .sort((a, b) => a.line.number - b.line.number);
  return {
    reading,
    source: cellSource({ fragments, line: (tornCells[0] as TornCell).line }),
    ...(lost && { lost }),
  };
}

/** Cells that share a fraction were read from the text of both. */
function shareFragments(left: TornCell | undefined, right: TornCell | undefined): void {
  if (!left || !right) return;
  const both = [...left.fragments, ...right.fragments].sort((a, b) => a.line.number - b.line.number);
  left.fragments = right.fragments = both;
}

/** Reads the columns of one force, a column for each fastener, into a cell for each duration. */
export function readFormulaColumns(group: readonly TornCell[][]): Cell[][] {
  const words = group.map((tornCells) => tornCells.map(wordsIn));
  const [left, right] = group;
  const spans = words.map(spansAllDurations);
  if (left && right && group.length === 2) {
    const whole = rejoinMerged(left, right, spans);
    const merged = whole && mergedCell([...left, ...right], whole);
    if (merged) return group.map((tornCells) => tornCells.map(() => merged));
    words[0]?.forEach((own, index) => {
      if (rejoinSplitFraction(own, words[1]?.[index] ?? [])) shareFragments(left[index], right[index]);
    });
  }
  const columns = words.map((column, index) => (spans[index] ? [] : readColumn(column)));
  const cells = columns.flat();
  const needsConstant =
    cells.filter(({ keys }) => keys.has(CONSTANT)).length * 2 >= cells.length ||
    words
      .flat(2)
      .some(({ text }, index, all) => text === 'max' && /^[\d.,]+$/.test(all[index + 1]?.text ?? ''));
  return group.map((tornCells, index) => {
    const merged = spans[index] && mergedCell(tornCells, words[index]?.flat() ?? []);
    return merged ? tornCells.map(() => merged) : cellsOf(tornCells, columns[index] ?? [], needsConstant);
  });
}
