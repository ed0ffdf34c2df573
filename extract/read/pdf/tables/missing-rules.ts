import { middleOf } from '../geometry.ts';
import type { Box } from '../geometry.ts';
import { between, cutAt, pairsOf, SAME_BORDER, sortedSet } from './boxes.ts';
import type { Layout } from './missing-uprights.ts';
import { breakBetween, hasValue, levelOf, linesIn, WRAP_PITCH } from './phrases.ts';
import type { Phrase, PhraseLine } from './phrases.ts';
import { columnOf, haveOneShape, keysOf, MOST_LABEL_LINES } from './row-keys.ts';
import type { BandText } from './row-keys.ts';
import { rowsOf, wrapPitchOf } from './row-starts.ts';
import type { BandLine, RowLine } from './row-starts.ts';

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

/** The last row of each group, if every label stands in the middle of its group's rows. */
function endsOfCentredGroups(
  labels: readonly PhraseLine[],
  rows: readonly RowLine[][],
): number[] | undefined {
  const ends: number[] = [];
  for (const label of labels) {
    const top = rows[(ends.at(-1) ?? -1) + 1]?.[0]?.baseline ?? NaN;
    ends.push(
      rows.findIndex(
        (row) => Math.abs((top + (row.at(-1)?.baseline ?? NaN)) / 2 - label.baseline) < 0.3 * label.size,
      ),
    );
  }
  return pairsOf([-1, ...ends]).some(([before, end]) => end - before < 2) || ends.at(-1) !== rows.length - 1
    ? undefined
    : ends;
}

/** After which rows a column of labels for groups of rows is cut. A label stands at its group's top, middle or foot. */
function endsOfGroups(
  own: readonly PhraseLine[],
  rows: readonly RowLine[][],
  isRuled: boolean,
): number[] | undefined {
  const isOneText = pairsOf(own).every(([a, b]) => b.baseline - a.baseline < WRAP_PITCH * a.size);
  if (own.length === 1 || (isRuled && isOneText && !haveOneShape(own.flatMap(({ phrases }) => phrases))))
    return [];
  const filled = rows.flatMap((row, index) =>
    row.some((line) => own.some(({ baseline }) => baseline === line.baseline)) ? [index] : [],
  );
  if (Math.max(filled.length, own.length) > rows.length / 2) return undefined;
  const centred = endsOfCentredGroups(own, rows);
  if (centred) return centred;
  if (filled[0] === 0) return filled.map((index) => index - 1);
  return filled.at(-1) === rows.length - 1 ? filled : undefined;
}

interface RuledBand extends BandText {
  cells: Box[];
}

function bandOf(cells: Box[], isOpen: boolean, { outline, lines: all, headBottom }: Layout): RuledBand {
  const { top, bottom } = cells[0] ?? outline;
  const isHead = isOpen && bottom < headBottom + SAME_BORDER;
  const lines = linesIn(isHead || cells.length < 2 ? [] : all, { ...outline, top, bottom }).flatMap(
    (line): BandLine[] => {
      const columns = cells.map((cell) =>
        line.phrases.find((phrase) => middleOf(phrase) >= cell.left && middleOf(phrase) < cell.right),
      );
      return columns.some(Boolean) ? [{ ...line, columns }] : [];
    },
  );
  const share = lines.length / Math.max(1, all.filter((line) => levelOf(line) > headBottom).length);
  return { cells, lines, columns: cells.map((_, column) => columnOf(lines, column)), isOpen, share };
}

function cutIntoRows({ cells, lines, columns, isOpen, share }: RuledBand, keys: readonly BandLine[]): Box[] {
  if (keys.length === 0) return cells;
  const isBeside = (key: BandLine, column: readonly Phrase[]): boolean =>
    column.some(({ baseline }) => Math.abs(baseline - key.baseline) < 0.75 * key.size);
  const full = columns.findIndex(
    (column) =>
      column.length >= 0.8 * keys.length &&
      keys.filter((key) => isBeside(key, column)).length >= 0.8 * keys.length,
  );
  const labels = columns[full]?.some(({ isFigure }) => !isFigure) ? full : 0;
  // A group's label may stand between two rows, and must not join them.
  const isGroupLabel = (line: BandLine): boolean =>
    !line.columns.slice(labels).some(Boolean) &&
    lines.some((other) => other !== line && Math.abs(other.baseline - line.baseline) < line.size);
  const rows = rowsOf(
    lines
      .filter((line) => !isGroupLabel(line))
      .map((line) => {
        const hasMore = line.columns.slice(labels + 1).some(Boolean);
        const label = line.columns[labels] ?? (hasMore ? undefined : line.phrases[0]);
        return { ...line, label, hasMore, isKey: keys.includes(line) };
      }),
    wrapPitchOf(lines),
  );
  const breaks = pairsOf(rows).map(([above, below]) =>
    breakBetween(above.at(-1) as PhraseLine, below[0] as PhraseLine),
  );
  const isRuled = !isOpen || share < 0.7;
  return cells.flatMap((cell, column) => {
    const own = linesIn(lines, cell);
    // A value spans rows only where rules box it in and it is level with none of them.
    if (!isOpen && own.length === 1 && columnOf(keys, column).length === 0) return [cell];
    const areGroups = column < full && own.length > 0 && !columns[column]?.some(({ isFigure }) => isFigure);
    const ends = areGroups ? endsOfGroups(own, rows, isRuled) : undefined;
    return cutAt(
      cell,
      breaks.filter((_, index) => ends?.includes(index) ?? true),
    );
  });
}

/** Cuts each band of cells that holds several rows of text into those rows. */
export function withRowsCut(cells: readonly Box[], isOpen: (cell: Box) => boolean, layout: Layout): Box[] {
  const level = new Map<string, Box[]>();
  for (const cell of cells.toSorted((a, b) => a.left - b.left)) {
    const key = `${Math.round(cell.top)} ${Math.round(cell.bottom)}`;
    level.set(key, [...(level.get(key) ?? []), cell]);
  }
  const groups = [...level.values()];
  const isTall = ([cell]: Box[]): boolean =>
    !!cell && linesIn(layout.lines, { ...cell, left: -Infinity, right: Infinity }).length > 1;
  const bands = groups.filter(isTall).map((own) => bandOf(own, own.some(isOpen), layout));
  const isLoose = bands.some((band) => band.lines.length > 2 && keysOf(band, false).length > 2);
  const cut = bands.flatMap((band) => cutIntoRows(band, band.lines.length > 1 ? keysOf(band, isLoose) : []));
  return [...groups.filter((group) => !isTall(group)).flat(), ...cut];
}
