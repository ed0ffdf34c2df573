import { readFileSync } from 'node:fs';
import { grayscale, PDFDocument, StandardFonts } from 'pdf-lib';
import type { PDFPage } from 'pdf-lib';
import { readEta } from '../../../../extract/read/read-bytes.ts';

export const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}.pdf`, import.meta.url));

export const linesOf = async (pdf: Uint8Array) => (await readEta(pdf)).lines.filter(Boolean);

export type Drawing = (page: PDFPage) => void;

/** One list of drawings a page. Their y runs down from the top of an A4 page. */
export async function pdfOf(...pages: Drawing[][]) {
  const document = await PDFDocument.create();
  const font = await document.embedFont(StandardFonts.Helvetica);
  for (const drawings of pages) {
    const page = document.addPage();
    page.setFont(font);
    page.setFontSize(10);
    for (const draw of drawings) draw(page);
  }
  return document.save();
}

export const text =
  (words: string, x: number, y: number, options = {}): Drawing =>
  (page) =>
    page.drawText(words, { x, y: page.getHeight() - y, ...options });

export const stroke =
  (x1: number, y1: number, x2: number, y2: number): Drawing =>
  (page) =>
    page.drawLine({
      start: { x: x1, y: page.getHeight() - y1 },
      end: { x: x2, y: page.getHeight() - y2 },
      thickness: 0.5,
    });

export const thinRectangle =
  (x1: number, y1: number, x2: number, y2: number): Drawing =>
  (page) =>
    page.drawRectangle({
      x: x1,
      y: page.getHeight() - y2,
      width: x2 - x1 || 0.5,
      height: y2 - y1 || 0.5,
      color: grayscale(0),
    });

/** A table at x = 100 with cells 100 wide and 40 high. `|` parts the cells of a row, and `\n` their lines. */
export function table(top: number, rows: string[], rule = stroke): Drawing[] {
  return rows.flatMap((row, rowIndex) =>
    row.split('|').flatMap((cell, column) => {
      const [x, y] = [100 + 100 * column, top + 40 * rowIndex];
      const frame = [
        rule(x, y, x + 100, y),
        rule(x, y + 40, x + 100, y + 40),
        rule(x, y, x, y + 40),
        rule(x + 100, y, x + 100, y + 40),
      ];
      return [...frame, text(cell, x + 10, y + 12, { lineHeight: 12 })];
    }),
  );
}
