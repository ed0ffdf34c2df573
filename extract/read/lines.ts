import { checkLines, checkPageCount, LIMITS } from './limits.ts';

/** The text of an ETA. A table row is one line with tabs between its cells; a form feed starts a page. */
export interface EtaText {
  lines: string[];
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
