import { groupBy } from '../../schema/group-by.ts';
import type { Span } from '../edition/prose.ts';
import type { Extraction } from '../extraction.ts';
import { isAllRead, quotedSpans, without } from './remainder.ts';
import { ELISION, isAbridged, markedHashes } from './sentence.ts';
import type { Sentence } from './sentence.ts';

/** What the edition has of a sentence, less the words that are read. */
function keptWords({ text }: Sentence, read: readonly Span[]): string {
  // In a formula or a row, the text around the brackets is part of what the hash stands for.
  if (/^\s*\[…/.test(text) && !text.includes('\t')) return without(text, read);
  return [...text.matchAll(ELISION)]
    .map(({ 0: mark, index }) =>
      without(text, [...read, { start: 0, end: index }, { start: index + mark.length, end: text.length }]),
    )
    .join(' ');
}

/**
 * An edition keeps words because something was read from them. Where nothing reads them any more, the text or the
 * recipe has been edited, and that reading is lost. Call it when all readers are done.
 */
export function withUnreadWords({ quotations }: Extraction, sentences: readonly Sentence[]): Sentence[] {
  const abridged = sentences.filter(isAbridged);
  if (!abridged.some((sentence) => markedHashes(sentence).length > 0)) return [];
  const byBlock = groupBy(quotations, ({ block }) => block);
  return abridged.filter((sentence) => {
    const read = quotedSpans(sentence, ({ block }) => byBlock.get(block) ?? []);
    return !isAllRead(keptWords(sentence, read));
  });
}
