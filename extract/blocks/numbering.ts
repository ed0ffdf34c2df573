import { bracketsIn, connectionsIn, squeezed } from '../cells/labels.ts';
import type { Block, TableBlock, TextBlock } from './block.ts';

interface Caption {
  block: TextBlock;
  /** The part of the number before the serial, as `D16-`. */
  prefix: string;
  serial: number;
  suffix: string;
}

/** A caption given to a table, with the cheapest way of giving out the captions before it. */
interface Match {
  caption: Caption;
  table: number;
  cost: number;
  before: Match | null;
}

/** Name lists, factors and bolt tables stand beside the numbered tables without a number of their own. */
const UNNUMBERED =
  /Alternat.{0,5}\s?name|actors? (?:c )?for|for other|factor:|Bolt factor\t|No of fa|^f(?:or)? R_|\nk_ax|\nR_\{v\d|^Factor\t/i;

const COST = { skippedCaption: 5, missingTable: 1.2, continuation: 1, disagreement: 2.5, textBetween: 0.3 };

function captionOf(block: TextBlock): Caption | null {
  const pattern = /T(?:able|[a-z]{4}(?= D))\s(D?\d+-|[A-Z]\.|)(\d+?)(a?)(?:(?=[12] [Aa]ngle)|(?!\d))/;
  const [, printedPrefix, serial, suffix] = pattern.exec(block.text) ?? [];
  if (printedPrefix === undefined || suffix === undefined) return null;
  const prefix = printedPrefix.endsWith('-') && block.annex ? `${block.annex}-` : printedPrefix;
  return { block, prefix, serial: Number(serial), suffix };
}

const typeNamesIn = (text: string): string[] => text.match(/(?<![A-Z])(?!CNA|CSA)[A-Z]{2,}\d{2,}/g) ?? [];

function disagreements(caption: Caption, table: TableBlock): number {
  const head = table.text.slice(0, 400);
  const title = caption.block.text.replace(/(-\d)([12] [Aa]ngle)/, '$1 $2');
  const differ = (find: (text: string) => (string | number)[]): boolean => {
    const captioned = find(title);
    const headed = captioned.length > 0 ? find(head) : [];
    return headed.length > 0 && !captioned.some((name) => headed.includes(name));
  };
  return [bracketsIn, connectionsIn, typeNamesIn].filter(differ).length;
}

function matchCost(caption: Caption, table: TableBlock): number {
  const between = Math.abs(caption.block.index - table.index) - 1;
  // A caption printed inside a table's frame comes out directly below it; one above may have a note between.
  const distance = table.index < caption.block.index ? between * 5 : Math.min(between, 4);
  const acrossPages = caption.block.page !== null && table.page !== caption.block.page;
  return (
    COST.textBetween * distance + COST.disagreement * (disagreements(caption, table) + Number(acrossPages))
  );
}

function gapCost(tables: number, serials: number): number {
  if (tables < serials) return COST.missingTable;
  return Math.min(tables - serials, 2) * COST.continuation;
}

/** Captions stand before or after their tables, so the annex is matched as a whole, in order. */
function bestMatches(captions: Caption[], tables: TableBlock[]): Match[] {
  let chains: { last: Match | null; cost: number }[] = [{ last: null, cost: 0 }];
  let next = 0;
  for (const caption of captions) {
    while ((tables[next]?.index ?? Infinity) < caption.block.index) next++;
    const extended = [next - 1, next].flatMap((position) => {
      const table = tables[position];
      if (!table) return [];
      const ownCost = matchCost(caption, table);
      const options = chains
        .filter(({ last }) => (last?.table ?? -1) < position)
        .map(({ last, cost }) => {
          const serials = Math.max(0, caption.serial - (last?.caption.serial ?? 0) - 1);
          const between = position - (last?.table ?? -1) - 1;
          // An annex may start at any serial.
          const step = gapCost(between, last ? serials : Math.min(serials, between)) + ownCost;
          return { caption, table: position, cost: cost + step, before: last };
        });
      return options.sort((a, b) => a.cost - b.cost).slice(0, 1);
    });
    chains = [
      ...extended.map((last) => ({ last, cost: last.cost })),
      ...chains.map(({ last, cost }) => ({ last, cost: cost + COST.skippedCaption })),
    ].slice(0, 8);
  }
  const matches: Match[] = [];
  for (let match = chains.sort((a, b) => a.cost - b.cost)[0]?.last; match; match = match.before) {
    matches.push(match);
  }
  return matches.reverse();
}

/** An uncaptioned table takes the next free serial, or continues the one above where none is free. */
function numberAnnex(annex: string | null, blocks: Block[]): void {
  const captions = blocks.flatMap((block) => (block.kind === 'caption' ? (captionOf(block) ?? []) : []));
  const tables = blocks.filter(
    (block): block is TableBlock => block.kind === 'table' && !UNNUMBERED.test(block.text),
  );
  const matches = bestMatches(captions, tables);
  const serialPrefix = annex && /^[A-Z]\d+$/.test(annex) && annex >= 'D' ? `${annex}-` : null;
  let serial = 0;
  let passed = 0;
  let above: TableBlock | undefined;
  tables.forEach((table, position) => {
    const coming = matches[passed];
    if (coming?.table === position) {
      passed++;
      const { caption } = coming;
      serial = caption.serial === serial && !caption.suffix ? serial + 1 : caption.serial;
      table.number = `${caption.prefix}${serial}${caption.suffix}`;
      table.caption = caption.block;
    } else if (serialPrefix) {
      const serialIsFree = serial + 1 < (coming?.caption.serial ?? Infinity);
      if (serialIsFree && isTitled(table) && !(above && isNextSize(table, above))) {
        table.number = serialPrefix + ++serial;
      } else if (above && isTitled(above)) [table.number, table.caption] = [above.number, above.caption];
    }
    if (isTitled(table) || table.number !== above?.number) above = table;
  });
}

function isTitled(table: TableBlock): boolean {
  return table.rows.length > 2 && /[Cc]apa|\(kN\)/.test(squeezed(table.text.slice(0, 600)));
}

/** One number can cover a row of blocks that differ only in the product's size. */
function isNextSize(table: TableBlock, above: TableBlock): boolean {
  const [title = '', titleAbove = ''] = [table, above].map((block) => block.rows[0]?.cells[0]);
  return title !== titleAbove && title.replace(/\d{2,}/g, '') === titleAbove.replace(/\d{2,}/g, '');
}

export function numberTables(blocks: Block[]): void {
  let start = 0;
  blocks.forEach((block, index) => {
    if (blocks[index + 1]?.annex === block.annex) return;
    numberAnnex(block.annex, blocks.slice(start, index + 1));
    start = index + 1;
  });
}
