import { describe, expect, it } from 'vitest';
import { splitIntoBlocks } from '../../../extract/blocks/split.ts';

const mark = (page: number) =>
  `Page ${page} of 320 of European Technical Assessment no. ETA-06/0106, issued on 2016-012-06`;
const table = (title: string) => `${title}\tCharacteristic capacity (kN)\nP\t1,0\nL\t2,0`;
const blocks = (...parts: string[]) => splitIntoBlocks(parts.join('\n\n').split('\n'));
const tables = (...parts: string[]) => blocks(...parts).filter((block) => block.kind === 'table');

describe('pages', () => {
  it('parts a page mark from the heading that it is glued to', () => {
    expect(blocks(`${mark(35)} Annex D2 – AB90`)).toMatchObject([{ kind: 'annex', annex: 'D2', page: 35 }]);
  });

  it('leaves the page unknown where a mark is missing', () => {
    const found = tables(mark(38), table('A'), table('B'), mark(40), table('C'), table('D'), mark(41));
    expect(found.map(({ page }) => page)).toEqual([38, null, 40, 40]);
  });

  it('counts form feeds as real pages', () => {
    expect(tables(table('A'), `\f${table('B')}`).map(({ page }) => page)).toEqual([1, 2]);
  });
});

describe('table numbers', () => {
  const numbers = (...parts: string[]) => tables('Annex D1 – X', ...parts).map(({ number }) => number);

  it('takes the count of brackets off a glued caption, before or after its table', () => {
    const captions = ['Table D1-12 Angle Brackets X', 'Table D1-21 Angle Bracket X'];
    expect(numbers(table('2 Angle Brackets'), ...captions, table('1 Angle Bracket'))).toEqual([
      'D1-1',
      'D1-2',
    ]);
  });

  it('fills the gap that a lost caption leaves', () => {
    expect(numbers('Table D1-1 X', table('A'), table('B'), 'Table D1-3 X', table('C'))).toEqual([
      'D1-1',
      'D1-2',
      'D1-3',
    ]);
  });

  it('numbers on where a number is printed twice, or with another annex', () => {
    expect(
      numbers('Table D1-1 X', table('A'), 'Table D1-1 X', table('B'), 'Table D53-3 X', table('C')),
    ).toEqual(['D1-1', 'D1-2', 'D1-3']);
  });

  it('keeps one number over the sizes of a product', () => {
    expect(numbers('Table D1-1 X', table('ES10/40'), table('ES10/60'))).toEqual(['D1-1', 'D1-1']);
  });
});

it('keeps a row whose trailing tabs were trimmed in its table, and a sentence out of it', () => {
  const [note, grid] = blocks('No wane.\n1 Angle Bracket\nP\t1,0');
  expect([note?.kind, grid?.kind, grid?.lines.length]).toEqual(['note', 'table', 2]);
});

it('gives a footer annex to what stands above it', () => {
  const found = tables('**Annex 1**', 'of European', table('A'), '**Annex 19**', 'of European');
  expect(found[0]?.annex).toBe('19');
});

it('takes a footer that is set as a table for one too', () => {
  const found = tables(
    '**Annex 1**',
    'of European',
    table('A'),
    'Title\t<b>Annex 9</b>',
    table('B'),
    'Title\tAnnex 11',
  );
  expect(found.map(({ annex }) => annex)).toEqual(['9', '9', '11', '11']);
});

it('parts any number of tables that are glued together', () => {
  expect(tables('A\tB\n---\t---\n1\t2\n'.repeat(12_000))).toHaveLength(12_000);
});

it('takes no page from a mark that counts from zero', () => {
  expect(tables(mark(0), table('A'))[0]?.page).not.toBe(0);
});
