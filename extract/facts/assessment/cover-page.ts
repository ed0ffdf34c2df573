import type { Source } from '../../../schema/types.generated.ts';
import { sourceOf } from '../../blocks/block.ts';
import type { Block, Line } from '../../blocks/block.ts';
import { foldSpace, withoutEmphasis } from '../../cells/glyphs.ts';
import type { Quotation } from '../../extraction.ts';

export const MOST_COVER_LINES = 200;
const LONGEST_COVER_LINE = 500;
const HYPHENS = /[\u2010-\u2013\u2212](?=\s?\d)/g;
const AFTER_COVER =
  /LEGAL BAS[EI]S|SPECI(?:AL|FIC) CONDITIONS|^\W*(?:II\W+)?S(?:PECIFIC|pecific) [Pp](?:ART|art)s?\W*$/;

interface CoverLine {
  block: Block;
  line: Line;
  /** Where it starts in the cover's text. */
  start: number;
}

export interface Field {
  match: RegExpExecArray;
  source: Source;
}

/** The cover as one text, since a label and its value may stand in one cell, two cells or two paragraphs. */
export interface CoverPage {
  blocks: Block[];
  text: string;
  find(field: RegExp): Field | null;
}

function coverBlocks(blocks: readonly Block[]): Block[] {
  const end = blocks.findIndex(
    ({ kind, text, lines }) =>
      kind === 'annex' ||
      kind === 'caption' ||
      AFTER_COVER.test(text) ||
      lines.some((line) => line.number > MOST_COVER_LINES || line.text.length > LONGEST_COVER_LINE),
  );
  return blocks.slice(0, end < 0 ? undefined : end);
}

/** The blocks that a field is found in are added to `quotations` whole. */
export function coverPage(allBlocks: readonly Block[], quotations: Quotation[] = []): CoverPage {
  const blocks = coverBlocks(allBlocks);
  const lines: CoverLine[] = [];
  let text = '';
  for (const block of blocks) {
    for (const line of block.lines.filter((line) => !/^[-\t|]+$/.test(line.text))) {
      lines.push({ block, line, start: text.length });
      text += `${foldSpace(withoutEmphasis(line.text).replace(/[#*]/g, '').replace(HYPHENS, '-'))}\n`;
    }
  }

  function find(field: RegExp): Field | null {
    const match = field.exec(text);
    if (!match) return null;
    const first = lines.findLastIndex(({ start }) => start <= match.index);
    const end = match.index + match[0].length;
    // The label after a value is what ends it, so that line is needed too.
    const needed = lines.slice(first).filter(({ start }) => start <= end);
    for (const { block } of needed) quotations.push({ block, start: 0, end: block.text.length });
    const [line, ...more] = needed.filter(({ start }) => start < end).map(({ line }) => line);
    return line ? { match, source: sourceOf([line, ...more], match[0].trim()) } : null;
  }

  return { blocks, text, find };
}
