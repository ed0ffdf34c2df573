import { groupBy } from '../../schema/group-by.ts';
import type { Recipe, Source } from '../../schema/types.generated.ts';
import type { Block } from '../blocks/block.ts';
import { foldSpace } from '../cells/glyphs.ts';
import type { Extraction } from '../extraction.ts';
import { abridged, proseCells, sentenceRuns, wordRuns } from './prose.ts';
import type { Span } from './prose.ts';

/** A recipe mends a formula by its text, so the words that it names have to stay where they are. */
function afterMendedWords({ formulas = [] }: Recipe, text: string, prose: Span): Span {
  const ends = formulas
    .flatMap(({ symbols = {} }) => Object.keys(symbols))
    .filter((printed) => text.includes(printed))
    .map((printed) => text.indexOf(printed) + printed.length + 1);
  return { ...prose, start: Math.max(prose.start, ...ends.filter((end) => end < prose.end)) };
}

function proseIn({ outcomes, recipe }: Extraction, block: Block, quoted: readonly Span[]): Span[] {
  const outcome = outcomes.get(block);
  const isNoData = outcome?.outcome === 'not-data';
  if (block.kind === 'note') return proseCells(block.text);
  if (block.kind === 'formula') {
    const runs = isNoData ? wordRuns(block.text) : sentenceRuns(block.text);
    return runs.map((run) => afterMendedWords(recipe, block.text, run));
  }
  if (block.kind === 'heading' || block.kind === 'annex') return [];
  if (block.kind !== 'table') return sentenceRuns(block.text);
  // A table of words, such as a revision history, is read by quoting. In a table of values, a remark keys or limits them.
  const isWords = isNoData || (quoted.length > 0 && outcome?.outcome === 'extracted' && !outcome.table);
  return isWords ? proseCells(block.text) : [];
}

/** Gives a block's text with no more of its sentences than was quoted. Call it when all readers are done. */
export function abridger(extraction: Extraction): (block: Block) => string {
  const quotations = groupBy(extraction.quotations, ({ block }) => block);
  return (block) => {
    const { text, kind } = block;
    const quoted = quotations.get(block) ?? [];
    const prose = proseIn(extraction, block, quoted).filter(
      ({ start, end }) => !quoted.some((span) => span.start <= start && end <= span.end),
    );
    if (prose.length === 0) return text;
    const parts = prose.map(
      (span, index) => text.slice(prose[index - 1]?.end ?? 0, span.start) + abridged(text, span, quoted),
    );
    // A full stop is what tells a note from a row of the table that it touches.
    const stop = kind === 'note' && !text.includes('\t') ? '.' : '';
    return parts.join('') + text.slice(prose.at(-1)?.end) + stop;
  };
}

/** Records that keep a whole block keep it as the figures edition has it, so the dataset holds no sentences either. */
export function abridgeSources(extraction: Extraction): void {
  const { blocks, tables, formulas, boltFactors } = extraction;
  const abridge = abridger(extraction);
  const byLine = groupBy(blocks, ({ lines }) => lines[0].number);
  const blockOf = (source?: Source): Block | undefined =>
    source && byLine.get(source.line)?.find(({ text }) => text === source.raw);
  for (const table of tables) {
    const first = blockOf(table.sources[0]);
    const caption = first?.kind === 'table' && table.caption ? first.caption : null;
    if (caption) table.caption = foldSpace(abridge(caption));
  }
  const sources = [...formulas, ...boltFactors].map(({ source }) => source);
  for (const source of [...tables.flatMap(({ sources }) => sources), ...sources]) {
    const block = blockOf(source);
    if (block) source.raw = abridge(block);
  }
}
