import type { PageBlock } from './page-blocks.ts';

const PAGE_NUMBER = /^(?:Page )?\d+(?: of \d+| ?\/ ?\d+)?$/;
const NAMES_DOCUMENT = /\bETA\b|European Technical|\bpage \d/i;
const NEVER_RUNNING = /^(?:Table|Figure|Annex) /;
/** In fewer pages, a note that happens to end each of them would pass for a running foot. */
const LEAST_PAGES = 4;

const keyOf = (text: string): string => (NAMES_DOCUMENT.test(text) ? text.replace(/\d+/g, '#') : text);

/** Leaves out page numbers, and what stands in the margin of most pages. The cover keeps its head. */
export function withoutRunningHeads(pages: readonly PageBlock[][]): PageBlock[][] {
  const counts = new Map<string, number>();
  for (const block of pages.flat()) {
    if (block.kind === 'paragraph' && block.inMargin)
      counts.set(keyOf(block.text), (counts.get(keyOf(block.text)) ?? 0) + 1);
  }
  const isRunning = (block: PageBlock, isCover: boolean): boolean => {
    if (block.kind === 'table' || !block.inMargin || NEVER_RUNNING.test(block.text)) return false;
    if (PAGE_NUMBER.test(block.text)) return true;
    const least = NAMES_DOCUMENT.test(block.text) ? 2 : LEAST_PAGES;
    return !isCover && (counts.get(keyOf(block.text)) ?? 0) >= Math.max(least, pages.length / 2);
  };
  return pages.map((page, index) => page.filter((block) => !isRunning(block, index === 0)));
}
