import { textToLines } from '../lines.ts';
import type { EtaText } from '../lines.ts';
import type { ReadOptions } from '../read-bytes.ts';
import { ReadError } from '../read-error.ts';
import { pagesOf } from './document.ts';
import { joinPages } from './join-pages.ts';
import { marksOf } from './marks.ts';
import { blocksOf } from './page.ts';
import type { PageBlock } from './page.ts';
import { withoutRunningHeads } from './running-heads.ts';
import { LOST } from './unicode.ts';

const CAPTION = /^Table [A-Z]?\.?\d/;
const PAGES_NAMED = 12;

const isTable = (block: PageBlock | undefined): boolean => block?.kind === 'table';
const textOf = (block: PageBlock): string => (block.kind === 'table' ? block.rows.join() : block.text);

function refuseUseless(pages: readonly PageBlock[][]): void {
  const blocks = pages.flat();
  if (blocks.length === 0) {
    throw new ReadError(
      'pdf-scan',
      'The PDF has no text of its own: it is a scan or a picture. ' +
        "Get the issuer's PDF, or convert this one with OCR and give the text file.",
    );
  }
  if (!blocks.some(isTable)) {
    throw new ReadError(
      'pdf-no-tables',
      'No table was found in the PDF: it is no ETA, or its tables are pictures or have no rules. ' +
        'If it is an ETA, convert it to text with tabs between the cells and give that file.',
    );
  }
}

/** What a page may have lost, and how that shows. */
const LOSSES: readonly [string, (page: PageBlock[], neighbours: (PageBlock | undefined)[]) => boolean][] = [
  ['has no text, so it is a drawing, a scan or blank', (page) => page.length === 0],
  [
    "has a table's caption but no ruled table",
    (page, neighbours) =>
      page.some((block) => CAPTION.test(textOf(block))) && ![...page, ...neighbours].some(isTable),
  ],
  [
    `has signs in a table that cannot be read, written as ${LOST}`,
    (page) => page.some((block) => isTable(block) && textOf(block).includes(LOST)),
  ],
];

function warningsOn(pages: readonly PageBlock[][]): string[] {
  return LOSSES.flatMap(([loss, showsIn]) => {
    const numbers = pages.flatMap((page, index) =>
      showsIn(page, [pages[index - 1]?.at(-1), pages[index + 1]?.at(0)]) ? [index + 1] : [],
    );
    if (numbers.length === 0) return [];
    const more = numbers.length > PAGES_NAMED ? ` and ${numbers.length - PAGES_NAMED} more` : '';
    const subject = numbers.length > 1 ? 'Each of pages' : 'Page';
    return [
      `${subject} ${numbers.slice(0, PAGES_NAMED).join(', ')}${more} ${loss}. Compare the result with the PDF there.`,
    ];
  });
}

export async function readPdf(bytes: Uint8Array, { onProgress, onWarning }: ReadOptions): Promise<EtaText> {
  const printed: PageBlock[][] = [];
  for await (const { content, pages: count } of pagesOf(bytes)) {
    printed.push(blocksOf(marksOf(content)));
    onProgress?.(printed.length, count);
  }
  const pages = withoutRunningHeads(printed);
  refuseUseless(pages);
  for (const warning of warningsOn(pages)) onWarning?.(warning);
  return textToLines(joinPages(pages));
}
