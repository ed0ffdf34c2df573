import { describe, expect, it } from 'vitest';
import { parseEquations } from '../../../../extract/formulas/equation.ts';
import { pagesOf } from '../../../../extract/read/pdf/document.ts';
import { marksOf } from '../../../../extract/read/pdf/marks.ts';
import { linesOf, uprightWords } from '../../../../extract/read/pdf/text-lines.ts';
import { fixture, pdfOf, stroke, text } from './drawn-pdf.ts';
import type { Drawing } from './drawn-pdf.ts';

async function linesIn(pdf: Uint8Array, inCell = false) {
  const lines: string[] = [];
  for await (const { content } of pagesOf(pdf)) {
    const { words, horizontal } = marksOf(content);
    lines.push(...linesOf(uprightWords(words, horizontal, inCell)).map((line) => line.text));
  }
  return lines;
}

const squeezed = (latex: string) => latex.replaceAll(' ', '');

it.each(['chromium', 'libreoffice', 'tex'])(
  'equations set by %s are rebuilt, but for a cube root',
  async (producer) => {
    const lines = await linesIn(fixture(`formulas.${producer}`));
    const expected = [
      String.raw`$$k_{t} = \frac{0,7}{\sqrt{n_{r}}}$$`,
      String.raw`$$R_{d} = \min \begin{cases} \frac{a}{\gamma_{M}} \\ b \cdot \sqrt{2 + \frac{3}{f}} \\ 5 \end{cases}$$`,
      String.raw`$$\left( \frac{F_{1,d}}{R_{1,d}} \right)^{2} + \rho_{k}^{0,8} \le 1$$`,
    ];
    expect(lines.map(squeezed)).toEqual([
      ...expected.map(squeezed),
      expect.stringMatching(/^\[unreadequation:k=2/),
    ]);
    for (const line of lines.slice(0, 3)) expect(parseEquations(line)[0]?.reading).toBeTruthy();
  },
);

it.each([0.5, 0])('a small index that is lowered by %d points is a subscript', async (drop) => {
  const page = [text('F', 100, 100), text('v,Rk', 106.2, 100 + drop, { size: 6.5 })];
  expect(await linesIn(await pdfOf(page))).toEqual(['F_{v,Rk}']);
});

describe('an equation that is drawn', () => {
  const fraction = [
    text('k =', 100, 103),
    text('0,7', 120, 96),
    stroke(117, 100, 137, 100),
    text('n', 129, 112),
  ];
  const rootBar = stroke(127, 103, 136, 103);
  const rootSign = [stroke(119, 110, 121, 108), stroke(121, 108, 123.5, 114), stroke(123.5, 114, 127, 103)];
  const read = async (page: Drawing[], inCell = false) => linesIn(await pdfOf(page), inCell);

  it('has its root', async () => {
    expect(await read([...fraction, rootBar, ...rootSign])).toEqual([
      String.raw`$$k = \frac{0,7}{\sqrt{n}}$$`,
    ]);
  });

  it.each([
    ['a bar that belongs to nothing', [rootBar]],
    ['a stroke that is no sign', [stroke(123.5, 114, 127, 103)]],
    ['the uprights of an absolute value', [stroke(127, 104, 127, 114), stroke(136, 104, 136, 114)]],
    ['a second line under the first', [text('3', 129, 121)]],
    ['a sign that is not known', [text('± 2', 140, 103)]],
    ['an operator at its end', [text('+', 140, 103)]],
  ])('is reported with %s', async (_, more) => {
    expect((await read([...fraction, ...more]))[0]).toMatch(/^\[unread equation: k=/);
  });

  it('is lost in a cell for the same causes', async () => {
    expect((await read([...fraction, rootBar], true)).join()).toContain('\ufffd');
  });

  it('goes on in a line that starts with an operator', async () => {
    expect(await read([...fraction, text('+ 2', 115, 128)])).toEqual([String.raw`$$k = \frac{0,7}{n} + 2$$`]);
  });

  it('leaves its number, and the sentence that it stands in, as text', async () => {
    expect(await read([...fraction, text('(B.1)', 155, 103)])).toEqual([
      String.raw`$$k = \frac{0,7}{n}$$ (B.1)`,
    ]);
    expect(await read([text('The factor', 50, 103), ...fraction, text('applies.', 141, 103)])).toEqual([
      String.raw`The factor $k = \frac{0,7}{n}$ applies.`,
    ]);
  });
});
