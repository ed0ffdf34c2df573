import type { PageBlock } from './page-blocks.ts';
import { LOST } from './unicode.ts';

const CAPTION = /^Table [A-Z]?\.?\d/;
const PAGES_NAMED = 12;

const isTable = (block: PageBlock | undefined): boolean => block?.kind === 'table';
const textOf = (block: PageBlock): string =>
  block.kind === 'table'
    ? block.rows
        .flat()
        .map(({ text }) => text)
        .join()
    : block.text;

/** Equations are not parsed, because a power that is lost from a tall bracket would not show. */
function isEquation(text: string): boolean {
  const words = text.replace(/_\{[^{}]*\}/g, '').match(/[a-z]{4,}/g) ?? [];
  return /[=≤≥]/.test(text) && /_\{|\)\/\(/.test(text) && words.length < 2;
}

interface Loss {
  description: string;
  /** `neighbours` are the blocks that end the page before and start the page after. */
  showsIn(page: PageBlock[], neighbours: (PageBlock | undefined)[]): boolean;
}

const LOSSES: readonly Loss[] = [
  { description: 'has no text, so it is a drawing, a scan or blank', showsIn: (page) => page.length === 0 },
  {
    description: "has a table's caption but no ruled table",
    showsIn: (page, neighbours) =>
      page.some((block) => CAPTION.test(textOf(block))) && ![...page, ...neighbours].some(isTable),
  },
  {
    description: `has signs in a table that cannot be read, written as ${LOST}`,
    showsIn: (page) => page.some((block) => isTable(block) && textOf(block).includes(LOST)),
  },
  {
    description: 'has an equation, which is read only once it is written into the text as LaTeX',
    showsIn: (page) => page.some((block) => !isTable(block) && isEquation(textOf(block))),
  },
];

/** One warning for each kind of thing that pages may have lost. */
export function warningsOn(pages: readonly PageBlock[][]): string[] {
  return LOSSES.flatMap(({ description, showsIn }) => {
    const numbers = pages.flatMap((page, index) =>
      showsIn(page, [pages[index - 1]?.at(-1), pages[index + 1]?.at(0)]) ? [index + 1] : [],
    );
    if (numbers.length === 0) return [];
    const more = numbers.length > PAGES_NAMED ? ` and ${numbers.length - PAGES_NAMED} more` : '';
    const subject = numbers.length > 1 ? 'Each of pages' : 'Page';
    return [
      `${subject} ${numbers.slice(0, PAGES_NAMED).join(', ')}${more} ${description}. Compare the result with the PDF there.`,
    ];
  });
}
