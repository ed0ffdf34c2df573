import { titleBlockAnnex } from './annex-names.ts';
import type { Block, TableBlock, TextBlock } from './block.ts';
import { captionHabit } from './caption-habit.ts';
import { matchCaptions } from './caption-matching.ts';
import type { Caption } from './caption-matching.ts';
import { captionParts, printedNumber } from './captions.ts';
import type { CaptionParts } from './captions.ts';
import { isSideTable, statesCapacities } from './table-subjects.ts';

type NumberedCaption = Caption & CaptionParts;

/** OCR glues the count that starts a title to the number: `Table D1-32 Angle Brackets` is table D1-3 if that is due. */
function unglued(parts: CaptionParts, due: number): CaptionParts {
  const [, serial, count] = /^(\d+)([12])$/.exec(parts.serial) ?? [];
  if (!serial || !parts.prefix.endsWith('-') || !/^angle/i.test(parts.title)) return parts;
  const isGlued = Math.abs(Number(serial) - due) < Math.abs(Number(parts.serial) - due);
  return isGlued ? { ...parts, serial, title: `${count} ${parts.title}` } : parts;
}

function captionsAmong(blocks: readonly Block[]): NumberedCaption[] {
  const captions: NumberedCaption[] = [];
  for (const block of blocks) {
    if (block.kind !== 'caption') continue;
    const printed = captionParts(block.text);
    if (!printed) continue;
    const due = Number(captions.at(-1)?.serial ?? 0) + 1;
    const parts = unglued(printed, due);
    block.title = parts.title;
    captions.push({ ...parts, block, skipped: Number(parts.serial) - due || 0 });
  }
  return captions;
}

/** One number can cover a row of blocks that differ only in the product's size. */
function isNextSize(table: TableBlock, above: TableBlock): boolean {
  const [title = '', titleAbove = ''] = [table, above].map((block) => block.rows[0]?.cells[0]);
  return title !== titleAbove && title.replace(/\d{2,}/g, '') === titleAbove.replace(/\d{2,}/g, '');
}

/** The head of the table above, repeated at the top of a page over rows that it does not have. */
function runsOnFrom(above: TableBlock, table: TableBlock): boolean {
  const stubOf = ({ rows }: TableBlock, row: number): string | undefined => rows.at(row)?.cells[0];
  return (
    table.index === above.index + 1 &&
    table.page !== null &&
    table.page !== above.lines.at(-1)?.page &&
    table.rows[0]?.line.text === above.rows[0]?.line.text &&
    !above.rows.some(({ cells }) => cells[0] === stubOf(table, -1))
  );
}

/** Where numbers are made of the annex and a serial, a table whose caption is lost or misprinted takes the serial that is free. */
function numberInSeries(
  annex: string,
  tables: TableBlock[],
  captions: (NumberedCaption | undefined)[],
): void {
  let serial = 0;
  let above: TableBlock | undefined;
  const coming = captions.filter((caption) => caption !== undefined).reverse();
  tables.forEach((table, position) => {
    const caption = captions[position];
    if (!caption && isSideTable(table)) return;
    const [below, captionBelow] = [tables[position + 1], captions[position + 1]];
    // One caption may stand among the sizes of a product.
    if (
      !caption &&
      below &&
      captionBelow &&
      isNextSize(below, table) &&
      !(above && isNextSize(table, above))
    ) {
      [table.number, table.caption] = [`${annex}-${captionBelow.serial}`, below.caption];
    }
    if (caption) {
      coming.pop();
      const isRepeated = Number(caption.serial) === serial && !caption.suffix && !caption.isContinued;
      serial = isRepeated ? serial + 1 : Number(caption.serial);
      if (caption.prefix.endsWith('-')) table.number = `${annex}-${serial}${caption.suffix}`;
    } else if (!table.number) {
      const isFree = serial + 1 < Number(coming.at(-1)?.serial ?? Infinity);
      if (isFree && statesCapacities(table) && !(above && isNextSize(table, above))) {
        table.number = `${annex}-${++serial}`;
      } else if (above && statesCapacities(above))
        [table.number, table.caption] = [above.number, above.caption];
    }
    if (statesCapacities(table) || table.number !== above?.number) above = table;
  });
}

/** A caption that only says that a table goes on is a heading, and the table keeps its first caption. */
function captionFor(caption: NumberedCaption, first: TextBlock | undefined): TextBlock {
  if (!caption.isContinued || !first?.title?.includes(caption.title)) return caption.block;
  caption.block.kind = 'heading';
  return first;
}

function byAnnex(blocks: readonly Block[]): Block[][] {
  const annexes: Block[][] = [];
  blocks.forEach((block, index) => {
    if (blocks[index - 1]?.annex !== block.annex) annexes.push([]);
    if (titleBlockAnnex(block) === undefined) annexes.at(-1)?.push(block);
  });
  return annexes;
}

/** Gives each table its caption and number. */
export function numberTables(blocks: Block[]): void {
  const annexes = byAnnex(blocks);
  const captions = annexes.map(captionsAmong);
  const all = captions.flat();
  const inSeries = all.filter(({ prefix, block }) => prefix === `${block.annex}-`);
  const letters = new Set(inSeries.length >= all.length / 2 ? inSeries.map(({ prefix }) => prefix[0]) : []);
  const habit = captionHabit(annexes);
  const firstOfNumber = new Map<string, TextBlock>();
  annexes.forEach((own, at) => {
    const tables = own.filter((block) => block.kind === 'table');
    const matches = matchCaptions(captions[at] ?? [], tables, habit);
    tables.forEach((table, position) => {
      const [caption, above] = [matches.get(table), tables[position - 1]];
      if (caption) {
        table.number = printedNumber(caption);
        table.caption = captionFor(caption, firstOfNumber.get(table.number));
        if (!caption.isContinued) firstOfNumber.set(table.number, caption.block);
      } else if (above && runsOnFrom(above, table))
        [table.number, table.caption] = [above.number, above.caption];
    });
    const annex = own[0]?.annex ?? '';
    if (/^[A-Z]\d+$/.test(annex) && (all.length === 0 || letters.has(annex[0]))) {
      numberInSeries(
        annex,
        tables,
        tables.map((table) => matches.get(table)),
      );
    }
  });
}
