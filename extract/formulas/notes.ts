import type { Source } from '../../schema/types.generated.ts';
import type { Block } from '../blocks/block.ts';
import { quote } from '../blocks/quote.ts';
import type { Quote } from '../blocks/quote.ts';
import type { Extraction } from '../extraction.ts';
import { CONNECTOR } from '../vocabulary/counts.ts';

/** LaTeX within a sentence. A `$` whose partner the figures edition has cut off pairs with nothing. */
export const INLINE_LATEX = /\$[^$…]+\$/g;

export const CONNECTOR_COUNT = new RegExp(`connection (?:with )?(one|two|1|2) (?:${CONNECTOR})`, 'i');

/** Quotes text that has already been found, such as a formula within a sentence. */
export function quoteStretch(extraction: Extraction, block: Block, start: number, text: string): Source {
  const stretch = new RegExp(`[^]{${text.length}}`, 'y');
  stretch.lastIndex = start;
  return (quote(extraction, block, stretch) as Quote).source;
}

/** Takes back the quotation of words that could not be read after all. */
export function unquote({ quotations }: Extraction, block: Block, words: string): void {
  const at = quotations.findLastIndex(
    (own) => own.block === block && block.text.slice(own.start, own.end) === words,
  );
  if (at >= 0) quotations.splice(at, 1);
}

const MOST_NOTES = 30;

/** The sentences directly above (-1) or below (1) a block, nearest first. */
export function notesBeside(extraction: Extraction, block: Block, step: 1 | -1): Block[] {
  const notes: Block[] = [];
  for (
    let next = extraction.blocks[block.index + step];
    next?.kind === 'note' && notes.length < MOST_NOTES;
  ) {
    notes.push(next);
    next = extraction.blocks[next.index + step];
  }
  return notes;
}
