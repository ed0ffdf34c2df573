import { NO_VALUE, nodesOf } from '../../../schema/expression/tree.ts';
import { DESTROYED_SIGN, DESTROYED_SIGN_CAUSE } from '../../cells/cell.ts';
import type { Reading } from '../../cells/figure.ts';
import { cellText } from './markup.ts';
import { readPiecewise } from './piecewise.ts';
import type { Segment } from './piecewise.ts';
import { rangeOf } from './ranges.ts';
import { TOO_LARGE } from '../../cells/reading-size.ts';
import { readTermList } from './term-list.ts';
import { cellWordsOf } from './words.ts';
import type { CellWord } from './words.ts';

export interface MendedReading {
  reading: Reading;
  /** What is lost, if anything. */
  lost?: string;
  /** The terms of a list, for comparing it with the lists above and below it; absent for a piecewise cell. */
  terms?: Reading[];
  /** Whether the cell held digits that belong to no term. */
  debris?: boolean;
}

const MOST_WORDS = 200;

function segmentsOf(words: readonly CellWord[]): Segment[] {
  const segments: Segment[] = [];
  for (const word of words) {
    const range = word.underlined ? null : rangeOf(word.text);
    const last = segments.at(-1);
    if (range) segments.push({ range, words: [] });
    else if (last) last.words.push(word);
    else segments.push({ range: null, words: [word] });
  }
  return segments;
}

export function mendWords(words: readonly CellWord[]): MendedReading {
  if (words.some(({ text }) => DESTROYED_SIGN.test(text)))
    return { reading: NO_VALUE, lost: DESTROYED_SIGN_CAUSE };
  if (words.length > MOST_WORDS) return { reading: NO_VALUE, lost: TOO_LARGE };
  const segments = segmentsOf(words);
  const isList = words[0]?.text === 'min' || segments.every(({ range }) => !range || range.inList);
  const read = isList ? readTermList(segments) : { reading: readPiecewise(segments) };
  if (!nodesOf(read.reading).some(({ kind }) => kind === 'null')) return read;
  const isEmpty = read.reading.kind === 'null';
  const lost = isEmpty ? 'The cell is garbled or empty.' : 'A piece of the formula is garbled or missing.';
  return { lost, ...read };
}

/** Reads a number, a stacked fraction, a list of terms or a piecewise formula. Line breaks part a cell's rows. */
export function mendCell(text: string): MendedReading {
  return mendWords(text.split('\n').flatMap((row) => cellWordsOf(cellText(row))));
}
