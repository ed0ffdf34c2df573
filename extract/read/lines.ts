import { checkLines, checkPageCount, LIMITS } from './limits.ts';
import type { Box } from './pdf/geometry.ts';

/** Where a table, or the part of it on one page, is printed: in points from the top left of the page as it is shown. */
export interface TablePlace {
  page: number;
  box: Box;
  /** The line of its first row, counted from 1. The other rows follow it line by line. */
  line: number;
  /** By row and column, as in the text. Each column and row of a merged cell has the box of the whole cell. */
  cells: Box[][];
}

/** The text of an ETA. A table row is one line with tabs between its cells; a form feed starts a page. */
export interface EtaText {
  lines: string[];
  /** Only from a PDF. */
  places?: TablePlace[];
}

/** No-break, narrow, thin and figure spaces, which word processors put in for plain ones. */
const SPECIAL_SPACES = /[\u00a0\u2000-\u200a\u202f\u205f]/g;
/** Soft hyphens, zero-width spaces, word joiners and stray byte-order marks. */
const INVISIBLES = /[\u00ad\u200b\u2060\ufeff]/g;

/** Not `trimEnd`, which would take the form feed of a page that starts with a blank line. */
function withoutTrailingBlanks(line: string): string {
  let end = line.length;
  while (line[end - 1] === ' ' || line[end - 1] === '\t') end--;
  return line.slice(0, end);
}

/** Gives the same lines however an editor has saved the text. */
export function textToLines(text: string): EtaText {
  const plain = text.replace(SPECIAL_SPACES, ' ').replace(INVISIBLES, '');
  const lines = plain.split(/\r\n?|\n/, LIMITS.lines + 1).map(withoutTrailingBlanks);
  checkLines(lines);
  checkPageCount(plain.length - plain.replaceAll('\f', '').length + 1);
  return { lines: lines.map((line) => line.normalize('NFC')) };
}
