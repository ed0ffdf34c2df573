import { degrees } from 'pdf-lib';
import { describe, expect, it } from 'vitest';
import { readEta } from '../../../../extract/read/read-bytes.ts';
import { glyphText } from '../../../../extract/read/pdf/unicode.ts';
import { linesOf, pdfOf, stroke, table, text, thinRectangle } from './drawn-pdf.ts';
import type { Drawing } from './drawn-pdf.ts';

const read = async (...pages: Drawing[][]) => linesOf(await pdfOf(...pages));
const allText = async (...pages: Drawing[][]) => (await readEta(await pdfOf(...pages))).lines.join('\n');

describe('grids', () => {
  it.each([stroke, thinRectangle])('are rebuilt from rules drawn as a %o', async (rule) => {
    expect(await read(table(100, ['a|b|c', '1,1||1,3'], rule))).toEqual(['a\tb\tc', '1,1\t\t1,3']);
  });

  it("gain no column from a title's border that splits one", async () => {
    const title = [stroke(100, 80, 400, 80), ...[100, 240, 400].map((x) => stroke(x, 80, x, 100))];
    const page = [
      ...title,
      text('Left', 110, 95),
      text('Right', 250, 95),
      ...table(100, ['P|1,1|1,2', 'L|1,3|1,4']),
    ];
    expect(await read(page)).toEqual(['Left\tRight\t<<', 'P\t1,1\t1,2', 'L\t1,3\t1,4']);
  });

  it('keep a box in the corner of a cell in that cell', async () => {
    const box = [stroke(260, 120, 300, 120), stroke(260, 120, 260, 140), text('3,2', 270, 134)];
    expect(await read([...table(100, ['P|8,0|5,6']), ...box])).toEqual(['P\t8,0 3,2\t5,6']);
  });

  it('have a row for each load duration where no rules part them', async () => {
    expect(await read(table(100, ['P\nL\nM|1,1\n1,3\n1,5']))).toEqual(['P\t1,1', 'L\t1,3', 'M\t1,5']);
  });

  it('hold a label that runs up its cell', async () => {
    const page = [...table(100, ['|1,1|1,2']), text('Nails', 150, 135, { rotate: degrees(90) })];
    expect(await read(page)).toEqual(['Nails\t1,1\t1,2']);
  });

  it('take in no watermark, and no second print of fake bold', async () => {
    const page = [
      ...table(100, ['P|1,1']),
      text('1,1', 210.3, 112),
      text('COPY', 210, 135, { rotate: degrees(45) }),
    ];
    expect(await read(page)).toEqual(['P\t1,1']);
  });

  it('keep a typeset fraction in one piece after its limit', async () => {
    const fraction = [text('78', 255, 116), stroke(248, 119, 274, 119), text('f+60', 251, 129)];
    expect(await read([...table(100, ['P|']), text('e<37:', 215, 122), ...fraction])).toEqual([
      'P\te<37: $\\frac{78}{f + 60}$',
    ]);
  });

  it('mark a number as lost that a bar covers in part', async () => {
    expect(await read([...table(100, ['P|12345']), stroke(210, 113.5, 221, 113.5)])).toEqual([
      'P\t\ufffd12345',
    ]);
  });

  it('are not made of a frame around the page', async () => {
    const frame = [
      ...[50, 740, 790].map((y) => stroke(50, y, 550, y)),
      ...[50, 550].map((x) => stroke(x, 50, x, 790)),
      stroke(400, 740, 400, 790),
    ];
    const page = [...frame, text('Above', 60, 90), ...table(100, ['P|1,1']), text('Foot', 60, 760)];
    expect(await read(page)).toEqual(['Above', 'P\t1,1', 'Foot']);
  });
});

describe('over a page break', () => {
  const start = table(600, ['Duration|R1', 'P|1,1', 'L|1,3']);
  const head = (page: number) => text(`Page ${page} of 2`, 100, 30);

  it('a table goes on, past the running head and a repeated header', async () => {
    expect(await allText([head(1), ...start], [head(2), ...table(100, ['Duration|R1', 'M|1,5'])])).toBe(
      'Duration\tR1\nP\t1,1\nL\t1,3\n\fM\t1,5\n',
    );
  });

  it('a heading that shares its line with the page number is kept', async () => {
    expect(await allText(start, [text('Page 2 of 2 Annex D2', 100, 30)])).toContain('Annex D2');
  });

  it('a table with another header is another table', async () => {
    expect(await allText(start, table(100, ['Duration|R2', 'M|1,5']))).toContain('L\t1,3\n\n\fDuration\tR2');
  });

  it('a wane value stays in the cell of its value', async () => {
    const cut = table(600, ['P|1,1', 'L|1,3', 'M|1,5']);
    expect(await allText(cut, table(100, ['|0,9', 'S|1,7']))).toContain('M\t1,5 0,9\n\fS\t1,7');
  });

  it('two rows of one product stay two rows', async () => {
    const rows = table(600, ['A1|1,1', 'A2|1,3', 'A3|1,5']);
    expect(await allText(rows, table(100, ['|0,9', 'A4|1,7']))).toContain('A3\t1,5\n\f\t0,9');
  });

  it('pages without text still count', async () => {
    expect((await read(start, [], [text('Third', 100, 100)])).at(-1)).toBe('\f\fThird');
  });
});

describe('text side by side', () => {
  const withTable = async (...page: Drawing[]) =>
    (await read([...page, ...table(500, ['a|b'])])).slice(0, -1);

  it("gives a cover's fields each on a line", async () => {
    const label = text('Generic type and use of\nconstruction product:', 60, 100, { lineHeight: 12 });
    expect(await withTable(label, text('Nailing plate', 300, 100))).toEqual([
      'Generic type and use of construction product: Nailing plate',
    ]);
  });

  it("keeps a table's number with the title below it", async () => {
    expect(await withTable(text('Table D16-2\nBeam to beam', 60, 100, { lineHeight: 12 }))).toEqual([
      'Table D16-2 Beam to beam',
    ]);
  });

  it('keeps the captions of two figures apart', async () => {
    const caption = (words: string, x: number) => text(words, x, 100, { lineHeight: 12 });
    expect(
      await withTable(
        caption('Figure D1-2 Minimum nailing\n2,5/11,12', 60),
        caption('Figure D1-3 Maximum nailing\n2,3/11,13', 320),
      ),
    ).toEqual(['Figure D1-2 Minimum nailing 2,5/11,12', 'Figure D1-3 Maximum nailing 2,3/11,13']);
  });
});

it.each([
  ['\uf0a3', 'ABCDEF+SymbolMT', '≤'],
  ['\uf0a3', 'Wingdings', '\ufffd'],
  ['𝑒', 'CambriaMath', 'e'],
  ['\u0007', 'Arial', '\ufffd'],
])('the glyph %j of %s reads as %s', (unicode, font, expected) => {
  expect(glyphText(unicode, font)).toBe(expected);
});
