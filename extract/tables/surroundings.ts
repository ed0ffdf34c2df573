import type { Block, TableBlock, TextBlock } from '../blocks/block.ts';
import { blockSource } from '../blocks/block.ts';
import { blocksBeside } from '../blocks/quote.ts';
import type { Extraction } from '../extraction.ts';
import { meaningKeys } from '../vocabulary/meaning.ts';
import type { Meaning } from '../vocabulary/meaning.ts';
import { readPhrase } from '../vocabulary/phrase.ts';
import { openingMark, plainWords } from '../vocabulary/plain-words.ts';
import type { Label } from './labels.ts';
import type { LabelOf } from './sections.ts';

const LONGEST_HEADING = 120;

export const labelOfBlock = (block: Block, labelOf: LabelOf, text = block.text): Label =>
  labelOf({ text, source: blockSource(block) });

export interface Notes {
  /** The notes that stand directly under the table. */
  own: TextBlock[];
  /** By their mark. Those under a later part of the table count too, and those under a later table of the annex. */
  marked: Map<string, TextBlock>;
  legend: Map<string, string>;
}

export function notesOf(blocks: readonly Block[], table: TableBlock): Notes {
  const below = blocksBeside(blocks, table, 1).filter((block) => block !== table.caption);
  const isNote = (block: Block): block is TextBlock => block.kind === 'note' || block.kind === 'formula';
  const end = below.findIndex((block) => !isNote(block));
  const own = below.slice(0, end < 0 ? undefined : end).filter(isNote);
  const marked = new Map<string, TextBlock>();
  for (const note of below.filter(isNote)) {
    const mark = openingMark(note.text)?.mark;
    if (mark && !marked.has(mark)) marked.set(mark, note);
  }
  const definitions = own.map(({ text }) => /^([A-Z]{2,5}) ?[:=] (.+)/.exec(plainWords(text)));
  const legend = new Map(
    definitions.flatMap((match) => (match ? [[match[1] ?? '', match[2] ?? ''] as const] : [])),
  );
  return { own, marked, legend };
}

/** A sentence, and not the heading of what follows. */
export const isSentence = ({ text }: Block): boolean =>
  /\.$|^Note|^(?:All )?[Vv]alues|\b(?:is|are|apply)\b/.test(text);

export const unnumbered = (heading: string): string =>
  heading.replace(/^[#*\s]*(?:annex \S+|[A-Z]?\d?(?:\.\d+)+\.?|\d )/i, '');

export const isHeading = (block: Block): boolean =>
  block.kind === 'annex' ||
  block.kind === 'heading' ||
  (block.kind === 'note' &&
    block.text.length < LONGEST_HEADING &&
    !isSentence(block) &&
    !/^\[|[=<]/.test(block.text));

/** All that damaged text is trusted with, since it has lost headings and their places. */
const OF_FIGURES = ['basis', 'unit', 'quantity'] as const;
const WHOLE_ANNEX = [...OF_FIGURES, 'product', 'series'] as const;
const OWN_SECTION = [
  ...WHOLE_ANNEX,
  'connection',
  'member',
  'support',
  'brackets',
  'size',
  'fastener',
  'pattern',
  'duration',
  'density',
  'strengthClass',
  'force',
  'direction',
  'variant',
] as const;

/**
 * What the headings and sentences above a table say, for the keys on which the table itself is silent.
 * A heading holds until the next one that follows a table, but those that open the annex hold throughout.
 */
export function contextOf(
  { blocks, explainedNotes }: Extraction,
  table: TableBlock,
  labelOf: LabelOf,
  isDamaged: boolean,
): Meaning {
  const above = blocksBeside(blocks, table, -1);
  const firstTable = above.findLastIndex(({ kind }) => kind === 'table');
  const meaning: Meaning = {};
  let [seesHeading, passedSection, passedFigure] = [false, false, false];
  above.forEach((block, distance) => {
    passedFigure ||= block.kind === 'figure';
    passedSection ||= seesHeading && block.kind === 'table';
    // A marked note belongs to the table that carries its mark.
    if (block.kind === 'note' && openingMark(block.text)) return;
    const heads = isHeading(block);
    seesHeading ||= heads;
    const opensAnnex = distance > firstTable;
    // A sentence between two tables is a note of the upper one.
    const isLeadIn =
      block.kind === 'note' &&
      opensAnnex &&
      block.text.length < 2 * LONGEST_HEADING &&
      !block.text.startsWith('[');
    if ((!heads && !isLeadIn) || (isDamaged && !/apacit|kN/.test(block.text))) return;
    const { meaning: said, unknown } = labelOfBlock(block, labelOf, unnumbered(block.text));
    if (!heads && unknown.length > 0) return;
    const isNear = !passedFigure && (!passedSection || block.kind === 'annex');
    // To take characteristic values for design values would be unsafe, so that heading does not reach far.
    if (passedSection && !opensAnnex && said.basis?.includes('design')) return void (meaning.basis ??= []);
    const keys = (isDamaged ? OF_FIGURES : isNear ? OWN_SECTION : WHOLE_ANNEX).filter(
      (key) =>
        said[key] &&
        !meaning[key] &&
        !(key === 'basis' && unknown.length > 0) &&
        !(passedSection && block.kind !== 'annex' && (key === 'product' || key === 'series')),
    );
    for (const key of keys) meaning[key] = said[key];
    if (keys.length > 0 && !heads) explainedNotes.add(block);
  });
  return meaning;
}

/** One caption may stand over several tables with the same head, if their rows or the notes between them tell them apart. */
export function adoptCaption(blocks: readonly Block[], table: TableBlock): void {
  const before = table.caption ? [] : blocksBeside(blocks, table, -1);
  const at = before.findIndex(({ kind }) => kind !== 'note' && kind !== 'formula');
  const above = before[at];
  if (above?.kind !== 'table' || !above.caption || above.caption.index > above.index) return;
  const stubsOf = ({ rows }: TableBlock): string => rows.map(({ cells }) => cells[0]).join();
  const givesKeys = ({ text }: Block): boolean =>
    meaningKeys(readPhrase(plainWords(text)).meaning).length > 0;
  const isApart = stubsOf(above) !== stubsOf(table) || before.slice(0, at).some(givesKeys);
  if (isApart && above.rows[0]?.line.text === table.rows[0]?.line.text)
    [table.number, table.caption] = [above.number, above.caption];
}
