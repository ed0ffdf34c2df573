import { describe, expect, it } from 'vitest';
import { cutOut } from '../../../scripts/pictures/cut-out.ts';
import { pagePictures } from '../../../scripts/pictures/page-pictures.ts';
import { pdfOf, text } from '../../extract/read/pdf/drawn-pdf.ts';

const pixelsOf = (png: Buffer) => [png.readUInt32BE(16), png.readUInt32BE(20)];

describe('page pictures', () => {
  it('are made of the pages asked for, and a poster is drawn more coarsely', async () => {
    const sized = (width: number, height: number) => [(page) => page.setSize(width, height)];
    const pdf = await pdfOf([text('one', 50, 50)], sized(300, 200), sized(12000, 400));
    const pictures = await pagePictures(pdf, [3, 2, 3]);
    expect([...pictures].map(([page, { png, width }]) => [page, width, pixelsOf(png)])).toEqual([
      [2, 300, [600, 400]],
      [3, 12000, [3000, 100]],
    ]);
  });

  it('are cut with a margin that ends at the edge of the page', () => {
    const box = { left: 2, top: 50, right: 100, bottom: 197 };
    expect(cutOut({ width: 300, height: 200 }, box, 'p.png').markup).toContain('viewBox="0 42 108 158"');
  });
});
