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

/** What stands for a stretch of prose: the words that were quoted from it, in brackets. */
export function abridged(text: string, prose: Span, quoted: readonly Span[]): string {
  const kept: Span[] = [];
  for (const span of quoted.toSorted((a, b) => a.start - b.start)) {
    const [start, end] = [Math.max(span.start, prose.start), Math.min(span.end, prose.end)];
    const last = kept.at(-1);
    if (start >= end) continue;
    if (last && text.slice(last.end, start).trim() === '') last.end = Math.max(last.end, end);
    else kept.push({ start, end });
  }
  return `[…${kept.map(({ start, end }) => ` ${text.slice(start, end)} …`).join('')}]`;
}
