import { groupBy } from '../../schema/group-by.ts';
import type { Recipe, Source } from '../../schema/types.generated.ts';
import type { Block } from '../blocks/block.ts';
import { foldSpace } from '../cells/glyphs.ts';
import type { Extraction } from '../extraction.ts';
import { LEADING_MARK } from '../sentences/remainder.ts';
import { ELISION, isAbridged } from '../sentences/sentence.ts';
import { abridged, proseCells, sentenceRuns, wordRuns } from './prose.ts';
import type { Span } from './prose.ts';

const NOTE_MARK = new RegExp(`${LEADING_MARK.source} *`, 'u');

/** A recipe mends a formula by its text, so the words that it names have to stay where they are. */
function afterMendedWords({ formulas = [] }: Recipe, text: string, prose: Span): Span {
  const ends = formulas
    .flatMap(({ symbols = {} }) => Object.keys(symbols))
    .filter((printed) => text.includes(printed))
    .map((printed) => text.indexOf(printed) + printed.length + 1);
  return { ...prose, start: Math.max(prose.start, ...ends.filter((end) => end < prose.end)) };
}

function proseIn(
  { outcomes, recipe, explainedNotes, markedNotes }: Extraction,
  block: Block,
  quoted: readonly Span[],
): Span[] {
  // What is abridged already parts the prose around it, as a cell's edge does.
  const text = block.text.replace(ELISION, (mark) => '\t'.repeat(mark.length));
  const outcome = outcomes.get(block);
  const isNoData = outcome?.outcome === 'not-data';
  if (explainedNotes.has(block) || text.startsWith('[unread')) return [];
  if (block.kind === 'note') {
    const mark = markedNotes.has(block) ? (NOTE_MARK.exec(text)?.[0].length ?? 0) : 0;
    return proseCells(text).map(({ start, end }) => ({ start: Math.max(start, mark), end }));
  }
  if (block.kind === 'formula') {
    const runs = isNoData ? wordRuns(text) : sentenceRuns(text);
    return runs.map((run) => afterMendedWords(recipe, text, run));
  }
  if (block.kind === 'heading' || block.kind === 'annex') return [];
  if (block.kind !== 'table') return sentenceRuns(text);
  // A table of words, such as a revision history, is read by quoting. In a table of values, a remark keys or limits them.
  const isWords = isNoData || (quoted.length > 0 && outcome?.outcome === 'extracted' && !outcome.table);
  return isWords ? proseCells(text) : [];
}

/** A part of a limiting sentence. Only the first part has the hashes. */
interface SentencePart extends Span {
  hashes: string[];
  isWrapped: boolean;
  goesOn: boolean;
}

/** Each limiting sentence gets brackets of its own, unless that would cut quoted words in two. */
function cutAtSentences(prose: Span, parts: readonly Span[], quoted: readonly Span[]): Span[] {
  const isInside = (at: number, { start, end }: Span): boolean => start < at && at < end;
  const cuts = [...new Set(parts.flatMap(({ start, end }) => [start, end]))]
    .filter((at) => isInside(at, prose) && !quoted.some((span) => isInside(at, span)))
    .sort((a, b) => a - b);
  return [prose.start, ...cuts].map((start, index) => ({ start, end: cuts[index] ?? prose.end }));
}

function abridgedText(
  text: string,
  prose: Span[],
  quoted: readonly Span[],
  parts: readonly SentencePart[],
): string {
  const unmarked = new Set(parts);
  const bracketed = (piece: Span): string => {
    const own = [...unmarked].filter(({ start, end }) => start < piece.end && piece.start < end);
    own.forEach((part) => unmarked.delete(part));
    return abridged(
      text,
      piece,
      quoted,
      own.flatMap(({ hashes }) => hashes),
    );
  };
  const stretches = prose.map((span, index) => {
    const brackets = cutAtSentences(span, parts, quoted).map(bracketed);
    const distinct = brackets.filter((bracket, at) => bracket !== '[…]' || brackets[at - 1] !== bracket);
    return text.slice(prose[index - 1]?.end ?? 0, span.start) + distinct.join(' ');
  });
  return stretches.join('') + text.slice(prose.at(-1)?.end);
}

/** Gives a block's text with no more of its sentences than was quoted. Call it when all readers are done. */
export function abridger(extraction: Extraction): (block: Block) => string {
  const quotations = groupBy(extraction.quotations, ({ block }) => block);
  const sentenceParts = groupBy(
    extraction.limitingSentences.flatMap(({ parts, hashes }) =>
      parts.map((part, index) => ({
        ...part,
        hashes: index === 0 ? hashes : [],
        isWrapped: parts.length > 1,
        goesOn: index < parts.length - 1,
      })),
    ),
    ({ block }) => block,
  );
  return (block) => {
    const { text, kind } = block;
    const [quoted, parts] = [quotations.get(block) ?? [], sentenceParts.get(block) ?? []];
    // The lines of one sentence go together, since a line that stayed would read as a sentence of its own.
    const goesWhole = parts.some(({ isWrapped }) => isWrapped) && !isAbridged(block) && !text.includes('\n');
    const prose = goesWhole
      ? [{ start: 0, end: text.length }]
      : proseIn(extraction, block, quoted).filter(
          ({ start, end }) => !quoted.some((span) => span.start <= start && end <= span.end),
        );
    if (prose.length === 0) return text;
    // A full stop is what tells a note from a row of the table that it touches. A comma says that it goes on.
    const stop = kind === 'note' && !text.includes('\t') ? '.' : '';
    return abridgedText(text, prose, quoted, parts) + (parts.some(({ goesOn }) => goesOn) ? ',' : stop);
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
