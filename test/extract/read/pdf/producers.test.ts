import { degrees, PDFDocument } from 'pdf-lib';
import { beforeAll, describe, expect, it } from 'vitest';
import { fixture, linesOf } from './drawn-pdf.ts';

describe.each(['chromium', 'libreoffice'])('a PDF printed by %s', (producer) => {
  const pdf = fixture(`layouts.${producer}`);
  let lines: string[];
  beforeAll(async () => {
    lines = await linesOf(pdf);
  });

  it('has each paragraph on one line', () => {
    expect(lines[0]).toMatch(/^This paragraph .* nothing lost between them\.$/);
    expect(lines[1]).toBe('A short one follows.');
  });

  it.each([
    'Scripts\tR_{1,k} = n^{0,7}·R_{lat}',
    'Note mark\t4,5<sup>1)</sup>',
    'Unit\t350 kg/m³',
    'Ligature\tflange fixing, stiff',
    'Numerator after a limit\te≤37: <u>78</u> f+60',
    'Struck out\t\ufffd9,9',
  ])('has the row %j', (row) => {
    expect(lines).toContain(row);
  });

  it('has a merged cell once, with marks where it goes on, and empty cells in place', () => {
    const start = lines.indexOf('Merged cells') + 1;
    expect(lines.slice(start, start + 6)).toEqual([
      'Load duration\tNail\t<<',
      '^^\t4,0x40\t4,0x60',
      'P\t1,1\t2,5',
      'L\t1,3\t^^',
      'M\t2,6\t<<',
      'S\t\t2,7',
    ]);
  });

  it('has a table that runs over a page in one piece, with one header and whole rows', () => {
    const rows = lines.slice(lines.indexOf('\fTable 1 Runs over a page') + 1);
    const printed = Array.from({ length: 20 }, (_, index) => index + 1).map(
      (n) => `${10 * n}\ta${n} b${n} c${n} d${n} e${n}`,
    );
    expect(rows.map((row) => row.replace('\f', ''))).toEqual(['Length\tLines', ...printed]);
    expect(rows.filter((row) => row.startsWith('\f'))).toHaveLength(1);
  });

  it.each([90, 180, 270])('reads the same with its pages rotated by %i°', async (angle) => {
    const document = await PDFDocument.load(pdf);
    for (const page of document.getPages()) page.setRotation(degrees(angle));
    expect(await linesOf(await document.save())).toEqual(lines);
  });

  it('reads the same when set sideways on upright pages', async () => {
    const document = await PDFDocument.create();
    for (const page of await document.embedPdf(pdf, [0, 1, 2])) {
      document.addPage([page.height, page.width]).drawPage(page, { x: page.height, rotate: degrees(90) });
    }
    expect(await linesOf(await document.save())).toEqual(lines);
  });
});

it('reads typeset fractions and roots, and two columns of prose', async () => {
  expect(await linesOf(fixture('equations.chromium'))).toEqual([
    'Alone\t$\\frac{78}{f + 60}$',
    'In a line\t$2 + \\frac{6,1 \\cdot b + 431}{e - 10,7} \\cdot k$',
    'MathML\t$3 \\cdot \\frac{45}{e + 2}$',
    'Root\t$\\sqrt{e + 2} + 1$',
    expect.stringMatching(/^The left column .* right here\.$/),
    expect.stringMatching(/^The right column .* apart\.$/),
  ]);
});
