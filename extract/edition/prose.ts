/** Tells sentences, which are the issuer's, from labels and figures, which are facts. */

export interface Span {
  start: number;
  end: number;
}

const LONGEST_LABEL = 12;
const VERB =
  /\b(?:is|are|be|been|shall|should|must|has|have|can|may|will|does|it's|consider|acting|gives?)\b/i;
const WORD = /(?<![\\\p{L}_{])\p{L}{2,}/gu;

const wordCount = (text: string): number => text.match(WORD)?.length ?? 0;

/** A title, a field or a line of figures: short, with no verb, and not a piece of a longer sentence. */
export function isLabel(text: string): boolean {
  const bare = text.replace(/<\/?\w{1,4}>|\*/g, '').trim();
  const words = wordCount(bare);
  if (words <= 2) return true;
  return words <= LONGEST_LABEL && !VERB.test(bare) && !/^[-\p{Ll}]|[.,;]$/u.test(bare);
}

const RUN_OF_WORDS = /(?<![\\a-z])[A-Z]?[a-z]+(?:(?: |\\ | \\ )[a-z]+\b){4,200}/g;

function spansOf(text: string, pattern: RegExp, isProse: (words: string) => boolean): Span[] {
  return [...text.matchAll(pattern)]
    .filter(([words]) => isProse(words))
    .map(({ 0: words, index }) => ({ start: index, end: index + words.length }));
}

/** The lines, or the cells of a table, that are no labels. */
export const proseCells = (text: string): Span[] => spansOf(text, /[^\t\n]+/g, (cell) => !isLabel(cell));

/** Five or more words in a row, as LaTeX has them where it explains a symbol. */
export const wordRuns = (text: string): Span[] => spansOf(text, RUN_OF_WORDS, () => true);

/** A sentence glued to a caption or a formula. The names and figures in it stay. */
export const sentenceRuns = (text: string): Span[] =>
  VERB.test(text) ? spansOf(text, RUN_OF_WORDS, (words) => VERB.test(words)) : [];

/** What stands for a stretch of prose: the words that were quoted from it and the hashes of its sentences, in brackets. */
export function abridged(
  text: string,
  prose: Span,
  quoted: readonly Span[],
  hashes: readonly string[],
): string {
  const kept: Span[] = [];
  for (const span of quoted.toSorted((a, b) => a.start - b.start)) {
    const [start, end] = [Math.max(span.start, prose.start), Math.min(span.end, prose.end)];
    const last = kept.at(-1);
    if (start >= end) continue;
    if (last && text.slice(last.end, start).trim() === '') last.end = Math.max(last.end, end);
    else kept.push({ start, end });
  }
  const words = kept.map(({ start, end }) => ` ${text.slice(start, end)} …`);
  return `[…${words.join('')}${hashes.map((hash) => ` #${hash}`).join('')}]`;
}
