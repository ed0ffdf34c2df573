import { ReadError } from './read-error.ts';

/** The `=` of `e=58`, where `e` is a length that capacities are limited by (or OCR's `t` and `€` for one). */
const EQUALS_AFTER_LENGTH = /(?<=(?:^|[^A-Za-z_^\\{])[beft€] ?)=(?= ?\d)|(?<=<\/?e)=/gm;
const V_AS_ROOT = /(?<![A-Za-z_\\{])v(?= ?\(|\d|[bef]\b)/g;
/** No ETA prints `58<e=90`, `e=58:` or `23/v(e² + 25)`. */
const FITTED_SIGN = /<[ef] ?= ?\d|\b[ef] ?= ?\d[\d,.]{0,6} ?:|\d ?\/ ?v ?\(/;
const MARKED_LIMIT = /\b[bef] ?[?\ufffd] ?\d/;
const SPELLED_OUT = /(?<=\b[bef] ?|€ ?)([<>])=(?= ?\d)/g;
/** What ≤, –, · and Ø turn into when UTF-8 is opened as Windows-1252 and saved again. */
const ENCODED_TWICE = /â‰¤|â€“|Â·|Ã˜/g;
const ENCODED_ONCE = /–|(?<!Â)·|Ø/g;

const countOf = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0;

/**
 * Saving in a code page puts `?` for a sign that it lacks, but Windows editors "best-fit" ≤ and ≥ to `=` and √
 * to `v`, which look sound. Where that may have happened, those signs are marked as destroyed.
 * Converters that spell ≤ as `<=` lose nothing, and get it back.
 */
export function withSignsChecked(text: string, inCodePage: boolean): string {
  if (text.includes('≤')) return text;
  if (countOf(ENCODED_TWICE, text) > countOf(ENCODED_ONCE, text)) {
    throw new ReadError(
      'encoded-twice',
      'The text was opened in the wrong encoding and saved again, which has garbled its signs ("â‰¤" for "≤"). ' +
        'Use the file from before that.',
    );
  }
  const restored = text.replace(SPELLED_OUT, (_, sign) => (sign === '<' ? '≤' : '≥'));
  const isFitted = FITTED_SIGN.test(text) || (inCodePage && restored === text && !MARKED_LIMIT.test(text));
  return isFitted ? restored.replace(EQUALS_AFTER_LENGTH, '\ufffd').replace(V_AS_ROOT, '\ufffd') : restored;
}
