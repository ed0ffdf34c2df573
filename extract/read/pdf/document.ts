import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { PasswordException, PDFParse } from 'pdf-parse';
import { AnnotationMode, OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { PDFDocumentProxy, PDFPageProxy, PDFWorker } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { checkPageCount } from '../limits.ts';
import { ReadError } from '../read-error.ts';
import { annotationsOn } from './annotations.ts';
import { verifyStreams } from './checksums.ts';
import { FAILED_FONT, loadFont } from './fonts.ts';
import type { Font } from './fonts.ts';
import { matrixFrom } from './geometry.ts';
import type { PageContent } from './marks.ts';
import { ignoreFailedPrefetches, startWorker, withWarnings } from './worker.ts';

const FONT_ID = /^g_d\d+_f\d+$/;
/** What PDF.js warns of when it skips a part of a page's content, or guesses a font. */
const LOST_CONTENT =
  /ignoring (?:errors|XObject|ExtGState|sub-stream|beginMarked)|Unknown command|Skipping command|Unterminated|Invalid stream|ensureStateFont|fallback to a default font/;
const CMAPS = join(dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json')), 'cmaps');

function refusal(error: unknown): never {
  if (error instanceof PasswordException) {
    throw new ReadError('pdf-password', 'The PDF needs a password. Open it and save a copy without one.');
  }
  const detail = error instanceof Error ? error.message.replace(/\.$/, '') : String(error);
  throw new ReadError(
    'pdf-broken',
    `The PDF is broken or incomplete (${detail}). Download it again, or print it to a new PDF.`,
  );
}

interface OpenFile {
  worker: PDFWorker;
  fonts: Map<string, Font>;
  isLayerOn: PageContent['isLayerOn'];
  picturesAreOpaque: boolean;
}

async function contentOf(page: PDFPageProxy, { worker, fonts, ...file }: OpenFile): Promise<PageContent> {
  const [{ fnArray, argsArray }, warnings] = await withWarnings(worker, () =>
    page.getOperatorList({ annotationMode: AnnotationMode.DISABLE }),
  );
  const dependencies = argsArray.filter((_, index) => fnArray[index] === OPS.dependency).flat();
  for (const id of new Set<string>(dependencies)) {
    if (FONT_ID.test(id) && !fonts.has(id)) fonts.set(id, await loadFont(page, id));
  }
  const { transform, width, height } = page.getViewport({ scale: 1 });
  const matrix = matrixFrom(transform);
  const bounds = { left: 0, top: 0, right: width, bottom: height };
  const unread = await annotationsOn(page, matrix);
  if (warnings.some((warning) => LOST_CONTENT.test(warning))) {
    unread.push({ ...bounds, cause: 'the page is damaged, and a part of it may be missing' });
  }
  const hasPictures = warnings.some((warning) => warning.includes('Image exceeded'));
  const fontNamed = (id: string): Font => fonts.get(id) ?? FAILED_FONT;
  return { ...file, operators: fnArray, operands: argsArray, matrix, bounds, unread, hasPictures, fontNamed };
}

/** The pages of a PDF, one at a time, so that a long file needs no more memory than a short one. */
export async function* pagesOf(bytes: Uint8Array): AsyncGenerator<{ content: PageContent; pages: number }> {
  const worker = startWorker();
  const stopIgnoring = ignoreFailedPrefetches();
  // Images are never decoded, and no font is compiled to code.
  const parser = new PDFParse({
    data: new Uint8Array(bytes),
    worker,
    maxImageSize: 0,
    isEvalSupported: false,
    cMapUrl: `${CMAPS}/`,
    fontExtraProperties: true,
  });
  try {
    // pdf-parse's own methods give neither positions nor rules, so its PDF.js document is used directly.
    const document: PDFDocumentProxy = await parser['load']().catch(refusal);
    checkPageCount(document.numPages);
    try {
      verifyStreams(bytes);
    } catch (error) {
      refusal(error);
    }
    const layers = await document.getOptionalContentConfig().catch(refusal);
    const raw = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const file: OpenFile = {
      worker,
      fonts: new Map(),
      isLayerOn: (layer) => layers.isVisible(layer) as boolean,
      picturesAreOpaque: !raw.includes('Mask'),
    };
    for (let number = 1; number <= document.numPages; number++) {
      const page = await document.getPage(number).catch(refusal);
      yield { content: await contentOf(page, file).catch(refusal), pages: document.numPages };
      page.cleanup();
    }
  } finally {
    await parser.destroy();
    worker.destroy();
    await stopIgnoring();
  }
}
