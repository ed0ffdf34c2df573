import type { Page, PageBlock } from './page-blocks.ts';
import { paragraphOf } from './paragraphs.ts';

/**
 * Writes what a title block says where a heading would stand: the annex first on its page, then the titles. What the
 * page before has said already is left out, so that a table may run on.
 */
export function withTitleBlocks(pages: readonly Page[]): PageBlock[][] {
  return pages.map(({ blocks, titleBlock }, index) => {
    if (!titleBlock) return blocks;
    const { annex, titles } = titleBlock;
    const before = pages[index - 1]?.titleBlock;
    if (before?.annex === annex) {
      const added = titles.filter((title) => !before.titles.includes(title)).map(paragraphOf);
      return blocks.toSpliced(blocks[0]?.kind === 'table' ? 1 : 0, 0, ...added);
    }
    const heading = blocks.findIndex((block) => block.kind === 'paragraph' && block.text === annex);
    return [...[annex, ...titles].map(paragraphOf), ...blocks.filter((_, at) => at !== heading)];
  });
}
