import { binary, input } from '../../../schema/expression/tree.ts';
import type { Block, TableBlock } from '../../blocks/block.ts';
import { notesBelow, quoteAmong } from '../../blocks/quote.ts';
import { figure } from '../../cells/figure.ts';
import type { Reading } from '../../cells/figure.ts';
import type { Extraction } from '../../extraction.ts';

/** Tables and their notes lie close together; the limit keeps a long annex from being searched again and again. */
const REACH = 60;

/** The blocks of the same annex above (`-1`) or below (`1`) a block, nearest first. */
export function blocksBeside({ blocks }: Extraction, block: Block, step: 1 | -1): Block[] {
  const found: Block[] = [];
  for (let next = blocks[block.index + step]; next?.annex === block.annex; next = blocks[next.index + step]) {
    if (found.push(next) === REACH) break;
  }
  return found;
}

/** The display formula below a table that takes one of its symbols. */
export function formulaBelow(extraction: Extraction, block: Block, symbol: string): Block | undefined {
  return notesBelow(extraction, block).find(({ kind, text }) => kind === 'formula' && text.includes(symbol));
}

/** The text of every block that is part of the same table. */
export function wholeTableText(extraction: Extraction, block: TableBlock): string {
  if (!block.number) return block.text;
  return [...blocksBeside(extraction, block, -1).reverse(), block, ...blocksBeside(extraction, block, 1)]
    .filter((other) => other.kind === 'table' && other.number === block.number)
    .map(({ text }) => text)
    .join('\n');
}

/** The limit on `b` that the annex sets for the forces across the supported member. */
export function minimumWidth(extraction: Extraction, block: TableBlock): Reading[] {
  const around = [...blocksBeside(extraction, block, 1), ...blocksBeside(extraction, block, -1)];
  const width = quoteAmong(extraction, around, /minimum width[^=]{1,25}= ?(\d+)/i)?.match[1];
  return width ? [binary('>=', input('b'), figure(width))] : [];
}
