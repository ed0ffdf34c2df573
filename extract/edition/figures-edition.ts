import type { Recipe } from '../../schema/types.generated.ts';
import type { Block, Line } from '../blocks/block.ts';
import { PAGE_MARK } from '../blocks/pages.ts';
import { readRecords } from '../extract-issue.ts';
import type { Extraction } from '../extraction.ts';
import { groupBy } from '../facts/reading.ts';
import type { EtaText } from '../read/lines.ts';
import { abridged, isLabel } from './prose.ts';
import type { Span } from './prose.ts';

function cellSpans(text: string): Span[] {
  return [...text.matchAll(/[^\t\n]+/g)].map(({ 0: cell, index }) => ({
    start: index,
    end: index + cell.length,
  }));
}

function proseIn({ outcomes }: Extraction, block: Block): Span[] {
  const outcome = outcomes.get(block);
  const holdsNoValues =
    outcome?.outcome === 'not-data' || (outcome?.outcome === 'extracted' && !outcome.table);
  const isText = block.kind === 'note' || (block.kind === 'table' && holdsNoValues);
  if (!isText) return [];
  return cellSpans(block.text).filter(({ start, end }) => !isLabel(block.text.slice(start, end)));
}

function abridgedText({ text }: Block, prose: Span[], quoted: Span[]): string {
  const parts = prose.map(
    (span, index) => text.slice(prose[index - 1]?.end ?? 0, span.start) + abridged(text, span, quoted),
  );
  return parts.join('') + text.slice(prose.at(-1)?.end);
}

/** A block's line is the text's line without its page mark, which has to stay. */
function rewrite(whole: string, line: Line, text: string): string {
  if (whole.includes(line.text)) return whole.replace(line.text, () => text);
  return whole.replace(/[^\f]/g, '') + (PAGE_MARK.exec(whole)?.[0] ?? '') + ` ${text}`;
}

/** Whether sentences have been taken out of a text. */
export const isFiguresEdition = ({ lines }: EtaText): boolean => lines.some((line) => line.includes('[…]'));

/**
 * The text without its sentences, but for the words that facts are read from.
 * Every line keeps its number and page, so the edition gives the same records as the full text.
 */
export function figuresEdition(text: EtaText, recipe?: Recipe): string {
  const { extraction } = readRecords(text, recipe);
  const quotations = groupBy(extraction.quotations, ({ block }) => block);
  const lines = [...text.lines];
  for (const block of extraction.blocks) {
    const quoted = quotations.get(block) ?? [];
    const prose = proseIn(extraction, block).filter(
      ({ start, end }) => !quoted.some((span) => span.start <= start && end <= span.end),
    );
    if (prose.length === 0) continue;
    const newLines = abridgedText(block, prose, quoted).split('\n');
    block.lines.forEach((line, index) => {
      // A full stop is what tells a note from a row of the table that it touches.
      const stop = block.kind === 'note' && !block.text.includes('\t') ? '.' : '';
      lines[line.number - 1] = rewrite(lines[line.number - 1] ?? '', line, newLines[index] + stop);
    });
  }
  return lines.join('\n');
}
