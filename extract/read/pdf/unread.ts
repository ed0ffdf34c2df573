import { isCaption as isCaptionText } from '../../blocks/captions.ts';
import { overlaps } from './geometry.ts';
import type { Unread } from './geometry.ts';
import type { PageBlock } from './page-blocks.ts';
import { paragraphOf } from './paragraphs.ts';

/** A line of a list of tables leads to its page by dots. */
const isCaption = (block: PageBlock): boolean =>
  block.kind === 'paragraph' && isCaptionText(block.text) && !block.text.includes('....');
const endsScope = (block: PageBlock): boolean =>
  block.kind === 'table' || isCaption(block) || /^Annex [A-Z\d]/i.test(block.text);

/** Decimal figures with nothing but spaces between them, as a table's row leaves them. */
const ROW_OF_DECIMALS = /(?:^| )\d+[.,]\d+(?: (?:-|\d+))*(?: \d+[.,]\d+)+(?: -| \d+)*$/;
const ROW_OF_NUMBERS = /(?: \d+(?:[.,]\d+)?){3}$/;

const unread = (cause: string): PageBlock => paragraphOf(`[unread: ${cause}]`);

/** What could not be read is said after each table that it touches, or else where no table is taken to be meant. */
export function withUnreadAreas(blocks: readonly PageBlock[], areas: readonly Unread[]): PageBlock[] {
  const touches = (area: Unread, block: PageBlock): boolean =>
    block.kind === 'table' && overlaps(area, block.box);
  const said = (some: readonly Unread[]): PageBlock[] =>
    [...new Set(some.map(({ cause }) => cause))].map(unread);
  const apart = said(areas.filter((area) => !blocks.some((block) => touches(area, block))));
  const prose = blocks.findLast((block) => block.kind === 'paragraph' && !block.inMargin) ?? blocks.at(-1);
  if (!prose) return apart;
  return blocks.flatMap((block) => [
    block,
    ...said(areas.filter((area) => touches(area, block))),
    ...(block === prose ? apart : []),
  ]);
}

/** The captions that have no table, neither after them nor just before. */
function lonelyCaptions(pages: readonly PageBlock[][]): Set<PageBlock> {
  const placed = pages.flatMap((blocks, page) => blocks.filter(endsScope).map((block) => ({ block, page })));
  const claimed = new Set<PageBlock>();
  const lonely = new Set<PageBlock>();
  placed.forEach(({ block, page }, index) => {
    if (!isCaption(block)) return;
    const [before, after] = [placed[index - 1], placed[index + 1]];
    const above =
      before?.block.kind === 'table' && !claimed.has(before.block) && page - before.page < 2
        ? before.block
        : undefined;
    const own = pages[page] ?? [];
    const isJustBelow = above && own[own.indexOf(block) - 1] === above;
    const below =
      after?.block.kind === 'table' &&
      (after.page === page || (after.page === page + 1 && (pages[after.page]?.indexOf(after.block) ?? 0) < 2))
        ? after.block
        : undefined;
    const table = isJustBelow ? above : below;
    if (table) claimed.add(table);
    else lonely.add(block);
  });
  return lonely;
}

/** Says in the text what a person sees on the page and the text lacks. */
export function withUnread(pages: readonly PageBlock[][], pictures: readonly boolean[]): PageBlock[][] {
  const lonely = lonelyCaptions(pages);
  const matches = (pattern: RegExp, block: PageBlock): boolean =>
    block.kind === 'paragraph' && pattern.test(block.text) && !isCaption(block);
  return pages.map((blocks, page) => {
    if (pictures[page]) return [...blocks, unread('the page is a picture, with no text')];
    const firstRow = blocks.find((block) => matches(ROW_OF_DECIMALS, block));
    return blocks.flatMap((block, index) => {
      if (lonely.has(block))
        return [block, unread('no table was found for this caption, so it may be a picture')];
      const followsTable = blocks[index - 1]?.kind === 'table';
      const isRow =
        block === firstRow ||
        (followsTable && (matches(ROW_OF_DECIMALS, block) || matches(ROW_OF_NUMBERS, block)));
      return isRow ? [unread('a row of figures that fits no table'), block] : [block];
    });
  });
}
