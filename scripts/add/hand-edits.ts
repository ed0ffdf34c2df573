import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { diffArrays } from 'diff';
import { textToLines } from '../../extract/read/lines.ts';
import { readBytes, readText } from '../files/read-file.ts';
import type { FolderFiles } from './write-folder.ts';

export const TEXT_FILE = 'text.txt';
/** A short hash of each line as `add` wrote it, by which a later `add` knows what a person has changed. */
const HASHES_FILE = 'text.hashes.json';
/** Two texts that differ in more lines than this are not aligned: it would take long, and prove little. */
const MOST_DIFFERENCES = 3000;

/** Lines `from` up to `to` of the text as it was written, and the `lines` that now stand there from `at` on. */
interface HandEdit {
  from: number;
  to: number;
  at: number;
  lines: string[];
}

export interface MergedText {
  lines: string[];
  files: FolderFiles;
  /** What became of the changes that a person had made. */
  notes: string[];
}

const hashOfLine = (line: string): string =>
  createHash('sha256').update(line).digest('base64url').slice(0, 8);

/** Undefined where they are missing or damaged. */
function storedHashes(folder: string): string[] | undefined {
  try {
    const { formatVersion, lines } = JSON.parse(readText(join(folder, HASHES_FILE)));
    return formatVersion === 1 ? lines.split(' ') : undefined;
  } catch {
    return undefined;
  }
}

/** For each line of `written`, its index among `lines`, or -1 if it is gone. */
function positionsIn(lines: string[], written: string[]): number[] | undefined {
  let next = 0;
  return diffArrays(written, lines.map(hashOfLine), { maxEditLength: MOST_DIFFERENCES })?.flatMap(
    ({ value, added, removed }) => {
      const positions = value.map(() => (removed ? -1 : next++));
      return added ? [] : positions;
    },
  );
}

function editsOf(filed: string[], positions: number[]): HandEdit[] {
  const edits: HandEdit[] = [];
  let [from, at] = [0, 0];
  [...positions, filed.length].forEach((position, to) => {
    if (position < 0) return;
    if (to > from || position > at) edits.push({ from, to, at, lines: filed.slice(at, position) });
    [from, at] = [to + 1, position + 1];
  });
  return edits;
}

/** Where an edit starts in the new text: at the lines that it replaced, if they are unchanged, or after the line that it followed. */
function startOf({ from, to }: HandEdit, positions: number[]): number | undefined {
  const anchors = to > from ? positions.slice(from, to) : positions.slice(Math.max(from - 1, 0), from);
  const [first] = anchors;
  if (first === undefined) return 0;
  if (first < 0 || anchors.some((position, index) => position !== first + index)) return undefined;
  return to > from ? first : first + 1;
}

function lineList(edits: HandEdit[]): string {
  const numbers = edits.map(({ at }) => at + 1);
  return `${numbers.length > 1 ? 'lines' : 'line'} ${numbers.slice(0, 8).join(', ')}${numbers.length > 8 ? ' and more' : ''}`;
}

function spareName(folder: string): string {
  let number = 1;
  while (existsSync(join(folder, `${TEXT_FILE}.replaced-${number}`))) number++;
  return `${TEXT_FILE}.replaced-${number}`;
}

/** The new text of an issue with the changes that a person made to the one in `folder`. Where one cannot be placed, the old text is kept beside it. */
export function withHandEdits(fresh: string[], folder: string): MergedText {
  const hashes = `${JSON.stringify({ formatVersion: 1, lines: fresh.map(hashOfLine).join(' ') })}\n`;
  const merged = (lines: string[], notes: string[], spare: FolderFiles = {}): MergedText => ({
    lines,
    notes,
    files: { ...spare, [TEXT_FILE]: lines.join('\n'), [HASHES_FILE]: hashes },
  });
  const file = join(folder, TEXT_FILE);
  const filed = existsSync(file) ? textToLines(readText(file)).lines : fresh;
  if (filed.join('\n') === fresh.join('\n')) return merged(fresh, []);

  const name = spareName(folder);
  const spare = { [name]: readBytes(file) };
  const written = storedHashes(folder);
  const inFiled = written && positionsIn(filed, written);
  if (!inFiled) {
    const note = `The old text may hold changes made by hand, which cannot be told apart. It is kept as ${name}.`;
    return merged(fresh, [note], spare);
  }
  // Editors add and drop blank lines at the end by themselves.
  const end = filed.findLastIndex(Boolean);
  const isBlankEnd = ({ from, to, at }: HandEdit): boolean =>
    at > end && written.slice(from, to).every((hash) => hash === hashOfLine(''));
  const edits = editsOf(filed, inFiled).filter((edit) => !isBlankEnd(edit));
  const inFresh = edits.length > 0 ? positionsIn(fresh, written) : undefined;
  const lines = [...fresh];
  const lost = edits.toReversed().filter((edit) => {
    const start = inFresh && startOf(edit, inFresh);
    if (start !== undefined) lines.splice(start, edit.to - edit.from, ...edit.lines);
    return start === undefined;
  });
  const kept = edits.filter((edit) => !lost.includes(edit));
  const notes = [
    lost.length > 0 &&
      `The new text differs where ${lineList(lost.toReversed())} had been changed by hand. Make the change again if it is needed: the old text is kept as ${name}.`,
    kept.length > 0 && `Changes made by hand are kept in ${TEXT_FILE} (they stood at ${lineList(kept)}).`,
  ].filter((note) => note !== false);
  return merged(lines, notes, lost.length > 0 ? spare : {});
}
