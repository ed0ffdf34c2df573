import { PasswordException, PDFParse } from 'pdf-parse';
import { AnnotationMode, OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { checkPageCount } from '../limits.ts';
import { ReadError } from '../read-error.ts';
import { verifyStreams } from './checksums.ts';
import { matrixFrom } from './geometry.ts';
import type { Font } from './glyphs.ts';
import type { PageContent } from './marks.ts';
import { ignoreFailedPrefetches, startWorker } from './worker.ts';

const FONT_ID = /^g_d\d+_f\d+$/;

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

/** A font that PDF.js could not load is stored as its error message. */
async function loadFont(page: PDFPageProxy, id: string): Promise<Font> {
  const font = await new Promise<{ name?: string; fontMatrix?: number[] }>((resolve) =>
    page.commonObjs.get(id, resolve),
  );
  return { name: font.name ?? '', unit: font.fontMatrix?.[0] ?? 0.001 };
}

async function contentOf(page: PDFPageProxy, fonts: Map<string, Font>): Promise<PageContent> {
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE });
  const dependencies = argsArray.filter((_, index) => fnArray[index] === OPS.dependency).flat();
  for (const id of new Set<string>(dependencies)) {
    if (FONT_ID.test(id) && !fonts.has(id)) fonts.set(id, await loadFont(page, id));
  }
  const { transform, width, height } = page.getViewport({ scale: 1 });
  return {
    operators: fnArray,
    operands: argsArray,
    matrix: matrixFrom(transform),
    bounds: { left: 0, top: 0, right: width, bottom: height },
    fontNamed: (id) => fonts.get(id) ?? { name: '', unit: 0.001 },
  };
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
    const fonts = new Map<string, Font>();
    for (let number = 1; number <= document.numPages; number++) {
      const page = await document.getPage(number).catch(refusal);
      yield { content: await contentOf(page, fonts).catch(refusal), pages: document.numPages };
      page.cleanup();
    }
  } finally {
    await parser.destroy();
    worker.destroy();
    await stopIgnoring();
  }
}
