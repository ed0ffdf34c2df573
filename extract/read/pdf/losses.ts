import type { PageBlock } from './page-blocks.ts';
import { LOST } from './unicode.ts';

const PAGES_NAMED = 12;

const startsWith =
  (start: string) =>
  (block: PageBlock): boolean =>
    block.kind === 'paragraph' && block.text.startsWith(start);
const hasLostSign = (block: PageBlock): boolean =>
  block.kind === 'table' && block.rows.flat().some(({ text }) => text.includes(LOST));

const LOSSES: readonly { description: string; showsIn(page: PageBlock[]): boolean }[] = [
  { description: 'has no text, so it is a drawing, a scan or blank', showsIn: (page) => page.length === 0 },
  {
    description: 'shows something that was not read, written as [unread: ...]',
    showsIn: (page) => page.some(startsWith('[unread:')),
  },
  {
    description: `has signs in a table that cannot be read, written as ${LOST}`,
    showsIn: (page) => page.some(hasLostSign),
  },
  {
    description: 'has an equation that was not read, written as [unread equation: ...]',
    showsIn: (page) => page.some(startsWith('[unread equation:')),
  },
];

/** One warning for each kind of thing that pages may have lost. */
export function warningsOn(pages: readonly PageBlock[][]): string[] {
  return LOSSES.flatMap(({ description, showsIn }) => {
    const numbers = pages.flatMap((page, index) => (showsIn(page) ? [index + 1] : []));
    if (numbers.length === 0) return [];
    const more = numbers.length > PAGES_NAMED ? ` and ${numbers.length - PAGES_NAMED} more` : '';
    const subject = numbers.length > 1 ? 'Each of pages' : 'Page';
    return [
      `${subject} ${numbers.slice(0, PAGES_NAMED).join(', ')}${more} ${description}. Compare the result with the PDF there.`,
    ];
  });
}
