/** The `=` of `e=58`, where `e` is a length that capacities are limited by (or OCR's `t` and `€` for one). */
const EQUALS_AFTER_LENGTH = /(?<=(?:^|[^A-Za-z_\\{])[beft€] ?)=(?= ?\d)|(?<=<\/?e)=/gm;
const V_AS_ROOT = /(?<![A-Za-z_\\{])v(?= ?\(|\d|[bef]\b)/g;
/** No ETA prints `58<e=90`, `e=58:` or `23/v(e² + 25)`. */
const FITTED_SIGN = /<[ef] ?= ?\d|\b[ef] ?= ?\d[\d,.]{0,6} ?:|\d ?\/ ?v ?\(/;
const MARKED_LIMIT = /\b[bef] ?[?\ufffd] ?\d/;

/**
 * Saving in a code page puts `?` for a sign that it lacks, but Windows editors "best-fit" ≤ and ≥ to `=` and √
 * to `v`, which look sound. Where that may have happened, those signs are marked as destroyed.
 */
export function withFittedSignsMarked(text: string, inCodePage: boolean): string {
  if (text.includes('≤')) return text;
  const isFitted = FITTED_SIGN.test(text) || (inCodePage && !MARKED_LIMIT.test(text));
  return isFitted ? text.replace(EQUALS_AFTER_LENGTH, '\ufffd').replace(V_AS_ROOT, '\ufffd') : text;
}
