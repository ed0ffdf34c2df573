import type { PageBlock } from './page.ts';
import { paragraphOf } from './paragraphs.ts';

/** Not a sentence that starts with a table's name, nor a line of a list of tables. */
const CAPTION = /^Table [A-Z]{0,2}[-. ]?\d[-.\d]*[a-z]?(?:[:.]|$| [^a-z])(?!.*\.{4})/i;
const isCaption = (block: PageBlock | undefined): boolean =>
  block?.kind === 'paragraph' &&
  CAPTION.test(block.text) &&
  !/^\S+ \S+ [a-z]/.test(block.text.replace(/[:.] /, ':'));
const endsScope = (block: PageBlock): boolean =>
  block.kind === 'table' || isCaption(block) || /^Annex [A-Z\d]/i.test(block.text);

/** Decimal figures with nothing but spaces between them, as a table's row leaves them. */
const ROW_OF_FIGURES = /(?:^| )\d+[.,]\d+(?: (?:-|\d+))*(?: \d+[.,]\d+)+(?: -| \d+)*$/;

export const unread = (cause: string): PageBlock => paragraphOf(`[unread: ${cause}]`);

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
    const table = below ?? (isJustBelow ? above : undefined);
    if (table) claimed.add(table);
    else lonely.add(block);
  });
  return lonely;
}

/** Says in the text what a person sees on the page and the text lacks. */
export function withUnread(pages: readonly PageBlock[][]): PageBlock[][] {
  const lonely = lonelyCaptions(pages);
  return pages.map((blocks, page) =>
    blocks.flatMap((block, index) => {
      if (lonely.has(block)) {
        const isLast = index === blocks.length - 1 && pages[page + 1]?.length === 0;
        return [
          block,
          unread(
            isLast
              ? 'the page after this caption has no text'
              : 'no table was found for this caption, so it may be a picture',
          ),
        ];
      }
      const isRow = (other: PageBlock | undefined): boolean =>
        other?.kind === 'paragraph' && ROW_OF_FIGURES.test(other.text);
      return isRow(block) && (blocks[index - 1]?.kind === 'table' || blocks.find(isRow) === block)
        ? [unread('a row of figures that fits no table'), block]
        : [block];
    }),
  );
}
