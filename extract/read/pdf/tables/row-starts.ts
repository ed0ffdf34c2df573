import { pairsOf, widthOf } from './boxes.ts';
import { WRAP_PITCH } from './phrases.ts';
import type { Phrase, PhraseLine } from './phrases.ts';

/** A line of text in a band of rows that no rules part, sorted into the band's columns. */
export interface BandLine extends PhraseLine {
  columns: (Phrase | undefined)[];
}

/** A band's line, once it is known which column holds the rows' labels. */
export interface RowLine extends PhraseLine {
  label: Phrase | undefined;
  /** It has text to the right of the labels. */
  hasMore: boolean;
  /** No row has two such lines: it holds the row's values, or starts its label. */
  isKey: boolean;
}

/** In font sizes: lines this close stand beside each other, as a centred cell does beside a wrapped one. */
const INTERLEAVED = 0.85;
/** One pitch is clearly wider than another by this factor. */
const WIDER = 1.12;

export const goesOn = (label: Phrase | undefined): boolean => /^(?:[a-z]{2}|[(&])/.test(label?.text ?? '');
const pitchOf = (above?: { baseline: number }, below?: { baseline: number }): number =>
  above && below ? below.baseline - above.baseline : Infinity;

/** The widest pitch that the lines of one cell can have in a band. */
export function wrapPitchOf(lines: readonly BandLine[]): number {
  const size = lines[0]?.size ?? 0;
  const columns = (lines[0]?.columns ?? []).map((_, column) =>
    lines.filter(({ columns }) => columns[column]),
  );
  const pitches = columns.flatMap((own) => pairsOf(own).map((pair) => pitchOf(...pair)));
  return Math.min(WRAP_PITCH * size, WIDER * Math.min(...pitches.filter((pitch) => pitch > size)));
}

/** Whether the first word of the next label would not have fitted after this one. */
function wraps(label: Phrase, next: Phrase, labelEnd: number): boolean {
  const firstWord = (widthOf(next) * (next.text.split(' ')[0]?.length ?? 0)) / next.text.length;
  const isUnfinished = /(?:[,/]|\w-| (?:and|or|of|to|with|without|for|in|the|per))$/.test(label.text);
  return (
    isUnfinished ||
    (!label.text.endsWith(':') && label.words.length > 3 && label.right + firstWord > labelEnd)
  );
}

/** Where cells are centred or sit on their row's last line, text between two key lines belongs to the nearer. */
function hangsOverNext(key: RowLine, line: RowLine, rest: readonly RowLine[]): boolean {
  const run = [line, ...rest.slice(0, rest.findIndex(({ isKey }) => isKey) + 1)];
  const isClose = pairsOf(run).every((pair) => pitchOf(...pair) < WRAP_PITCH * line.size);
  return run.length > 1 && isClose && pitchOf(line, run.at(-1)) < pitchOf(key, line);
}

/** Where all lines are evenly spaced, only their text shows whether a line goes on with the row above it. */
function continuesRow(
  row: readonly RowLine[],
  line: RowLine,
  rest: readonly RowLine[],
  all: readonly RowLine[],
): boolean {
  const key = row.find(({ isKey }) => isKey);
  if (key && line.isKey) return false;
  const pitch = pitchOf(row.at(-1), line);
  if (pitch < INTERLEAVED * line.size) return true;
  const hangs = all[0]?.hasMore && !all[0].isKey;
  const { label } = line;
  if (!label)
    return key
      ? !(hangs && hangsOverNext(key, line, rest))
      : pitch < WRAP_PITCH * line.size || row.some(({ hasMore }) => hasMore);
  if (pitch > WRAP_PITCH * line.size) return false;
  const above = row.findLast((other) => other.label)?.label;
  if (!above) return !key;
  const labelEnd = Math.max(...all.map((other) => other.label?.right ?? -Infinity));
  if (!key)
    return (
      row.some(({ hasMore }) => hasMore) ||
      (goesOn(label) && !above.text.endsWith(':')) ||
      wraps(above, label, labelEnd)
    );
  if (goesOn(label)) return true;
  const leadsOn = label.text.endsWith(':') || (goesOn(rest[0]?.label) && rest[0]?.isKey);
  return !leadsOn && label.left >= above.left - 1 && (wraps(above, label, labelEnd) || line.hasMore);
}

function grouped(
  lines: readonly RowLine[],
  goesWith: (row: RowLine[], line: RowLine, index: number) => boolean,
): RowLine[][] {
  const rows: RowLine[][] = [];
  lines.forEach((line, index) => {
    const row = rows.at(-1);
    if (row && goesWith(row, line, index)) row.push(line);
    else rows.push([line]);
  });
  return rows;
}

/** Groups a band's lines into its rows: by the space between them if that parts all key lines, or else by their text. */
export function rowsOf(lines: readonly RowLine[], wrapPitch: number): RowLine[][] {
  const spaced = grouped(lines, (row, line) => pitchOf(row.at(-1), line) < wrapPitch);
  if (spaced.some((row) => row.filter(({ isKey }) => isKey).length > 1)) {
    return grouped(lines, (row, line, index) => continuesRow(row, line, lines.slice(index + 1), lines));
  }
  const isFurtherParagraph = (row: readonly RowLine[]): boolean =>
    row.every(({ label, isKey }) => !label && !isKey);
  const starts = new Set(spaced.filter((row) => !isFurtherParagraph(row)).map(([first]) => first));
  return grouped(lines, (_, line) => !starts.has(line));
}
