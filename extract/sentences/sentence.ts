import type { Source } from '../../schema/types.generated.ts';
import { sourceOf } from '../blocks/block.ts';
import type { Block } from '../blocks/block.ts';
import { isLabel } from '../edition/prose.ts';
import type { Span } from '../edition/prose.ts';
import type { Extraction, Quotation } from '../extraction.ts';
import { HASH } from './hash.ts';
import { hasLimitingWords } from './limiting.ts';

/** A sentence, a row of a table of words, or a display formula. */
export interface Sentence {
  /** One stretch for each line that it runs over. */
  parts: [Quotation, ...Quotation[]];
  /** The parts, joined by a space. */
  text: string;
}

/** What the figures edition has for prose: the words that were read from it, and the hash that names it. */
export const ELISION = new RegExp(String.raw`\[…(?:([^\n]{0,2000}?)…)??((?: #${HASH})*)\]`, 'g');

export const isAbridged = ({ text }: Pick<Sentence, 'text'>): boolean => text.includes('[…');

export const markedHashes = ({ text }: Pick<Sentence, 'text'>): string[] =>
  [...text.matchAll(ELISION)].flatMap(([, , hashes = '']) => hashes.split(' #').slice(1));

const ABBREVIATION = String.raw`\b(?:[Mm]in|[Mm]ax|[Nn]o|[Aa]cc|[Ff]ig|[Aa]rt|resp|approx|e\.g|i\.e)`;
const STOP = String.raw`(?<!${ABBREVIATION})[.!?]\**\s+(?=[*$]{0,3}\p{Lu}|\$|\d\)\s|<sup>|\[…)`;
const BREAK = new RegExp(String.raw`${ELISION.source}(?: (?=\[…|\p{Lu}\p{Ll}))?|${STOP}`, 'gu');

function spansOf({ kind, text }: Block): Span[] {
  if (kind === 'formula' || text.startsWith('[unread')) return [{ start: 0, end: text.length }];
  const cells = kind === 'table' ? [...text.matchAll(/[^\n]+/g)] : [{ 0: text, index: 0 }];
  return cells.flatMap(({ 0: cell, index }) => {
    const breaks = [...cell.matchAll(BREAK)].filter(([found]) => !found.endsWith(']'));
    const ends = [...breaks.map((found) => found.index + found[0].length), cell.length];
    return ends.map((end, at) => ({ start: index + (ends[at - 1] ?? 0), end: index + end }));
  });
}

const OPEN_END = /(?:\b(?:the|an?|of|for|and|or|to|with|in|by)|[,;=])\s*$|^\W*(?:where|with|notes?)\W*$/i;

/** A heading that the converter has not marked as one. */
export const isTitle = ({ kind, text }: Block): boolean =>
  kind === 'note' &&
  /^[*\s]*(?:(?:[A-Z]\.?)?\d[\d.]* )?\p{Lu}\p{L}{2}[^\d=…\t]{0,70}(?<!\.)$/u.test(text) &&
  isLabel(text) &&
  !OPEN_END.test(text) &&
  !hasLimitingWords(text);

/** A converter may end a line, a column or a page in the middle of a sentence. */
function runsOn(above: Block, block: Block): boolean {
  if (above.kind !== 'note' || block.kind !== 'note' || block.index !== above.index + 1) return false;
  if (isAbridged(above) || isAbridged(block)) return above.text.endsWith('],');
  if (!/(?:\p{Ll}{2},?|\d,)\s*$/u.test(above.text) || isTitle(above) || above.text.startsWith('[unread'))
    return false;
  return (
    /^\s*\p{Ll}{2,}(?:[\s,.-]|$)/u.test(block.text) || /\b(?:the|of|for|than|least|by) *$/.test(above.text)
  );
}

export function sentencesOf(blocks: readonly Block[]): Sentence[] {
  const sentences: Sentence[] = [];
  blocks.forEach((block, at) => {
    const above = blocks[at - 1];
    spansOf(block).forEach((span, position) => {
      const [part, text] = [{ block, ...span }, block.text.slice(span.start, span.end)];
      const begun = position === 0 && above && runsOn(above, block) ? sentences.at(-1) : undefined;
      if (!begun) return void sentences.push({ parts: [part], text });
      begun.parts.push(part);
      begun.text += ` ${text}`;
    });
  });
  return sentences;
}

/** Each part with the place at which it begins in the sentence's text. */
export function placedParts({ parts }: Sentence): (Quotation & { offset: number })[] {
  let next = 0;
  return parts.map((part) => {
    const offset = next;
    next += part.end - part.start + 1;
    return { ...part, offset };
  });
}

/** Where a sentence stands. Of its words, a record keeps only those that it was read from. */
export function sentenceSource({ parts: [{ block, start }] }: Sentence, raw = '[…]'): Source {
  return sourceOf([block.lines[block.text.slice(0, start).split('\n').length - 1] ?? block.lines[0]], raw);
}

/** Has the figures edition keep some words of a sentence, and gives their source. */
export function quoteWords(extraction: Extraction, sentence: Sentence, words: RegExpExecArray): Source {
  for (const { block, start, end, offset } of placedParts(sentence)) {
    const from = Math.max(start, start + words.index - offset);
    const to = Math.min(end, start + words.index + words[0].length - offset);
    if (from < to) extraction.quotations.push({ block, start: from, end: to });
  }
  return sentenceSource(sentence, words[0].replace(/ …\], \[… /g, ' '));
}
