import { expect, test } from 'vitest';
import { annex, read } from './read-snippet.ts';

const names = (text: string) => read(text).products.map(({ name }) => name);

test('a table of names gives aliases by country, and stainless versions are no products', () => {
  const { products } = read(`${annex('D1', 'XB90||E2/90||90 m/R', 'XB90S||E2IX', 'XB90S2')}
    Material: S350GD + Z275`);
  expect(products).toMatchObject([
    {
      name: 'XB90',
      annex: 'D1',
      material: 'S350GD',
      coating: 'Z275',
      aliases: [
        { name: 'E2/90', country: 'FR' },
        { name: '90 m/R', country: 'DE' },
      ],
      stainlessVariants: [{ name: 'XB90S', aliases: [{ name: 'E2IX', country: 'FR' }] }, { name: 'XB90S2' }],
    },
  ]);
});

test('a name that only stands for its sizes is their family', () => {
  const { products } = read(`${annex('D1', 'XS10')}
    2 Angle Brackets XS10/40 per connection|capacity

    2 Angle Brackets XS10/60 per connection|capacity`);
  expect(products.map(({ name, family }) => [name, family])).toEqual([
    ['XS10/40', 'XS10'],
    ['XS10/60', 'XS10'],
  ]);
});

test('holes go to their flange though the heads have drifted', () => {
  const [product] = read(`${annex('D1', 'XE48')}
    ||Dime|ensions|[mm]|Holes flange B
    Model no.|А|В|Thickness|Ø5|Oblong 13x30|Ø5
    XE48|90|48,5|3,0|7|2|4`).products;
  expect(product!.dimensions.map(({ name, value }) => `${name} ${value}`)).toEqual([
    'A 90',
    'B 48.5',
    'thickness 3',
  ]);
  expect(product!.holes.map(({ flange, count, size }) => `${flange} ${count} ${size}`)).toEqual([
    'A 7 5',
    'A 2 13x30',
    'B 4 5',
  ]);
});

test('with no table of names, tables of sizes define the products', () => {
  const { products } = read(`Bracket type|Height (mm)|
    |min|max
    <b>701</b>|69|71`);
  expect(products).toMatchObject([{ name: '701', dimensions: [{ name: 'height', value: 69, max: 71 }] }]);
});

test('titles name sizes, and a table of constants adds one whose page is lost', () => {
  const text = 'XT connector 55x150\n\nconnector|55x110|55x150\nI|156|286';
  expect(names(text)).toEqual(['XT 55x150', 'XT 55x110']);
  expect(read(text).findings.map(({ id }) => id)).toContain('product-list:XT 55x110:undrawn');
});

test('the range and the titles name types that have no table', () => {
  const text = `It consists of : Corner brackets Tiny 50; Joist anchors 150E, UN170, PS. Next.

    ### Joist anchors type H2.5 and MT 12 :`;
  expect(names(text)).toEqual(['Tiny 50', '150E', 'UN170', 'H2.5', 'MT12']);
});

test('article numbers are sizes of the captioned range only where one size has one shape', () => {
  const table = (width: number) => `Model N°|L (mm)|B (mm)
    1170.00|170|30
    1171.00|170|${width}

    Table 1 : Purlin anchors 170 to 210`;
  expect(read(table(30)).products).toMatchObject([
    { name: 'Purlin anchor 170', aliases: [{ name: '1170.00' }, { name: '1171.00' }] },
  ]);
  expect([...read(table(20)).outcomes.values()]).toMatchObject([{ outcome: 'unreadable' }]);
});

test('a list of types that disagrees with the annexes is reported both ways', () => {
  const { findings, products } = read(`These are the following bracket types: XK, XDD45.

    ${annex('D1', 'XK90', 'XK130')}
    ${annex('D2', 'XBD45')}`);
  const subjects = findings.filter(({ rule }) => rule === 'product-list').map(({ id }) => id);
  expect(subjects).toEqual(['product-list:XBD45', 'product-list:XDD45']);
  expect(products.map(({ family }) => family)).toEqual(['XK', 'XK', null]);
});

test("a table under another annex's product or number, or lost from the sequence, is reported", () => {
  const table = (head: string, caption: string) =>
    `${head}|capacity (kN)\nLoad|R\nNote|x\n\nTable ${caption} Values\n`;
  const { findings } = read(`${annex('D1', 'XB90')}
    ${annex('D2', 'XB70')}
    ${table('2 XB90 per connection', 'D2-1')}
    ${table('2 XB70 per connection', 'D1-2')}
    ${table('1 XB70, see table D2-9', 'D2-3')}`);
  expect(findings.map(({ id }) => id)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^table-product:D2.*:XB90$/),
      'table-number:D2-2',
      'lost-table:D2-9',
    ]),
  );
});

test('a coating that only the general part names is reported, and the annex is followed', () => {
  const { products, findings } = read(`Made of S250GD+Z250.

    ${annex('D1', 'XB90')}
    Material: S250GD + Z275`);
  expect(products[0]!.coating).toBe('Z275');
  expect(findings.find(({ rule }) => rule === 'coating')).toMatchObject({
    printed: 'Z250',
    expected: 'Z275',
  });
});

test('a stainless product with its own steel has only the tables that name it', () => {
  const table = (count: number) => `Beam to beam connection (kN)|R _{1,k}
    Nailing|4,0x40
    ${count}+4|6,1`;
  const { products, drafts } = read(`${annex('D1', 'X5/11', 'X5IX/1')}
    S250GD + Z275, but for X5IX/11 which is made of Stainless steel 316L

    Table D1-1: X5/11 and X5IX/11

    ${table(4)}

    Table D1-2: X5/11

    ${table(6)}`);
  expect(products[1]).toMatchObject({
    name: 'X5IX/11',
    aliases: [{ name: 'X5IX/1' }],
    material: 'stainless 316L',
    coating: null,
  });
  expect(drafts.map(({ product, table }) => `${product} ${table}`)).toEqual([
    'X5/11 D1-1',
    'X5IX/11 D1-1',
    'X5/11 D1-2',
  ]);
});
