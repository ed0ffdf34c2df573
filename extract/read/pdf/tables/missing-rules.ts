import type { Box } from '../geometry.ts';
import { between, cutAt, middleOf, pairsOf, SAME_BORDER, sortedSet } from './boxes.ts';
import type { Layout } from './missing-uprights.ts';
import { breakBetween, compares, hasValue, levelOf, linesIn, WRAP_PITCH } from './phrases.ts';
import type { Phrase, PhraseLine } from './phrases.ts';
import { goesOn, rowsOf } from './row-starts.ts';
import type { BandLine } from './row-starts.ts';

/** No label is wrapped to this many lines that each lie level with a row. */
const MOST_LABEL_LINES = 6;

const isDuration = ({ text }: Phrase): boolean => /^[PLMSI]$/.test(text);
const areDurations = (column: readonly Phrase[]): boolean => column.length > 1 && column.every(isDuration);
const haveOneShape = (phrases: readonly Phrase[]): boolean =>
  phrases.every(isDuration) || new Set(phrases.map(({ text }) => text.replace(/[\d.,]+/g, '0'))).size === 1;

/** Whether a tall cell has a line of its own for the rows beside it, whose rules only stop short of it. */
function holdsRows(
  cell: Box,
  heights: readonly number[],
  isOpen: boolean,
  { outline, lines }: Layout,
): boolean {
  const rows = cutAt(cell, heights).map((row) => linesIn(lines, row));
  const own = rows.flat();
  if (rows.filter((row) => row.length > 0).length < 2) return false;
  const beside = linesIn(lines, { ...outline, top: cell.top, bottom: cell.bottom }).filter(hasValue);
  const level = own.filter((line) =>
    beside.some((other) => other.baseline === line.baseline && other.phrases.length > line.phrases.length),
  );
  const phrases = own.flatMap((line) => line.phrases);
  if (phrases.every(({ isFigure }) => isFigure))
    return level.length === own.length && Boolean(rows[0]?.[0] ?? rows.at(-1)?.[0]);
  if (level.length < Math.max(3, 0.9 * beside.length)) return false;
  return isOpen || level.length > MOST_LABEL_LINES || haveOneShape(phrases);
}

/** Carries rules on through the cells in which they have a gap. */
export function withGapsClosed(cells: readonly Box[], isOpen: (cell: Box) => boolean, layout: Layout): Box[] {
  const heights = sortedSet(cells.map(({ top }) => top)).filter(
    (top) => top > layout.headBottom - SAME_BORDER,
  );
  return cells.flatMap((cell) => {
    const inner = between(heights, cell.top, cell.bottom);
    return inner.length > 0 && holdsRows(cell, inner, isOpen(cell), layout) ? cutAt(cell, inner) : [cell];
  });
}

const columnOf = (lines: readonly BandLine[], column: number): Phrase[] =>
  lines.flatMap(({ columns }) => columns[column] ?? []);

const followsBlank = (line: BandLine, lines: readonly BandLine[]): boolean =>
  line.baseline - (lines[lines.indexOf(line) - 1]?.baseline ?? -Infinity) > WRAP_PITCH * line.size;

/** Between drawn uprights, lines are rows if they hold figures or load durations, each under a label of its own. */
function keysOfRuledBand(lines: readonly BandLine[], columns: readonly Phrase[][]): BandLine[] {
  const durations = columns.findIndex(areDurations);
  if (durations >= 0) return lines.filter((line) => line.columns[durations]);
  const ofFigures = (column: Phrase[]): boolean =>
    column.length > 1 && column.filter(({ isFigure }) => isFigure).length >= 0.8 * column.length;
  const first = columns.findIndex((column, index) => index > 0 && ofFigures(column));
  if (first < 0) return [];
  const keys = lines.filter((line) =>
    line.columns.some(
      (phrase, index) => index >= first && phrase?.isFigure && ofFigures(columns[index] ?? []),
    ),
  );
  const labels = columnOf(keys, first - 1);
  const filled = columns.slice(first).filter((column) => column.length > 0);
  if (filled.filter((column) => column.length > 1).length <= filled.length / 2) return [];
  const areLabelled =
    labels.length >= 0.8 * keys.length &&
    (keys.length > 3 || !labels.some((label, index) => index > 0 && goesOn(label) && !goesOn(labels[0])));
  return areLabelled || (keys.length > 2 && columns.filter(ofFigures).length > 1) ? keys : [];
}

/** With no rules between its rows, a body shows them by its figures, or else by the starts of its labels. */
function keysOfOpenBand(lines: readonly BandLine[], columns: readonly Phrase[][]): BandLine[] {
  const hasFigures = columns.map(
    (column, index) => index > 0 && column.filter(({ isFigure }) => isFigure).length > column.length / 2,
  );
  const startsRow = ({ columns: [label, ...rest] }: BandLine): boolean =>
    Boolean(label) && rest.some(Boolean);
  if (hasFigures.includes(true)) {
    const isFull = (line: BandLine): boolean =>
      startsRow(line) &&
      hasFigures.some((has, index) => has && line.columns[index]) &&
      !goesOn(line.columns[0]);
    return lines.filter(
      (line) => line.columns.some((phrase, index) => phrase?.isFigure && hasFigures[index]) || isFull(line),
    );
  }
  const starts = lines.filter(
    (line) => startsRow(line) && (!goesOn(line.columns[0]) || goesOn(columns[0]?.[0])),
  );
  const afterBlank = starts.filter((line) => followsBlank(line, lines));
  return afterBlank.length > Math.max(1, starts.length / 2) ? afterBlank : starts;
}

/** A label of a group of rows reaches down to the next, and a cell that is level with no row spans them all. */
function cutsOf(
  cell: Box,
  rows: readonly BandLine[][],
  breaks: readonly number[],
  isLeading: boolean,
  isRuled: boolean,
): number[] {
  const own = linesIn(rows.flat(), cell);
  const filled = rows.map((row) => linesIn(row, cell).length > 0);
  const phrases = own.flatMap((line) => line.phrases);
  const isLevel = own.some((line) =>
    rows.flat().some((other) => other.isKey && other.baseline === line.baseline),
  );
  const isOneText =
    pairsOf(own).every(([a, b]) => b.baseline - a.baseline < WRAP_PITCH * a.size) &&
    !(own.length > 1 && haveOneShape(phrases));
  if (own.length === 0) return [...breaks];
  if (isRuled && own.length === 1 && !isLevel) return [];
  if (!isLeading || phrases.some(({ isFigure }) => isFigure)) return [...breaks];
  if (isOneText && (isRuled || own.length === 1)) return [];
  return filled[0] && filled.filter(Boolean).length <= rows.length / 2
    ? breaks.filter((_, index) => filled[index + 1])
    : [...breaks];
}

/** Cells side by side, between the same two heights. */
interface Band {
  cells: Box[];
  lines: BandLine[];
  /** Its text by column. */
  columns: Phrase[][];
  /** No uprights are drawn in it. */
  isOpen: boolean;
  /** Its share of the body's lines. */
  share: number;
}

function bandOf(cells: Box[], isOpen: boolean, { outline, lines: all, headBottom }: Layout): Band {
  const { top, bottom } = cells[0] ?? outline;
  const isHead = isOpen && bottom < headBottom + SAME_BORDER;
  const lines = linesIn(isHead || cells.length < 2 ? [] : all, { ...outline, top, bottom }).flatMap(
    (line): BandLine[] => {
      const columns = cells.map((cell) =>
        line.phrases.find((phrase) => middleOf(phrase) >= cell.left && middleOf(phrase) < cell.right),
      );
      return columns.some(Boolean) ? [{ ...line, columns, isKey: false }] : [];
    },
  );
  const share = lines.length / Math.max(1, all.filter((line) => levelOf(line) > headBottom).length);
  return { cells, lines, columns: cells.map((_, column) => columnOf(lines, column)), isOpen, share };
}

/** The lines that each make a row, if a band has several rows. `isLoose`: other bands of the table have. */
function keysOf({ lines, columns, isOpen, share }: Band, isLoose: boolean): BandLine[] {
  const keys = keysOfRuledBand(lines, columns);
  if (columns.some(areDurations)) return keys;
  const hasFormulas = columns.flat().some(compares);
  const isBody = isOpen
    ? isLoose || share > 0.7
    : share > 0.9 && lines.length > MOST_LABEL_LINES && !hasFormulas;
  const open = isBody ? keysOfOpenBand(lines, columns) : [];
  // Between uprights, a wrapped label beside a longer text is one row.
  const isClear =
    isOpen ||
    (open.length > 2 &&
      (open.length > 0.8 * lines.length || open.every((line) => followsBlank(line, lines))));
  const found = isClear && open.length > keys.length ? open : keys;
  return found.length > (isOpen && isLoose ? 0 : 1) ? found : [];
}

function cutIntoRows({ cells, lines, isOpen, share }: Band, keys: readonly BandLine[]): Box[] {
  if (keys.length === 0) return cells;
  const rows = rowsOf(lines.map((line) => ({ ...line, isKey: keys.includes(line) })));
  const breaks = pairsOf(rows).map(([above, below]) =>
    breakBetween(above.at(-1) as PhraseLine, below[0] as PhraseLine),
  );
  const labelled = cells.findIndex((_, column) => columnOf(keys, column).length >= 0.8 * keys.length);
  return cells.flatMap((cell, column) =>
    cutAt(cell, cutsOf(cell, rows, breaks, column < labelled, !isOpen || share < 0.7)),
  );
}

/** Cuts each band of cells that holds several rows of text into those rows. */
export function withRowsCut(cells: readonly Box[], isOpen: (cell: Box) => boolean, layout: Layout): Box[] {
  const level = new Map<string, Box[]>();
  for (const cell of cells.toSorted((a, b) => a.left - b.left)) {
    const key = `${Math.round(cell.top)} ${Math.round(cell.bottom)}`;
    level.set(key, [...(level.get(key) ?? []), cell]);
  }
  const bands = [...level.values()].map((own) => bandOf(own, own.some(isOpen), layout));
  const isLoose = bands.some((band) => keysOf(band, false).length > 2);
  return bands.flatMap((band) => cutIntoRows(band, band.lines.length > 1 ? keysOf(band, isLoose) : []));
}
