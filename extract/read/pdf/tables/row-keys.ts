import { compares } from './phrases.ts';
import type { Phrase } from './phrases.ts';
import { goesOn, wrapPitchOf } from './row-starts.ts';
import type { BandLine } from './row-starts.ts';

/** The text of cells that stand side by side between the same two heights. */
export interface BandText {
  lines: BandLine[];
  columns: Phrase[][];
  /** No uprights are drawn in it. */
  isOpen: boolean;
  /** Its share of the body's lines. */
  share: number;
}

/** No label is wrapped to this many lines that each lie level with a row. */
export const MOST_LABEL_LINES = 6;

const isDuration = ({ text }: Phrase): boolean => /^[PLMSI]$/.test(text);
const areDurations = (column: readonly Phrase[]): boolean => column.length > 1 && column.every(isDuration);
const shareOfFigures = (column: readonly Phrase[]): number =>
  column.filter(({ isFigure }) => isFigure).length / column.length;

/** They differ in their numbers alone, as the labels of rows do and the lines of one label do not. */
export const haveOneShape = (phrases: readonly Phrase[]): boolean =>
  phrases.every(isDuration) || new Set(phrases.map(({ text }) => text.replace(/[\d.,]+/g, '0'))).size === 1;

export const columnOf = (lines: readonly BandLine[], column: number): Phrase[] =>
  lines.flatMap(({ columns }) => columns[column] ?? []);

/** Lines between two rules are rows if they hold figures under labels of their own, or three or more in several columns. */
function keysByFigures({ lines, columns }: BandText): BandLine[] {
  const ofFigures = columns.map((column) => column.length > 1 && shareOfFigures(column) >= 0.8);
  const first = ofFigures.indexOf(true, 1);
  if (first < 0) return [];
  const keys = lines.filter((line) =>
    line.columns.some((phrase, index) => index >= first && phrase?.isFigure && ofFigures[index]),
  );
  const labels = columnOf(keys, first - 1);
  const isWrapped = keys.length < 4 && !goesOn(labels[0]) && labels.some(goesOn);
  const areLabelled = labels.length >= 0.8 * keys.length && !isWrapped;
  const filled = columns.slice(first).filter((column) => column.length > 0);
  const areMostFilled = filled.filter((column) => column.length > 1).length > filled.length / 2;
  if (keys.length === 2) return areLabelled && areMostFilled ? keys : [];
  return areLabelled || (areMostFilled && ofFigures.filter(Boolean).length > 1) ? keys : [];
}

/** The lines that follow more space than the lines of a cell have between them. */
function afterSpace(lines: readonly BandLine[]): BandLine[] {
  const wrapPitch = wrapPitchOf(lines);
  return lines.filter((line, index) => line.baseline - (lines[index - 1]?.baseline ?? -Infinity) > wrapPitch);
}

/** With no rules between its rows, a body shows them by its figures, or else by the starts of its labels. */
function keysOfBody({ lines, columns }: BandText): BandLine[] {
  const ofFigures = columns.map((column, index) => index > 0 && shareOfFigures(column) > 0.5);
  const starts = lines.filter(
    ({ columns: [label, ...rest] }) =>
      label && rest.some(Boolean) && (!goesOn(label) || goesOn(columns[0]?.[0])),
  );
  if (ofFigures.includes(true)) {
    return lines.filter((line) =>
      line.columns.some(
        (phrase, index) => phrase && ofFigures[index] && (phrase.isFigure || starts.includes(line)),
      ),
    );
  }
  const spaced = afterSpace(lines).filter((line) => starts.includes(line));
  return spaced.length > 1 && spaced.length >= starts.length / 3 ? spaced : starts;
}

/** The lines that each make a row, if a band has several rows. `isLoose`: other bands of its table have. */
export function keysOf(band: BandText, isLoose: boolean): BandLine[] {
  const { lines, columns, isOpen, share } = band;
  const durations = columns.findIndex(areDurations);
  if (durations >= 0) return lines.filter((line) => line.columns[durations]);
  const keys = keysByFigures(band);
  const isBody = isOpen
    ? isLoose || share > 0.7
    : share > 0.9 && lines.length > MOST_LABEL_LINES && !columns.flat().some(compares);
  const starts = isBody ? keysOfBody(band) : [];
  // Between uprights, a wrapped label beside a longer text is one row.
  const isClear =
    isOpen ||
    (starts.length > 2 &&
      (starts.length > 0.6 * lines.length ||
        starts.filter((line) => !lines[lines.indexOf(line) - 1]?.columns[0]).length > 1 ||
        starts.every((line) => afterSpace(lines).includes(line))));
  const found = isClear && starts.length > keys.length ? starts : keys;
  return found.length > (isOpen && isLoose ? 0 : 1) ? found : [];
}
