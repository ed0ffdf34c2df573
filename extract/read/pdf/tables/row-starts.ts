import { pairsOf, widthOf } from './boxes.ts';
import { WRAP_PITCH } from './phrases.ts';
import type { Phrase, PhraseLine } from './phrases.ts';

/** A line of text in a band of rows that no rules part, sorted into the band's columns. */
export interface BandLine extends PhraseLine {
  columns: (Phrase | undefined)[];
  /** No row has two such lines: it holds the row's values, or starts its label. */
  isKey: boolean;
}

/** In font sizes: lines this close stand beside each other, as a centred cell does beside a wrapped one. */
const INTERLEAVED = 0.85;
/** One pitch is clearly wider than another by this factor. */
const WIDER = 1.18;

export const goesOn = (label: Phrase | undefined): boolean => /^(?:[a-z]{2}|[(&])/.test(label?.text ?? '');
const hasMoreThanLabel = ({ columns }: BandLine): boolean => columns.slice(1).some(Boolean);
const pitchOf = (above?: BandLine, below?: BandLine): number =>
  above && below ? below.baseline - above.baseline : Infinity;

/** What a band shows of its typesetting. */
interface Setting {
  /** The least pitch between two rows of one line each. */
  rowPitch: number;
  /** Where the longest label ends. */
  labelEnd: number;
  /** Cells are centred or sit on the row's last line, so a row's text may start above its key line. */
  hangs: boolean;
}

/** Whether the first word of the next label would not have fitted after this one. */
function wraps(label: Phrase | undefined, next: Phrase, { labelEnd }: Setting): boolean {
  if (!label || label.words < 2 || label.text.endsWith(':')) return false;
  const firstWord = (widthOf(next) * (next.text.split(' ')[0]?.length ?? 0)) / next.text.length;
  return label.right + firstWord > labelEnd;
}

function continuesRow(
  row: readonly BandLine[],
  line: BandLine,
  rest: readonly BandLine[],
  setting: Setting,
): boolean {
  const key = row.find(({ isKey }) => isKey);
  if (key && line.isKey) return false;
  const pitch = pitchOf(row.at(-1), line);
  if (pitch < INTERLEAVED * line.size) return true;
  const nextKey = rest.find(({ isKey }) => isKey);
  const label = line.columns[0];
  const labelAbove = row.findLast(({ columns }) => columns[0])?.columns[0];
  const run = [line, ...rest.slice(0, nextKey ? rest.indexOf(nextKey) + 1 : 0)];
  if (
    key &&
    setting.hangs &&
    nextKey &&
    pairsOf(run).every((pair) => pitchOf(...pair) < WRAP_PITCH * line.size)
  ) {
    const next = pitchOf(line, rest[0]);
    if (pitch > WIDER * next) return false;
    if (!label && next < WIDER * pitch && pitchOf(line, nextKey) < pitchOf(key, line)) return false;
  }
  if (!label) return key ? true : pitch < WRAP_PITCH * line.size || row.some(hasMoreThanLabel);
  if (pitch > WRAP_PITCH * line.size) return false;
  if (WIDER * pitch < setting.rowPitch && setting.rowPitch < Infinity) return true;
  if (!labelAbove) return !key;
  if (goesOn(label) && !line.isKey) return true;
  if (!key)
    return (
      row.some(hasMoreThanLabel) ||
      (goesOn(label) && !labelAbove.text.endsWith(':')) ||
      wraps(labelAbove, label, setting)
    );
  const leadsOn = label.text.endsWith(':') || (goesOn(rest[0]?.columns[0]) && rest[0]?.isKey);
  return (
    !leadsOn &&
    label.left >= labelAbove.left - 1 &&
    (wraps(labelAbove, label, setting) || hasMoreThanLabel(line))
  );
}

/** Groups a band's lines into its rows. */
export function rowsOf(lines: readonly BandLine[]): BandLine[][] {
  const pitches = lines.map((line, index) =>
    line.isKey && lines[index + 1]?.isKey ? pitchOf(line, lines[index + 1]) : Infinity,
  );
  const beforeKey = lines.slice(
    0,
    lines.findIndex(({ isKey }) => isKey),
  );
  const setting = {
    rowPitch: Math.min(...pitches),
    labelEnd: Math.max(...lines.map(({ columns }) => columns[0]?.right ?? -Infinity)),
    hangs:
      beforeKey.some(hasMoreThanLabel) ||
      lines.some((line, index) => pitchOf(line, lines[index + 1]) < INTERLEAVED * line.size),
  };
  const rows: BandLine[][] = [];
  lines.forEach((line, index) => {
    const row = rows.at(-1);
    if (row && continuesRow(row, line, lines.slice(index + 1), setting)) row.push(line);
    else rows.push([line]);
  });
  return rows;
}
