import type { Block } from '../blocks/block.ts';
import { blocksBeside, quote } from '../blocks/quote.ts';
import type { Gap } from './layers.ts';
import type { TableValue } from './compose.ts';
import type { TableInHand } from './table-in-hand.ts';
import { splitMarks } from '../vocabulary/plain-words.ts';

/** The digit that a note opens with, raised or not. Without a bracket, only a full stop tells the note from a heading. */
const OPENING_DIGIT = /(?<=^(?:\[… )?)(?:<sup>[1-9]\)?<\/sup>|\(?[1-9]\)|[¹²³⁴-⁹]|[1-9](?= \p{Lu}.*\.$| …))/u;

const digitOf = (note: Block): string | undefined =>
  OPENING_DIGIT.exec(note.text)?.[0].normalize('NFKC').replace(/\D/g, '');

/** The marks in and around a table: its notes may serve the tables and headings above it too. */
function marksAround({ extraction, block }: TableInHand): string[] {
  return [block, ...blocksBeside(extraction.blocks, block, -1), ...blocksBeside(extraction.blocks, block, 1)]
    .filter(({ kind }) => kind !== 'note')
    .flatMap(({ text }) => text.split(/[\t\n]/).flatMap((cell) => splitMarks(cell).marks));
}

/** Where nothing refers to a numbered note, a converter may have run its mark into a figure: 3,9 with note 1 reads 3,91. */
export function withFlattenedMarks(table: TableInHand, values: TableValue[]): TableValue[] {
  const numbered = table.notes.own.filter(digitOf);
  const marks = numbered.length > 0 ? marksAround(table) : [];
  const unused = numbered.filter((note) => !marks.includes(digitOf(note) as string));
  return values.map((value) => {
    const { source } = value.cell;
    const note = unused.find(
      (own) => /\d\d$/.test(source.raw.trim()) && source.raw.trim().endsWith(digitOf(own) as string),
    );
    if (!note) return value;
    quote(table.extraction, note, OPENING_DIGIT);
    const message = `Nothing refers to note ${digitOf(note)}, so the last digit of a figure may be its mark.`;
    const gap: Gap = { words: null, message, source };
    return { ...value, gaps: [...value.gaps, gap] };
  });
}
