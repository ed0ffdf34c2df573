import { groupBy } from '../../schema/group-by.ts';
import { annexEnding, annexHeaded, titleBlockAnnex } from './annex-names.ts';
import type { Block } from './block.ts';

/** A title block holds the product, the page's subject, the annex and the ETA's number. */
const MOST_LINES = 6;
const LONGEST_LINE = 200;

/** The short lines of text that end a page. */
function footOf(page: readonly Block[]): Block[] {
  const isLine = ({ kind, text }: Block): boolean =>
    (kind === 'note' || kind === 'heading' || kind === 'annex') && text.length <= LONGEST_LINE;
  return page.slice(page.findLastIndex((block) => !isLine(block)) + 1).slice(-MOST_LINES);
}

/** A heading may end a page too. A title block shows by the product's name, which stands before the annex on each page. */
function atFeetOfPages(blocks: readonly Block[]): [Block, string][] {
  const paged = blocks.filter(({ page }) => page !== null);
  const feet = [...groupBy(paged, ({ page }) => page).values()].flatMap((page) => {
    const foot = footOf(page);
    const block = foot.findLast(({ text }) => annexEnding(text));
    if (!block) return [];
    const before = foot
      .slice(0, foot.indexOf(block) + 1)
      .map(({ text }) => text.replace(/Annex .*/i, '').trim());
    return { block, words: new Set(before.filter((text) => /^\W*\p{Lu}.*[^.]$/u.test(text))) };
  });
  const pagesWith = groupBy(
    feet.flatMap(({ words }) => [...words]),
    (text) => text,
  );
  const least = Math.max(2, feet.length / 2);
  return feet
    .filter(({ words }) => [...words].some((text) => (pagesWith.get(text)?.length ?? 0) >= least))
    .map(({ block }) => [block, annexEnding(block.text) ?? '']);
}

/** "Annex 19 of European Technical Approval", on one line or two. */
function namedWithEta(block: Block, below: Block | undefined): string | undefined {
  if (block.kind !== 'annex') return undefined;
  const isOfEta =
    /\w of (?:the )?European/.test(block.text) || /^\W*of (?:the )?European/.test(below?.text ?? '');
  return isOfEta ? annexHeaded(block.text) : undefined;
}

/** The blocks that name the annex of the page that they end, with that annex. */
export function titleBlocksAmong(blocks: readonly Block[]): Map<Block, string> {
  const found = new Map(atFeetOfPages(blocks));
  blocks.forEach((block, index) => {
    const opensPage = (block.page ?? 0) > (blocks[index - 1]?.page ?? Infinity);
    const annex = titleBlockAnnex(block) ?? (opensPage ? undefined : namedWithEta(block, blocks[index + 1]));
    if (annex) found.set(block, annex);
  });
  return found;
}
