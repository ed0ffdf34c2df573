import { describe, expect, test } from 'vitest';
import { settle } from '../../../extract/check/settle.ts';
import { readDamaged } from './read-damaged.ts';

describe('forces and sizes across', () => {
  const read = (row: string, sizes = '4.0x35|4.0x40|4.0x50|4.0x60') =>
    readDamaged(
      ['E7/2.5'],
      `Beam to rigid support connection (kN)|
      Number|of fasteners|R _{1,k}||||R _{2,k}
      Joist|Support|${sizes}|${sizes}
      ${row}`,
    );

  test('a row that is run into one cell keeps its labels and its values', () => {
    const { values } = read('2 x 7 nails 2 x 1 bolt Ø10 6,6 6,6 6,6 6,6 5,8 6,7 8,6 9,9|||||||9,9');
    expect(values({ force: 'F2', brackets: 2, nailing: '7+1' })).toEqual(['5.8', '6.7', '8.6', '9.9']);
  });

  test('a ghost cell does not stand in for a lost value', () => {
    const { values } = read('2 x 13 nails|2 x 1 bolt Ø10|12,7|12,7 12,7 12,7 12,7||||6,5|8,1|9,0');
    expect(values({ force: 'F2' })).toEqual(['null', '6.5', '8.1', '9']);
  });

  test('a merged formula is one cell for all sizes', () => {
    const { drafts, values } = read(
      '1 x 13 nails|1 x 1 bolt Ø10||19,2 / ((f+28)xk _{mod})|||1,0|1,1|1,8|2,0',
    );
    expect(values({ force: 'F1', brackets: 1 })).toEqual(Array(4).fill('19.2/((f + 28)*kmod)'));
    expect(new Set(drafts({ force: 'F1' }).map(({ cell }) => cell)).size).toBe(1);
  });

  test('nothing is served under a head that has lost a size', () => {
    const { values } = read(
      '2 x 8 nails|1 bolt|5,5|6,3|7,2|7,6|7,6|8,3|10,1|10,7',
      '4.0x3|4.0x40|4.0x50|4.0x60',
    );
    expect(new Set(values({}))).toEqual(new Set(['null']));
  });

  test('rows whose labels do not tell them apart are withheld', () => {
    const { extraction } = read('a||2,4|2,8|4,6|4,9|4,3|4,7|7,9|8,5\nb||5,5|6,3|7,2|7,6|10,0|10,9|13,3|14,2');
    expect(new Set(settle(extraction).map(({ value }) => value))).toEqual(new Set([null]));
    expect(extraction.findings.map(({ rule }) => rule)).toContain('duplicate-keys');
  });
});

test('a formula below "min of" limits one force, and a wrong heading is reported', () => {
  const { values, extraction } = readDamaged(
    ['AB105'],
    `2 AB105|modified characteristic capacities [kN]
    |R|1,k|R _{2/3,k}
    nailing|4,0x35|4 <i>,</i> 0x40|4,0x35|4,0x40
    |mir|of:
    full nailing|12,3|13,76|4,86|5,18
    |11,3|/k _{mod}`,
  );
  expect(values({ force: 'F1', basis: 'characteristic' })).toEqual([
    'min(12.3, 11.3/kmod)',
    'min(13.76, 11.3/kmod)',
  ]);
  expect(values({ force: 'F3' })).toEqual(['4.86', '5.18']);
  expect(extraction.findings).toMatchObject([{ rule: 'basis-heading', severity: 'oddity' }]);
});

test('a misplaced k_mod is served only where it is safe, and e keeps its limit', () => {
  const { values } = readDamaged(
    ['ABR90'],
    `1 ABR90 [kN]|R _{1,k}|R _{4,k}
    |4,0x35 to 4,0x60|4,0x35 to 4,0x60
    e≥ 10mm|21,7/((f+78)/k _{mod})|21,7 / (e x k _{mod})`,
  );
  const fastener = 'CNA4.0x60';
  expect(values({ fastener, force: 'F1' })).toEqual([
    'cases(kmod <= 1, 21.7/((f + 78)/kmod), kmod > 1, null)',
  ]);
  expect(values({ fastener, force: 'F4' })).toEqual(['cases(e >= 10, 21.7/(e*kmod))']);
});

describe('products down the side', () => {
  const read = (name: string) =>
    readDamaged(
      ['ACR7012', 'ACR7015', 'ACR9020'],
      `[kN]||R _{1,k}|R _{4/5,k}
      ACR7012|CNA4,0x35|3,2|_
      ${name}|CNA4,0x40|5,3|2,13b+165/k _{mod} ^{0,7} e max 8,0
      ACR9020|CNA4,0x40|8,0|<u>6,7b+369/k_{mod}^{0,7}</u> e - 10,7 max 9,7`,
    );

  test('a dash gives no row, and a fraction is read with or without its bar', () => {
    const { values } = read('ACR7015');
    expect(values({ product: 'ACR7012' })).toEqual(['3.2']);
    expect(values({ force: 'F5' })).toEqual([
      'min((2.13*b + 165/kmod^0.7)/e, 8)',
      'cases(e > 10.7, (6.7*b + 369/kmod^0.7)/(e - 10.7), true, 9.7)',
    ]);
  });

  test('a row that has lost its name goes to no other product', () => {
    const { drafts, outcomes } = read('');
    expect(drafts({})).toEqual([]);
    expect(outcomes).toMatchObject([{ outcome: 'unreadable' }]);
  });
});

test('garbled formulas that would still parse are withheld or doubted', () => {
  const { values } = readDamaged(
    ['ADR6090L'],
    `|2 x ADR6090L|1 x ADR6090L
    Fastener|R_1,k [kN]|R_1,k [kN]
    CSA5,0x35|min [1.55/kmod/0.3 ; 1.5/kmod]|$(33 / K_{mod}) / (1 + 30)$`,
  );
  expect(values({ brackets: 1, fastener: 'CSA5.0x35' })).toEqual(['null']);
  expect(values({ brackets: 2 })).toEqual(['min(1.55/kmod^0.3, 1.5/kmod)?']);
});

test('the upper half of a cut cell is not taken for its value', () => {
  const { values, extraction } = readDamaged(
    ['AG922'],
    `1 Angle Bracket|R _{1,k}
    characteristic|24.9
    value Rk[kN]|/alue Rk [kN]
    Slip modulus|0.74
    K _{ser} (kN/mm)|3,71`,
  );
  expect(values({})).toEqual(['null']);
  expect(extraction.slipModuli).toMatchObject([{ force: 'F1', value: 3.71 }]);
});

test('ultimate values never pass for characteristic ones', () => {
  const table = 'Ultimate capacity|\n|R1,u R2,u/R3,u\nRk,u [kN]|7,9|5,9';
  const keys = { basis: 'ultimate' as const, variant: ['ultimate'] };
  const entry = { contains: 'Ultimate', reason: 'They are ultimate values.', rows: [keys] };
  expect(readDamaged(['ABAI105'], table, [entry]).values(keys)).toEqual(['7.9', '5.9', '5.9']);
  const { drafts, unexplained } = readDamaged(['ABAI105'], table);
  expect(drafts({ basis: 'characteristic' })).toEqual([]);
  expect(unexplained).toMatchObject([{ printed: 'Ultimate' }]);
});

test('supports are variants, and a row of bolt factors is no capacity', () => {
  const { values, extraction } = readDamaged(
    ['ADR6035'],
    `1 angle bracket (kN)|R _{1,k}
    Concrete structure|5,2 / k _{mod}
    masonry structure|4,0 / k _{mod}
    for bolt: factor kax|2,2`,
    [
      {
        contains: 'masonry',
        reason: 'Two supports.',
        rows: [{ variant: ['concrete'] }, { variant: ['masonry'] }],
      },
    ],
  );
  expect(values({})).toEqual(['5.2/kmod', '4/kmod']);
  expect(values({ variant: ['masonry'] })).toEqual(['4/kmod']);
  expect(extraction.boltFactors).toMatchObject([{ force: 'F1', action: 'axial', expression: '2.2' }]);
});

test('a note mark that has run into a number is no digit of it, and needs its note', () => {
  const table = 'Nailing|F _{1.k} characteristic (kN)\n1 M12 Bolt 2 M12 Bolts|17,31)\n\n';
  const entry = { contains: 'M12', reason: 'The note sets k_mod to 1.', formula: 'value/kmod' };
  const noted = readDamaged(['ABR98'], `${table}1) Tested with $k_{mod} = 1,0$`, [entry]);
  expect(noted.values({ nailing: '1+2' })).toEqual(['17.3/kmod']);
  expect(readDamaged(['ABR98'], table).unexplained).toMatchObject([
    { printed: '1)', records: { length: 1 } },
  ]);
});

test('a value is withheld where saving has destroyed the sign of its limit', () => {
  const { drafts } = readDamaged(['ABR90'], '[kN]|R _{4,k}\ne? 10mm, full nailing|21,7 / (e x k _{mod})');
  expect(drafts({}).map(({ cell }) => cell.lost)).toEqual([expect.stringContaining('sign was destroyed')]);
});

test('a table whose caption has lost its product goes to none, where other captions tell the products apart', () => {
  const table = (caption: string) =>
    `${caption}\n\nCharacteristic (kN)|R _{1,k}\nNailing|4.0x35\n7+6|6,1\n\n`;
  const read = (name: string) =>
    readDamaged(['E5', 'E5IX'], table('Table D1-1 E5IX') + table(`Table D1-2 ${name}`));
  expect(read('E5').drafts({ table: 'D1-2' })).toMatchObject([{ product: 'E5' }]);
  expect(read('').drafts({ table: 'D1-2' })).toEqual([]);
});
