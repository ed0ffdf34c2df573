import { isCaption } from '../../../blocks/captions.ts';
import { MERGED_LEFT } from '../../spans.ts';
import { paragraphOf } from '../paragraphs.ts';
import type { Paragraph } from '../paragraphs.ts';
import type { PrintedCell, PrintedTable } from './printed-table.ts';

const NOTE = /^(?:<sup>|\(?\w\) |\*+\)? ?\w|Notes?\b|Source:)/;

/** The text of a row that is one cell. */
const textAcross = ([first, ...rest]: readonly PrintedCell[]): string =>
  rest.every(({ text }) => text === MERGED_LEFT) ? (first?.text ?? '') : '';

/** Takes out of a table what only shares its frame: captions, and the notes at its foot. */
export function withoutBoxedText(table: PrintedTable): (PrintedTable | Paragraph)[] {
  const lastRow = table.rows.findLastIndex((row) => !NOTE.test(textAcross(row)));
  const blocks: (PrintedTable | Paragraph)[] = [];
  table.rows.forEach((row, index) => {
    const [text, last] = [textAcross(row), blocks.at(-1)];
    if (index > lastRow || isCaption(text)) blocks.push(paragraphOf(text));
    else if (last?.kind === 'table') last.rows.push(row);
    else blocks.push({ ...table, rows: [row] });
  });
  return blocks;
}
