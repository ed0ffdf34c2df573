import { PDFDocument, PDFName } from 'pdf-lib';
import { describe, expect, it } from 'vitest';
import { pagesOf } from '../../../../extract/read/pdf/document.ts';
import { marksOf } from '../../../../extract/read/pdf/marks.ts';

const show = (text: string, x = 100, before = '', font = 'F 10') =>
  `q ${before} BT /${font} Tf ${x} 700 Td (${text}) Tj ET Q `;
const FIGURE = show('2,58');
/** A digit that touches the figure on its left. */
const one = (before: string) => show('1', 94.44, before);

/** A page with a given content stream, and the resources that the cases below name. */
async function marksOfStream(content: string, annotation?: Record<string, string | number | number[]>) {
  const document = await PDFDocument.create();
  const { context, catalog } = document;
  const page = document.addPage();
  const Font = {
    F: { Type: 'Font', Subtype: 'Type1', BaseFont: 'Helvetica' },
    Broken: { Type: 'Font', Subtype: 'Type0', Encoding: 'Identity-H' },
    T3: {
      ...{ Type: 'Font', Subtype: 'Type3', FontMatrix: [0.01, 0, 0, 0.01, 0, 0], FontBBox: [0, 0, 600, 800] },
      ...{ FirstChar: 49, LastChar: 49, Widths: [556], Encoding: { Differences: [49, 'one'] } },
      CharProcs: { one: context.register(context.stream('556 0 d0 250 0 80 700 re f')) },
    },
  };
  const form = (more = {}) =>
    context.register(
      context.stream(one(''), { Subtype: 'Form', BBox: [0, 0, 50, 50], Resources: { Font }, ...more }),
    );
  const picture = { Subtype: 'Image', Width: 1, Height: 1, BitsPerComponent: 8, ColorSpace: 'DeviceGray' };
  const layer = context.register(context.obj({ Type: 'OCG' }));
  catalog.set(PDFName.of('OCProperties'), context.obj({ OCGs: [layer], D: { OFF: [layer] } }));
  const resources = {
    Font,
    ExtGState: { Clear: { ca: 0 }, Half: { ca: 0.4 }, Wide: { LW: 2 } },
    Properties: { Off: layer },
    XObject: {
      Small: form(),
      Group: form({ BBox: [0, 0, 600, 800], Group: { S: 'Transparency' } }),
      Picture: context.register(context.stream('x', picture)),
    },
  };
  page.node.set(PDFName.of('Resources'), context.obj(resources));
  page.node.set(PDFName.of('Contents'), context.register(context.stream(content)));
  if (annotation) page.node.addAnnot(context.register(context.obj(annotation)));
  for await (const { content: printed } of pagesOf(await document.save())) return marksOf(printed);
  throw new Error('The file has no page.');
}

/** Its words from left to right, with a `?` after each that is in doubt. */
async function read(content: string) {
  const { words } = await marksOfStream(content);
  return words
    .toSorted((a, b) => a.left - b.left)
    .map(({ text, doubt }) => text + (doubt ? '?' : ''))
    .join(' ');
}

describe('text that nobody sees is left out', () => {
  it.each([
    ['white', one('1 g')],
    ['of the colour of its shading', `0.8 g 90 690 60 30 re f 0 g ${one('0.8 g')}`],
    ['transparent', one('/Clear gs')],
    ['in a transparent group', 'q /Clear gs /Group Do Q '],
    ['in mode 3', one('3 Tr')],
    ['in mode 7', one('7 Tr')],
    ['covered', `${one('')} q 1 g 90 690 40 30 re f Q `],
    ['covered by a thick line', `${one('')} q 1 G 14 w 90 704 m 130 704 l S Q `],
    ['clipped', one('100 690 50 30 re W n')],
    ['in the hole of a clip', one('0 0 500 800 re 90 690 10 30 re W* n')],
    ['in a layer that is off', `/OC /Off BDC ${one('')} EMC `],
    ["outside its form's box", '/Small Do '],
    ['a pale watermark', show('10', 80, '0.9 g', 'F 60')],
    ['the second print of a bold figure', show('2,58', 100.4)],
  ])('%s', async (_, hidden) => {
    expect(await read(hidden + FIGURE)).toBe('2,58');
  });
});

describe('text that shows is read', () => {
  it.each([
    ['white on black', `90 690 60 30 re f ${show('2,58', 100, '1 g')}`],
    ['under a highlighter', `${FIGURE} /Half gs 1 1 0 rg 90 690 60 30 re f`],
    ['on a picture', `q 60 0 0 30 90 690 cm /Picture Do Q ${FIGURE}`],
    ['letter-spaced', show('2,58', 100, '2 Tc')],
  ])('%s', async (_, content) => {
    expect(await read(content)).toBe('2,58');
  });

  it('in a Type 3 font, at the size that its matrix gives', async () => {
    const { words } = await marksOfStream(show('11', 100, '', 'T3 1'));
    expect(words).toMatchObject([{ text: '11', size: expect.closeTo(10, -0.5) }]);
  });
});

describe('what cannot be told is in doubt', () => {
  it.each([
    ['printed over another figure', show('7,77') + FIGURE],
    ['barely darker than the paper', show('2,58', 100, '0.92 g')],
    ['under a picture', `${FIGURE} q 60 0 0 30 90 690 cm 0 g /Picture Do Q`],
    ['with its last digit cut by a clip', show('2,58', 100, '90 690 25.4 30 re W n')],
    ['half covered', `${FIGURE} 1 g 90 690 13 30 re f`],
    ['running over a rule', `${FIGURE} 110 680 m 110 730 l S`],
  ])('%s', async (_, content) => {
    expect(await read(content)).toMatch(/[?\ufffd]/);
  });

  it.each([
    ['a font that fails', show('ab', 120, '', 'Broken 10'), /font/],
    ['content that PDF.js skips', '/Missing Do', /damaged/],
  ])('%s is reported', async (_, content, cause) => {
    expect((await marksOfStream(FIGURE + content)).unread).toMatchObject([
      { cause: expect.stringMatching(cause) },
    ]);
  });

  it('an annotation is reported, unless it is a link or hidden', async () => {
    const unreadWith = async (Subtype: string, F = 4) =>
      (await marksOfStream(FIGURE, { Subtype, F, Rect: [90, 690, 130, 715] })).unread.length;
    expect([await unreadWith('Square'), await unreadWith('Link'), await unreadWith('Square', 2)]).toEqual([
      1, 0, 0,
    ]);
  });
});

describe('rules', () => {
  it('include a rectangle of no height, and take their width from a graphics state', async () => {
    const { horizontal } = await marksOfStream('100 700 50 0 re f /Wide gs 100 600 m 150 600 l S');
    expect(horizontal.map(({ thickness }) => thickness)).toEqual([0, 2]);
  });

  it('end where they are painted over', async () => {
    const { horizontal } = await marksOfStream('100 600 m 200 600 l S 1 g 150 590 60 20 re f');
    expect(horizontal).toMatchObject([{ from: 100, to: 150 }]);
  });
});
