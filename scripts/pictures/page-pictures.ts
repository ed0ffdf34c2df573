import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** A page as a PDF viewer draws it. Its size is in points. */
export interface PagePicture {
  png: Buffer;
  width: number;
  height: number;
}

/** 144 dots an inch, at which an index in small print can be read. */
const PIXELS_PER_POINT = 2;
/** A drawing sheet or a poster is drawn more coarsely, so that it fits in memory. */
const MOST_PIXELS_A_SIDE = 3000;

/** What PDF.js needs for fonts that a file does not embed, and for JPEG 2000. */
function resources(): Record<string, string> {
  const root = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));
  const folder = (name: string): string => `${join(root, name)}/`;
  return { cMapUrl: folder('cmaps'), standardFontDataUrl: folder('standard_fonts'), wasmUrl: folder('wasm') };
}

/** Pictures of some pages of a PDF that has been read already, by page number from 1. */
export async function pagePictures(
  bytes: Uint8Array,
  pages: readonly number[],
): Promise<Map<number, PagePicture>> {
  const pictures = new Map<number, PagePicture>();
  if (pages.length === 0) return pictures;
  const { PDFParse } = await import('pdf-parse');
  const parser = new PDFParse({ data: new Uint8Array(bytes), isEvalSupported: false, ...resources() });
  try {
    const sizes = await parser.getInfo({ parsePageInfo: true, partial: [...new Set(pages)] });
    for (const { pageNumber, width, height } of sizes.pages) {
      const scale = Math.min(PIXELS_PER_POINT, MOST_PIXELS_A_SIDE / Math.max(width, height));
      const shots = await parser.getScreenshot({ partial: [pageNumber], scale, imageDataUrl: false });
      for (const { data } of shots.pages) pictures.set(pageNumber, { png: Buffer.from(data), width, height });
    }
  } finally {
    await parser.destroy();
  }
  return pictures;
}
