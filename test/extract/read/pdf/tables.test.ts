import { degrees, grayscale } from 'pdf-lib';
import { describe, expect, it } from 'vitest';
import { readEta } from '../../../../extract/read/read-bytes.ts';
import { pdfOf, stroke, table, text } from './drawn-pdf.ts';
import type { Drawing } from './drawn-pdf.ts';

async function read(...pages: Drawing[][]): Promise<string[]> {
  const { lines } = await readEta(await pdfOf(...pages), { needsTable: false });
  return lines.filter(Boolean).map((line) => line.replaceAll('\t', '|'));
}

/** Rows 20 high and columns 100 wide, from x = 100, with no rules. */
const rows = (texts: string[], top = 100): Drawing[] =>
  texts.flatMap((row, down) =>
    row.split('|').map((cell, across) => text(cell, 105 + 100 * across, top + 14 + 20 * down)),
  );
const levels = (...heights: number[]): Drawing[] => heights.map((y) => stroke(100, y, 400, y));
const uprights = (top: number, bottom: number, xs = [100, 200, 300, 400]): Drawing[] =>
  xs.map((x) => stroke(x, top, x, bottom));
const fill =
  (x: number, y: number, width: number, height: number, grey = 0.85): Drawing =>
  (page) =>
    page.drawRectangle({ x, y: page.getHeight() - y - height, width, height, color: grayscale(grey) });

const ROWS = ['Type|Timber|Steel', 'A 60|1,64|0,93', 'A 80|2,58', 'B 100||11,4'];
const [TOPS, LEFTS] = [
  [100, 120, 140, 160],
  [100, 200, 300],
];
const ALL_LEVELS = levels(...TOPS, 180);
const RULED = [...ALL_LEVELS, ...uprights(100, 180)];

describe('a table keeps each value and each blank in place', () => {
  it.each<[string, Drawing[]]>([
    ['level rules only', ALL_LEVELS],
    [
      'uprights that start below the head, with no rule there',
      [...levels(140, 160, 180), ...uprights(120, 180)],
    ],
    ['three level rules', levels(100, 120, 180)],
    ['uprights in the head only', [...ALL_LEVELS, ...uprights(100, 120)]],
    ['a boxed head and nothing else', [...levels(100, 120), ...uprights(100, 120)]],
    [
      'one upright missing in the body',
      [...ALL_LEVELS, ...uprights(100, 180, [100, 200, 400]), ...uprights(100, 120, [300])],
    ],
    ['no rules between the rows', [...levels(100, 120, 180), ...uprights(100, 180)]],
    [
      'rules that stop short',
      [...TOPS, 180]
        .flatMap((y) => LEFTS.map((x) => stroke(x + 2, y, x + 98, y)))
        .concat(TOPS.flatMap((y) => uprights(y + 2, y + 18))),
    ],
    ['stripes', [fill(100, 100, 300, 20), fill(100, 140, 300, 20)]],
    [
      'white lines',
      [
        fill(100, 100, 300, 80),
        ...TOPS.map((y) => fill(100, y, 300, 1, 1)),
        ...LEFTS.map((x) => fill(x, 100, 1, 80, 1)),
      ],
    ],
    ['cells shaded one by one', TOPS.flatMap((y) => LEFTS.map((x) => fill(x, y, 98, 18)))],
  ])('with %s', async (_, ruling) => {
    expect(await read([...ruling, ...rows(ROWS)])).toEqual(ROWS);
  });

  it('with no rules, under a caption', async () => {
    expect(await read([text('Table 1: Uplift', 100, 90), ...rows(ROWS)])).toEqual([
      'Table 1: Uplift',
      ...ROWS,
    ]);
  });

  it('when it is turned among upright prose', async () => {
    const prose = 'The brackets are fixed to sound timber, with a nail in each hole.';
    const turned = [
      ['Type', 'Timber', 'Steel'],
      ['A 60', '1,64', '0,93'],
    ].flatMap((row, down) =>
      row.map((cell, across) => text(cell, 114 + 20 * down, 495 - 100 * across, { rotate: degrees(90) })),
    );
    const rules = [
      ...uprights(200, 500, [100, 120, 140]),
      ...[200, 300, 400, 500].map((y) => stroke(100, y, 140, y)),
    ];
    expect(await read([text(prose, 100, 100), ...rules, ...turned])).toEqual([prose, ...ROWS.slice(0, 2)]);
  });
});

it('the terms of formulas in a ruled column make no columns', async () => {
  const terms = TOPS.flatMap((y) => [text('2 k', 205, y + 14), text('· 1,5', 240, y + 14)]);
  const lines = await read([...RULED, ...rows(['A||1,1', 'B||1,2', 'C||1,3', 'D||1,4']), ...terms]);
  expect(lines[0]).toBe('A|2 k · 1,5|1,1');
});

describe('without uprights', () => {
  it('a head spans the columns of the short rule under it', async () => {
    const page = [
      ...levels(100, 140, 180),
      stroke(200, 120, 400, 120),
      ...rows(['Type|Uplift', '|Timber|Steel', 'A 60|1,64|0,93', 'A 80|2,58|3,17']),
    ];
    expect((await read(page)).slice(0, 2)).toEqual(['Type|Uplift|<<', '^^|Timber|Steel']);
  });

  it('a wrapped label stays in its row, and a title has its own', async () => {
    const body = rows(['Type|Timber|Steel', 'Full nailing', 'Bracket 60|1,64|0,93', 'Bracket 80|2,58|3,17']);
    expect((await read([...levels(100, 120, 195), ...body, text('with rib', 105, 185)])).slice(1)).toEqual([
      'Full nailing|<<|<<',
      'Bracket 60|1,64|0,93',
      'Bracket 80 with rib|2,58|3,17',
    ]);
  });

  it('a label in the middle of its group spans that group', async () => {
    const body = ['|P|1,1', 'Min|L|1,2', '|M|1,3', '|P|2,1', 'Max|L|2,2', '|M|2,3'];
    const lines = await read([...levels(100, 120, 240), ...rows(['Nailing|Duration|R1', ...body])]);
    expect(lines.slice(1).map((line) => line.split('|')[0])).toEqual(['Min', '^^', '^^', 'Max', '^^', '^^']);
  });
});

it('a head of words stays apart from the first row where uprights start between them', async () => {
  const texts = ['Type|Wood|Nail', 'Light|pine|short', 'Medium|oak|long', 'Heavy|ash|long'];
  expect(await read([...levels(140, 160, 180), ...uprights(120, 180), ...rows(texts)])).toEqual(texts);
});

it('a box around a figure parts no columns', async () => {
  const box = [stroke(330, 143, 360, 143), stroke(330, 157, 360, 157), ...uprights(143, 157, [330, 360])];
  const lines = await read([...RULED, ...rows(ROWS), ...box, text('3,17', 335, 154)]);
  expect(lines.map((line) => line.replace(/<\/?u>/g, ''))).toEqual(ROWS.with(2, 'A 80|2,58|3,17'));
});

describe('shading', () => {
  it('marks a figure that it singles out', async () => {
    expect((await read([fill(300, 120, 100, 20), ...RULED, ...rows(ROWS)]))[1]).toBe(
      'A 60|1,64|<mark>0,93</mark>',
    );
  });

  it('parts no columns where a highlight lies close under a shaded cell', async () => {
    const lines = await read([fill(200, 120, 100, 20), fill(215, 143, 40, 14, 0.7), ...RULED, ...rows(ROWS)]);
    expect(lines.map((line) => line.replace(/<\/?mark>/g, ''))).toEqual(ROWS);
  });

  it('marks no whole column', async () => {
    expect(await read([fill(300, 100, 100, 80), ...RULED, ...rows(ROWS)])).toEqual(ROWS);
  });
});

describe('no table is made of', () => {
  it.each([
    ['a list', ['1)|Only with washers', '2)|Only with four nails', '3)|Only in dry timber']],
    ['a legend', ['b|Width|[mm]', 'e|Lever|[mm]', 'f|Offset|[mm]']],
  ])('%s', async (_, lines) => {
    expect((await read(rows(lines))).join()).not.toContain('|');
  });
});

describe('a title block', () => {
  const framed = (annex: string, ...content: Drawing[]): Drawing[] => [
    ...[50, 740, 790].map((y) => stroke(50, y, 550, y)),
    ...uprights(50, 790, [50, 550]),
    stroke(450, 740, 450, 790),
    text('Capacities', 60, 770),
    text(annex, 460, 770),
    ...content,
  ];

  it('heads its page, and lets a table run on while it stays the same', async () => {
    const pages = [
      framed('Annex B1', ...table(600, ['Type|R1', 'A|1,1'])),
      framed('Annex B1', ...table(100, ['Type|R1', 'B|1,2'])),
      framed('Annex B2', ...table(100, ['Type|R1', 'C|1,3'])),
    ];
    expect((await read(...pages)).join(' ')).toBe(
      'Annex B1 Capacities Type|R1 A|1,1 \fB|1,2 \fAnnex B2 Capacities Type|R1 C|1,3',
    );
  });
});

describe('over a page break', () => {
  it('a table without uprights goes on', async () => {
    const next = [
      ...levels(100, 120, 160),
      ...rows(['Type|Timber|Steel', 'Bracket 120|8,31|20,6', 'C|9,0|21,0']),
    ];
    expect(await read([...ALL_LEVELS, ...rows(ROWS)], next)).toEqual([
      ...ROWS,
      '\fBracket 120|8,31|20,6',
      'C|9,0|21,0',
    ]);
  });

  it('a head of other figures starts another table', async () => {
    const { lines } = await readEta(
      await pdfOf(table(600, ['Type|40', 'A|1,1']), table(100, ['Type|60', 'A|1,5'])),
    );
    expect(lines.slice(1, 4)).toEqual(['A\t1,1', '', '\fType\t60']);
  });
});

describe('the text says that it lacks', () => {
  it('the table of a caption', async () => {
    expect((await read([text('Table 2: Uplift', 100, 90)]))[1]).toMatch(/^\[unread: no table was found/);
  });

  it('nothing where captions stand below their tables', async () => {
    const page = [100, 300].flatMap((top) => [
      ...table(top, ['A|1,1']),
      text(`Table ${top}: Uplift`, 100, top + 55),
    ]);
    expect(await read(page)).toEqual(['A|1,1', 'Table 100: Uplift', 'A|1,1', 'Table 300: Uplift']);
  });

  it('a row that fits no column', async () => {
    const lines = await read([
      ...RULED,
      ...rows(ROWS),
      text('A bracket with a very long name 7,1 8,2', 105, 194),
    ]);
    expect(lines[4]).toBe('[unread: a row of figures that fits no table]');
  });

  it('a value that is a drawing', async () => {
    const outline: Drawing = (page) =>
      page.drawEllipse({ x: 320, y: page.getHeight() - 150, xScale: 8, yScale: 4 });
    expect((await read([...RULED, ...rows(ROWS), outline]))[2]).toBe('A 80|2,58|\ufffd');
  });
});
