import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { PDFDocument } from 'pdf-lib';
import type * as Reader from '../../../extract/read/read-bytes.ts';
import { PACKAGE_ROOT } from '../../locations.ts';
import { sideBySide } from './measure.ts';
import type { Measurement } from './measure.ts';

const LIMIT = 2;
const LONG_FILE_PAGES = 300;

const fixture = (name: string): Buffer =>
  readFileSync(new URL(`../../../test/extract/read/pdf/fixtures/${name}.pdf`, import.meta.url));

/** The pages of a short file over and over, sharing their fonts as those of one long document do. */
async function lengthened(pdf: Uint8Array): Promise<Uint8Array> {
  const [short, long] = [await PDFDocument.load(pdf), await PDFDocument.create()];
  const order = Array.from({ length: LONG_FILE_PAGES }, (_, page) => page % short.getPageCount());
  for (const page of await long.copyPages(short, order)) long.addPage(page);
  return long.save();
}

/** The reader bundled, as users run it. Under tsx every closure is given its name anew, which takes time. */
async function bundledReader(scratch: string): Promise<typeof Reader> {
  symlinkSync(join(PACKAGE_ROOT, 'node_modules'), join(scratch, 'node_modules'), 'junction');
  await build({
    entryPoints: [join(PACKAGE_ROOT, 'extract', 'read', 'read-bytes.ts')],
    outdir: scratch,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  return (await import(pathToFileURL(join(scratch, 'read-bytes.mjs')).href)) as typeof Reader;
}

async function plainText(pdf: Uint8Array): Promise<void> {
  // Imported late, so that it too runs without the slow stand-ins that `readEta` takes out of PDF.js.
  const { PDFParse } = await import('pdf-parse');
  const parser = new PDFParse({ data: new Uint8Array(pdf) });
  await parser.getText();
  await parser.destroy();
}

/** The tests' annex from both producers, and any PDF in the folder of full texts. */
function samples(): [name: string, pdf: Uint8Array][] {
  const folder = process.env.TIMBER_ETA_FULL_TEXTS;
  const given = folder ? readdirSync(folder).filter((name) => name.endsWith('.pdf')) : [];
  return [
    ['Chromium annex', fixture('annex.chromium')],
    ['LibreOffice annex', fixture('annex.libreoffice')],
    ...given.map((name): [string, Uint8Array] => [name, readFileSync(join(folder ?? '', name))]),
  ];
}

/** Reading a PDF into lines and grids, against pdf-parse's `getText()` on the same file. */
export async function measurePdfReading(scratch: string): Promise<Measurement[]> {
  const { readEta } = await bundledReader(scratch);
  const measurements: Measurement[] = [];
  for (const [name, short] of samples()) {
    await readEta(short);
    for (const [label, pdf, rounds] of [
      [name, short, 7],
      [`${name}, ${LONG_FILE_PAGES} pages`, await lengthened(short), 3],
    ] as const) {
      const work = { ours: () => readEta(pdf), theirs: () => plainText(pdf) };
      measurements.push(await sideBySide(`${label} / getText()`, LIMIT, rounds, work));
    }
  }
  return measurements;
}
