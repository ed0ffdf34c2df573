import { groupBy } from '../../schema/group-by.ts';
import { annexHeaded } from './annex-names.ts';
import type { Block } from './block.ts';
import { isNameTable } from './table-subjects.ts';
import { titleBlocksAmong } from './title-blocks.ts';

export { titleBlockAnnex } from './annex-names.ts';
export { isNameTable };

const LABELLED_ANNEX = /(?:Table|Figurer?)\s([A-Z]\d+)-\d/;

const headedAnnex = ({ kind, text }: Block): string | undefined =>
  kind === 'annex' ? annexHeaded(text) : undefined;

function nextInSeries(annex: string | null): string | undefined {
  const [, letter, serial] = /^([A-Z])(\d+)$/.exec(annex ?? '') ?? [];
  return letter && letter + (Number(serial) + 1);
}

/** With its heading lost, an annex shows by a second table of names, or by the number of a figure or table. */
function opensUnheaded(block: Block, annex: string, namesAbove: boolean): boolean {
  const isLabel = block.kind === 'figure' || block.kind === 'caption';
  return isLabel ? LABELLED_ANNEX.exec(block.text)?.[1] === annex : namesAbove && isNameTable(block);
}

/** Headings that follow each other on a page, and all come again, are a list of contents. */
function dismissContents(blocks: readonly Block[]): void {
  const lastHeading = new Map(blocks.map((block) => [headedAnnex(block), block]));
  let list: Block[] = [];
  for (const block of [...blocks, undefined]) {
    const annex = block && headedAnnex(block);
    const comesAgain = block && annex && lastHeading.get(annex) !== block;
    if (!comesAgain || block.page !== list[0]?.page) {
      const [first = '', ...others] = list.map(headedAnnex);
      if (others.some((other) => !other?.startsWith(first))) for (const entry of list) entry.kind = 'note';
      list = [];
    }
    if (comesAgain) list.push(block);
  }
}

/** A title block names the annex of its page. Where pages are unknown, that is all since the title block before. */
function assignPages(blocks: readonly Block[], titleBlocks: Map<Block, string>): void {
  const pages = groupBy(blocks, ({ page }) => page);
  let start: number | undefined;
  for (const block of blocks) {
    const annex = titleBlocks.get(block);
    if (!annex) continue;
    const page = block.page === null ? undefined : pages.get(block.page);
    const sinceLast = start === undefined ? [] : blocks.slice(start, block.index + 1);
    const hasOwnPage = page && !page.some((other) => other !== block && titleBlocks.has(other));
    for (const named of hasOwnPage ? page : sinceLast) named.annex = annex;
    start = block.index + 1;
  }
}

/** Gives each block its annex. What has lost its heading must not pass for a part of the annex above. */
export function assignAnnexes(blocks: readonly Block[]): void {
  dismissContents(blocks);
  const titleBlocks = titleBlocksAmong(blocks);
  const headed = new Set(blocks.map(headedAnnex));
  let annex: string | null = null;
  let next: string | undefined;
  let namesAbove = false;
  for (const block of blocks.filter((block) => !titleBlocks.has(block))) {
    const isUnheaded: boolean =
      next !== undefined && !headed.has(next) && opensUnheaded(block, next, namesAbove);
    const opened: string | undefined = headedAnnex(block) ?? (isUnheaded ? next : undefined);
    if (opened && opened !== annex) [annex, next, namesAbove] = [opened, nextInSeries(opened), false];
    namesAbove ||= isNameTable(block);
    block.annex = annex;
  }
  assignPages(blocks, titleBlocks);
}
