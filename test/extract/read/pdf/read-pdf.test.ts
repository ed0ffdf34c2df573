import { PDFDocument, setTextRenderingMode, TextRenderingMode } from 'pdf-lib';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../../../extract/read/limits.ts';
import { readEta } from '../../../../extract/read/read-bytes.ts';
import { fixture, linesOf, pdfOf, table, text } from './drawn-pdf.ts';

const ONE_PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

async function scan({ withHiddenText }: { withHiddenText: boolean }) {
  const document = await PDFDocument.create();
  const page = document.addPage();
  page.drawImage(await document.embedPng(ONE_PIXEL), { width: 595, height: 842 });
  page.pushOperators(setTextRenderingMode(TextRenderingMode.Invisible));
  if (withHiddenText) page.drawText('Table 1', { x: 100, y: 400 });
  return document.save();
}

describe('a PDF is refused, with the cause', () => {
  const whole = fixture('annex.chromium');

  it.each([
    ['a scan', 'pdf-scan', () => scan({ withHiddenText: false })],
    ["a scan under a scanner's hidden text", 'pdf-scan', () => scan({ withHiddenText: true })],
    ['locked', 'pdf-password', () => fixture('locked.libreoffice')],
    ['cut short', 'pdf-broken', () => whole.subarray(0, whole.length / 2)],
    ['damaged inside a page', 'pdf-broken', () => Buffer.from(whole).fill(0, 3000, 3010)],
    ['only a signature', 'pdf-broken', () => Buffer.from('%PDF-1.7\nnothing more')],
    ['without a table', 'pdf-no-tables', () => pdfOf([text('A letter.', 100, 100)])],
    ['too long', 'too-many-pages', () => pdfOf(...Array.from({ length: LIMITS.pages + 1 }, () => []))],
  ])('when it is %s', async (_, code, make) => {
    await expect(readEta(await make())).rejects.toMatchObject({ name: 'ReadError', code });
  });
});

it('reports its progress, and the pages that may have lost something', async () => {
  const pdf = await pdfOf(table(100, ['P|1,1']), [], [text('Table 2 As a picture', 100, 100)]);
  const progress: string[] = [];
  const warnings: string[] = [];
  await readEta(pdf, {
    onProgress: (page, pages) => progress.push(`${page}/${pages}`),
    onWarning: (warning) => warnings.push(warning),
  });
  expect(progress).toEqual(['1/3', '2/3', '3/3']);
  expect(warnings).toEqual([
    expect.stringContaining('Page 2 has no text'),
    expect.stringContaining('Page 3 shows something that was not read'),
  ]);
});

it('reads a PDF with bytes before its signature, and leaves them as they were', async () => {
  const pdf = new Uint8Array([10, 10, ...(await pdfOf(table(100, ['P|1,1'])))]);
  const copy = pdf.slice();
  expect(await linesOf(pdf)).toEqual(['P\t1,1']);
  expect(pdf).toEqual(copy);
});
