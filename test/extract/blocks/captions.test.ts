import { describe, expect, it } from 'vitest';
import { captionTitle, isCaption } from '../../../extract/blocks/captions.ts';
import { splitIntoBlocks } from '../../../extract/blocks/split.ts';

const table = (stub = 'A90') => `Type\tR_{1,k} [kN]\n${stub}\t1,0\n${stub}L\t2,0`;
const tables = (...parts: string[]) =>
  splitIntoBlocks(parts.join('\n\n').split('\n')).filter((block) => block.kind === 'table');
const captions = (...parts: string[]) =>
  tables(...parts).map(({ number, caption }) => caption && `${number} ${captionTitle(caption)}`);

describe('a caption gives its number and title', () => {
  it.each([
    ['Table 2.1. Uplift', '2.1 Uplift'],
    ['Table B.1: Uplift', 'B.1 Uplift'],
    ['Table B 1 – Uplift', 'B1 Uplift'],
    ['TABLE B-1a Uplift', 'B-1a Uplift'],
    ['Tab. 3 Uplift', '3 Uplift'],
    ['Tableau n° 3 : Soulèvement', '3 Soulèvement'],
    ['Table IV: Uplift', 'IV Uplift'],
    ['**Table 3:** Uplift', '3 Uplift'],
    ['### <b>Table 3</b> Uplift', '3 Uplift'],
    ['Table 12 Angle brackets', '12 Angle brackets'],
    ['Tabelle B.2 / Table B.2: Abheben / Uplift', 'B.2 Abheben / Uplift'],
    ['Tabelle B.2: Abheben\n\nTable B.2: Uplift', 'B.2 Abheben / Uplift'],
    ['Table 3:\n\nUplift', '3 Uplift'],
    ['Table 3: Uplift\nTimber to concrete', '3 Uplift Timber to concrete'],
    ['Table 3: Uplift, timber to\n\nConcrete', '3 Uplift, timber to Concrete'],
  ])('%j', (caption, expected) => {
    expect(captions('Annex B', caption, table())).toEqual([expected]);
  });

  it('also as the first row of its table', () => {
    expect(captions(`Table 3: Uplift\t<<\n${table()}`)).toEqual(['3 Uplift']);
  });

  it('but a sentence about a table does not', () => {
    expect(captions('Table 3 gives the sizes.', table())).toEqual([null]);
    expect(captions('They are given in', 'Table 3.', table())).toEqual([null]);
  });
});

describe('a lower-case word after the number', () => {
  it.each([
    'Table 8.13 illustrates typical joints.',
    'Table B.2 compares nails with screws',
    'Table 3 sets out the sizes.',
    'Table D1-2 identifies each hole.',
    'Table 3 relates to softwood.',
  ])('makes a sentence if it is a verb: %s', (line) => {
    expect(isCaption(line)).toBe(false);
  });

  it.each([
    'Table 3 capacities of one bracket',
    'Table 3 dimensions [mm]',
    'Table 3 brackets fixed to concrete',
    'Table 3 thickness and width',
    'Table 3 stainless steel',
    'Table 3 fasteners',
    'Table 3: nails only',
  ])('leaves a caption if it is none: %s', (line) => {
    expect(isCaption(line)).toBe(true);
  });
});

describe('a caption belongs to its own table', () => {
  it('below a table that has none', () => {
    const found = captions(table(), 'Table 1: One', table(), 'Table 2: Two', table());
    expect(found).toEqual([null, '1 One', '2 Two']);
  });

  it('where captions stand below, after the notes', () => {
    const found = captions(table(), '1) Unwaned.', 'Table 1: One', table(), 'Table 2: Two');
    expect(found).toEqual(['1 One', '2 Two']);
  });

  it('where the last caption names a picture', () => {
    expect(captions('Table 1: One', table(), 'Table 2: Picture')).toEqual(['1 One']);
  });

  it('where that is a table of factors', () => {
    const factors = 'Bolt factor\tfor F_1\nk_ax\t1,1';
    expect(captions('Table 1: Bolts', factors, 'Table 2: Two', table())).toEqual(['1 Bolts', '2 Two']);
  });

  it('where another table is a picture, or cut in two by a blank line', () => {
    const found = captions('Table 1: Picture', 'Table 2: Two', table(), 'B\t3,0', 'Table 3: Three', table());
    expect(found).toEqual(['2 Two', null, '3 Three']);
  });

  it.each(['Table 1 (continued)', 'Table 1: Uplift (cont.)', 'Continuation of Table 1', ''])(
    'and to its part on the next page, headed %j',
    (again) => {
      const found = captions('Table 1: Uplift, nails', table('A'), `\f${again}`, table('B'));
      expect(found).toEqual(['1 Uplift, nails', '1 Uplift, nails']);
    },
  );
});

describe('annexes', () => {
  const annexes = (...parts: string[]) =>
    tables(...parts).flatMap(({ annex, rows }) => (rows.length === 3 ? [annex] : []));

  it.each([
    ['ANNEX 2', '2'],
    ['Annex B3.1 – Nails', 'B3.1'],
    ['Annex C 1', 'C1'],
    ['Anhang / Annex 4', '4'],
    ['Annex B (continued)', 'B'],
    ['Annex B states the capacities.', null],
  ])('%j', (heading, annex) => {
    expect(annexes(heading, table())).toEqual([annex]);
  });

  it.each([
    (annex: string) => `Brackets\tAnnex ${annex}\nCapacities\t^^`,
    (annex: string) => `Annex ${annex}\n\nof European Technical Assessment ETA-99/0001`,
    (annex: string) => `Nordic Brackets\n\nPerformances Annex ${annex}\n\nCapacities`,
  ])('a title block names the annex of the page that it ends: %#', (foot) => {
    const found = annexes(table(), `\f${table()}`, foot('B1'), `\f${table()}`, foot('C1'));
    expect(found).toEqual([null, 'B1', 'C1']);
  });

  it('a heading at the end of a page opens the next', () => {
    expect(annexes('Annex A', table(), 'Annex B', `\f${table()}`, 'Annex C', `\f${table()}`)).toEqual([
      'A',
      'B',
      'C',
    ]);
  });

  it('a list of contents opens none', () => {
    const contents = ['ANNEX A – Sizes', 'ANNEX B – Capacities'];
    expect(annexes(...contents, table(), 'Annex A', table(), 'Annex B', table())).toEqual([null, 'A', 'B']);
  });
});
