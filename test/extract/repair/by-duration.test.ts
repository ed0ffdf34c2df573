import { describe, expect, it } from 'vitest';
import { printExpression } from '../../../schema/expression/print.ts';
import { readDamaged } from './read-damaged.ts';

/** Reads tables of an annex with one product; `|` stands for a tab. */
function read(...lines: string[]) {
  const { extraction } = readDamaged(['X1'], lines.join('\n'));
  const series = (force: string, size: string, tag = '') =>
    extraction.drafts.filter(
      (draft) => draft.force === force && draft.fastener?.endsWith(size) && draft.variant.join() === tag,
    );
  const values = (...keys: [string, string, string?]) =>
    series(...keys).map(({ cell }) => printExpression(cell.reading));
  return { ...extraction, series, values };
}

const head = (brackets: number, forces: string, sizes: string) => [
  `${brackets} Angle Brackets, beam to beam|Modified characteristic capacity (kN)`,
  `Load|${forces}`,
  `duration|${sizes}`,
];
const SIZES = '4,0x40|4,0x60|4,0x40|4,0x60';
const FORCES = 'R|1,k|R _{2,k} =|= R _{3,k}';

describe('a table by load duration', () => {
  it('does not take 10,20 in its first row for a nail size', () => {
    const rows = [
      'P|10,20|12,0|3,0|6,0',
      'L|11,90|14,0|3,5|7,0',
      'M|13,60|16,0|4,0|8,0',
      'S|15,30|18,0|4,5|9,0',
      'I|18,70|22,0|5,5|11,0',
    ];
    expect(read(...head(2, FORCES, SIZES), ...rows).values('F1', '40')).toEqual([
      '10.2',
      '11.9',
      '13.6',
      '15.3',
      '18.7',
    ]);
  });

  it('reads look-alike, misread and lost duration labels, and gives R2 = R3 as two forces', () => {
    const { values, series } = read(
      ...head(2, FORCES, SIZES),
      'Ρ|3,2|5,3|3,4|4,4',
      'L|3,7|6,2|4,0|5,1',
      'М|4,3|7,1|4,6|5,9',
      '5|4,8|8,0|5,1|6,6',
      '|5,9|9,7|6,3|8,1',
    );
    expect(values('F1', 'x60')).toEqual(['5.3', '6.2', '7.1', '8', '9.7']);
    expect(series('F3', 'x40').map(({ duration }) => duration)).toEqual(['P', 'L', 'M', 'S', 'I']);
    expect(series('F3', 'x40')[0]?.cell).toBe(series('F2', 'x40')[0]?.cell);
  });

  it('gives no value for a whole number that ends a row of decimals which ran together', () => {
    const { values } = read(
      ...head(2, FORCES, SIZES),
      'P|1,5|2,6|1,4|2,1',
      'L|1,7|2,7|1,7|2,4',
      'M|2,0|3,2|1,9|2,7',
      'S|2,2 3,7 2,2 3|||',
      'I|2,6|4,5|2,6|3,8',
    );
    expect([values('F2', 'x40')[3], values('F2', 'x60')[3]]).toEqual(['2.2', 'null']);
  });

  it('is not read if a force starts over and only one half has a count of brackets', () => {
    const { drafts } = read(
      ...head(1, 'R _{2,k} = R _{3,k}||R _{2,k} = R _{3,k}|', SIZES),
      'P|4,1|5,2|2,0|2,6',
      'L|4,8|6,1|2,4|3,1',
      'M|5,4|7,0|2,7|3,5',
      'S|6,1|7,9|3,1|3,9',
      'I|7,5|9,6|3,7|4,8',
    );
    expect(drafts).toEqual([]);
  });

  it('parts cells that ran together, and proposes a lost comma', () => {
    const { values, series } = read(
      ...head(2, FORCES, SIZES),
      'P|1,5|2,6|1,4|21',
      'L|1,7|2,7|1,7|2,4',
      'M|2,0|3,2|1,9|2,7',
      'S|2,2 3,7 2,2 3,1',
      'I|2,6|4,5|2,6|3,8',
    );
    expect(values('F1', 'x60')[3]).toBe('3.7');
    expect(series('F2', 'x60')[0]?.cell.reading).toMatchObject({
      doubt: { repair: 'lost comma', readings: [2.1] },
    });
  });

  it('takes the lower of two numbers for wane, whichever comes first', () => {
    const rows = [
      ['4,4', '8,9'],
      ['5,2', '10,5'],
      ['5,9', '11,9'],
      ['6,6', '12,6'],
      ['8,1', '12,6'],
    ].flatMap(([low, high], index) => [`${'PLMSI'[index]}|${low}|${low}|1,3|2,1`, `|${high}|${high}`]);
    const { values, series } = read(...head(2, FORCES, SIZES), ...rows);
    expect(series('F1', 'x40')[0]?.cell.source).toMatchObject({ line: 7, raw: '8,9' });
    expect(values('F1', 'x40')).toEqual(['8.9', '10.5', '11.9', '12.6', '12.6']);
    expect(values('F1', 'x40', 'wane')).toEqual(['4.4', '5.2', '5.9', '6.6', '8.1']);
  });

  it('gives a merged list to every duration and nail, and one bracket to uplift in f', () => {
    const { values, drafts, findings } = read(
      ...head(2, FORCES, SIZES),
      'P|||0,6|1,0',
      'L|min|of :|0,7|1,2',
      'M|10,9 / (f + 27)|0,8|1,3',
      'S|13,1 / f||0,9|1,5',
      'I|||1,1|1,8',
    );
    expect(values('F1', 'x60')).toEqual(Array(5).fill('min(10.9/(f + 27), 13.1/f)'));
    expect(values('F2', 'x40')).toEqual(['0.6', '0.7', '0.8', '0.9', '1.1']);
    expect(new Set(drafts.map(({ brackets }) => brackets))).toEqual(new Set([1]));
    expect(findings.map(({ rule }) => rule)).toContain('bracket-count');
  });

  const capped = (cap: string, b: string, label: string) => [
    `||${cap}|${cap}`,
    `${label}|2,4|${b}b+38|${b}b+38`,
    '||e-3|e-3',
  ];
  const cappedTable = (...caps: string[]) =>
    read(
      '2 Angle Brackets|Modified characteristic capacity (kN)',
      'Load|R _{2/3,k}||R _{4/5,k}',
      `duration|${SIZES}`,
      ...caps
        .flatMap((cap, index) => capped(cap, `1.${index}`, 'PLMSI'[index]!))
        .map((row) => row.replace('|', '|3,0|').replace('|3,0||', '|||')),
    );

  it('keeps a limit that is printed above its fraction in its own duration', () => {
    expect(cappedTable('3,39', '3,66', '3,91', '4,15', '5,36').values('F4', 'x40')[1]).toBe(
      'min(3.66, (1.1*b + 38)/max(e - 3, 0))',
    );
  });

  it.each(['max', 'Max.', 'MAX:', 'maximum'])('reads a limit after "%s"', (word) => {
    const caps = ['3,39', '3,66', '3,91', '4,15', '5,36'].map((cap) => `${word} ${cap}`);
    expect(cappedTable(...caps).values('F4', 'x40')[1]).toBe('min(3.66, (1.1*b + 38)/max(e - 3, 0))');
  });

  it('withholds a formula whose limit is lost', () => {
    expect(cappedTable('3,39', '3,66', '', '4,15', '5,36').values('F4', 'x40')[2]).toContain('null');
  });

  it('gives no row for a dash, and an unreadable one for an empty cell', () => {
    const { series } = read(
      ...head(2, FORCES, SIZES),
      'P|-|-|7,2|10,4',
      'L|-|-||12,2',
      'M|-|-|9,6|13,9',
      'S|-|-|10,8|15,6',
      'I|-|-|13,2|19,1',
    );
    expect(series('F1', 'x40')).toEqual([]);
    expect(series('F2', 'x40')[1]?.cell.lost).toBe('The cell is empty.');
  });

  it('applies k_mod, without its gain, to numbers that repeat over all durations', () => {
    const { series } = read(
      ...head(2, FORCES, SIZES),
      ...[...'PLMSI'].map((label) => `${label}|3,4|4,8|5,6|7,9`),
    );
    expect(series('F1', 'x40').map(({ basis }) => basis)).toEqual([
      ...Array(4).fill('characteristic'),
      'modified',
    ]);
  });
});

describe('factors', () => {
  const shortAndMedium = [...head(2, FORCES, SIZES), 'S|2,6|4,0|3,7|5,5', 'M|2,3|3,6|3,3|4,9', ''];

  it('ties duration factors to the table above, by force and nail', () => {
    const { durationFactors } = read(
      ...shortAndMedium,
      `Factors for other|${FORCES}`,
      `|${SIZES}`,
      'I multiply S by|1,19|1,20|1,22|1,22',
    );
    expect(durationFactors[1]).toMatchObject({
      table: 'D1-1',
      forces: ['F1'],
      fastener: 'CNA4.0x60',
      from: 'S',
      to: 'I',
      factor: 1.2,
    });
  });

  it('reads bolt factors by bolt, and withholds one that only a drawing gave', () => {
    const { boltFactors } = read(
      'X1|connection with 2 angle brackets',
      'factor:|for F_1|for F _{2/3}|for F _{4/5, bolt 1}|for F _{4/5, bolt 2}',
      'k _{ax}|0,77 -||1,53xe/b|0,33',
      'k lat|-|see description|_|1,00',
    );
    expect(
      boltFactors.filter(({ force }) => /[124]/.test(force)).map(({ id, expression }) => [id, expression]),
    ).toEqual([
      ['X1:2x:F1:axial', '0.77'],
      ['X1:2x:F4:axial:bolt 1', '1.53*e/b'],
      ['X1:2x:F4:axial:bolt 2', '0.33'],
      ['X1:2x:F2:lateral', null],
      ['X1:2x:F4:lateral:bolt 2', '1'],
    ]);
  });

  it('reads slip moduli by force and fastener', () => {
    const { slipModuli } = read(
      '2 ABR100|For R1 Kser [kN/mm]|For R _{2/3} k _{ser} [kN/mm]',
      'CNA4.0x35|1.45|1.37',
    );
    expect(slipModuli.map(({ force, value }) => [force, value])).toEqual([
      ['F1', 1.45],
      ['F2', 1.37],
      ['F3', 1.37],
    ]);
  });
});

it('quotes a fraction that two columns share as the source of both', () => {
  const shared = '<u>39,9</u> e-3,0 max 7,1 9,3';
  const { series } = read(
    ...head(1, 'R_{2,k}||R_{4,k}', SIZES),
    'S|1,8|3,4|<u>39,9</u> e-3,0 max 8,0|<u>39,9</u> e-3,0 max 10,5',
    `M|1,6|3,0|${shared}`,
  );
  expect(series('F4', 'x60')[1]?.cell.source.raw).toBe(shared);
});
