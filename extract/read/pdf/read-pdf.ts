import { textToLines } from '../lines.ts';
import type { EtaText } from '../lines.ts';
import type { ReadOptions } from '../read-options.ts';
import { ReadError } from '../read-error.ts';
import { pagesOf } from './document.ts';
import { joinPages } from './join-pages.ts';
import { warningsOn } from './losses.ts';
import { marksOf } from './marks.ts';
import { pageOf } from './page.ts';
import type { Page, PageBlock } from './page-blocks.ts';
import { withoutRunningHeads } from './running-heads.ts';
import { withTitleBlocks } from './title-blocks.ts';
import { withUnread } from './unread.ts';

function refuseUseless(pages: readonly PageBlock[][], needsTable: boolean): void {
  const blocks = pages.flat();
  if (blocks.length === 0) {
    throw new ReadError(
      'pdf-scan',
      'The PDF has no text of its own: it is a scan or a picture. ' +
        "Get the issuer's PDF, or convert this one with OCR and give the text file.",
    );
  }
  if (needsTable && !blocks.some(({ kind }) => kind === 'table')) {
    throw new ReadError(
      'pdf-no-tables',
      'No table was found in the PDF: it is no ETA, or its tables are pictures. ' +
        'If it is an ETA, convert it to text with tabs between the cells and give that file.',
    );
  }
}

export async function readPdf(
  bytes: Uint8Array,
  { needsTable = true, onProgress, onWarning }: ReadOptions,
): Promise<EtaText> {
  const printed: Page[] = [];
  for await (const { content, pages: count } of pagesOf(bytes)) {
    printed.push(pageOf(marksOf(content)));
    onProgress?.(printed.length, count);
  }
  const bodies = withoutRunningHeads(printed.map(({ blocks }) => blocks));
  const pages = withTitleBlocks(printed.map((page, index) => ({ ...page, blocks: bodies[index] ?? [] })));
  refuseUseless(pages, needsTable);
  const told = withUnread(
    pages,
    printed.map(({ isPicture }) => isPicture),
  );
  for (const warning of warningsOn(told)) onWarning?.(warning);
  const { text, places } = joinPages(told);
  return { ...textToLines(text), places };
}
