import type { Source } from '../../schema/types.generated.ts';
import type { Extraction } from '../extraction.ts';
import { sourceOf } from './block.ts';
import type { Block } from './block.ts';

export interface Quote {
  match: RegExpExecArray;
  source: Source;
}

/**
 * The one way to read a sentence: the figures edition keeps just the words that were quoted.
 * So `phrase` must be short, and must match without anchors or words outside the match.
 */
export function quote(extraction: Extraction, block: Block, phrase: RegExp): Quote | null {
  const match = phrase.exec(block.text);
  if (!match) return null;
  extraction.quotations.push({ block, start: match.index, end: match.index + match[0].length });
  const line = block.lines[block.text.slice(0, match.index).split('\n').length - 1] ?? block.lines[0];
  return { match, source: sourceOf([line], match[0]) };
}

/** Matches the words that a recipe quotes, however they are spaced. */
export const literally = (text: string): RegExp =>
  new RegExp(
    text
      .trim()
      .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
      .replace(/\s+/g, '\\s+'),
  );

/** The first match in the sentences among some blocks. */
export function quoteAmong(extraction: Extraction, blocks: readonly Block[], phrase: RegExp): Quote | null {
  for (const block of blocks) {
    const found = block.kind === 'table' ? null : quote(extraction, block, phrase);
    if (found) return found;
  }
  return null;
}

/** The text blocks below a block, up to the next table or annex. */
export function notesBelow(extraction: Extraction, block: Block): Block[] {
  const notes: Block[] = [];
  for (let next = extraction.blocks[block.index + 1]; next; next = extraction.blocks[next.index + 1]) {
    if (next.kind === 'table' || next.annex !== block.annex) break;
    notes.push(next);
  }
  return notes;
}

/** Tables and their notes lie close together; the limit keeps a long annex from being searched again and again. */
const REACH = 60;

/** The blocks of the same annex above (`-1`) or below (`1`) a block, nearest first. */
export function blocksBeside(blocks: readonly Block[], block: Block, step: 1 | -1): Block[] {
  const found: Block[] = [];
  for (let next = blocks[block.index + step]; next?.annex === block.annex; next = blocks[next.index + step]) {
    if (found.push(next) === REACH) break;
  }
  return found;
}
