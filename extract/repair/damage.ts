import type { Block, TableBlock } from '../blocks/block.ts';

const SPAN_MARK = /(?:^|\t)(?:<<|\^\^)(?=\t|$)/m;

/** What no typesetter prints, and a converter that works from a picture of the page does. */
const SIGNS = new RegExp(
  [
    // `58<e≤90` taken for a tag.
    String.raw`="" ?td=""|<br="">`,
    // A subscript in the cell after its symbol, and a comma in italics.
    String.raw`(?:^|\t)R\t[1-6],k|\d <i>,</i> \d`,
    // Values that ran together, leaving their cells empty.
    String.raw`(?:\d,\d+ ){2}\d+,\d+\t\t`,
    // A common word of a head, cut between two cells.
    ...['connection', 'connector', 'according', 'haracteristic', 'capacity', 'duration', 'racket'].flatMap(
      (word) => [...word.slice(3)].map((_, at) => `${word.slice(0, at + 2)}\t${word.slice(at + 2)}`),
    ),
  ].join('|'),
  'mi',
);

/** OCR is to blame for a document in which one table in ten shows it, and then also for what looks sound. */
const DAMAGED_SHARE = 0.1;

/** The tables that OCR may have damaged. Marks of merged cells come from a reader that saw the true table. */
export function damagedTables(blocks: readonly Block[]): Set<TableBlock> {
  const tables = blocks.filter((block) => block.kind === 'table');
  const unmarked = tables.filter(({ text }) => !SPAN_MARK.test(text));
  const showing = unmarked.filter(({ text }) => SIGNS.test(text));
  if (showing.length >= Math.max(3, tables.length * DAMAGED_SHARE)) return new Set(unmarked);
  return new Set(unmarked.length === tables.length ? showing : []);
}
