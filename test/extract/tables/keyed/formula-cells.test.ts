import { expect, test } from 'vitest';
import { readSnippet } from './read-snippet.ts';

test('forces down the side keep the limits that their cells and rows print', () => {
  const { values } = readSnippet(
    ['ABR170'],
    String.raw`1 Angle Brackets|4,0x40|4,0x50
    R _{5,k} 14x9 nails|1,4 with e ≤ 50mm b ≥ 36mm 1,4 with e ≤ 90mm b ≥ 60mm|1,4 with e ≤ 65mm b
    $R_{4,k}$|e < 100mm|$\frac{50}{e \times k_{\rm mod}}$
    Nailing 14+2 bolts|e ≥ 100mm|$\frac{36}{e \times k_{\rm mod}}$`,
  );
  expect(values({ force: 'F5', nailing: '14+9' })).toEqual([
    'cases(and(e <= 50, b >= 36), 1.4, and(e <= 90, b >= 60), 1.4)',
    'null',
  ]);
  expect(values({ force: 'F4', nailing: '14+2', fastener: 'CNA4.0x50' })).toEqual([
    'cases(e < 100, 50/(e*kmod), e >= 100, 36/(e*kmod))',
  ]);
});

test('each joist width is a variant with its anchor force as a condition', () => {
  const { values, extraction } = readSnippet(
    ['KNAG90', 'KNAG130'],
    `Bracket type|Joist width mm|Min. Anchor force kN|Nails|R _{1,k}|R ₂|,k
    |50|7,5|8 nails 250|10,8|e ≤ 81: e>81:|11,9 <u>430</u> e-45
    90|80|6,0|7 nails 250|9,3|e ≤ 96: e>96:|11,9 <u>612</u> e-45

    for short load duration`,
  );
  expect(values({ product: 'KNAG90', duration: 'S', variant: ['joist-anchor-b50'] })).toEqual([
    '10.8',
    'cases(e <= 81, 11.9, e > 81, 430/(e - 45))',
  ]);
  expect(extraction.conditions[0]).toMatchObject({ min: 7.5, scope: { variants: ['joist-anchor-b50'] } });
});

test('the duration factor multiplies only the terms that name it, and the lower terms are for wane', () => {
  const { values } = readSnippet(
    ['AH9035'],
    `5 nails and 1 M8 bolt|4,0x40
    |(1,43+(n-2)·1,64)·c
    |1,9
    |(3,09+(n-2)·1,64)·c
    $R_{1,k}$|4,0
    |0,32·F _{b.k} +0,91

    Factor c for other|S|I
    load durations|1,00|1,22`,
  );
  expect(values({ duration: 'I', variant: [] })).toEqual([
    'cases(and(n >= 2, n <= 5), min((3.09 + (n - 2)*1.64)*1.22, 4, 0.32*F_bolt + 0.91))',
  ]);
  expect(values({ duration: 'I', variant: ['wane'] })[0]).toContain('*1.22, 1.9, 0.32*F_bolt');
});

test('a power of k_mod and a steel capacity enter the first force only', () => {
  const { values } = readSnippet(
    ['A21', 'A33'],
    `Model|R _{1,k} (kN)|||R _{k.steel}|R _{2/3,k}
    |N3.75x30|N3.75x75|power||N3.75x30|N3.75x75
    A21|0,24|-|-|-|0,35|-
    A33|-|1,15|0,25|1,04|-|2,30

    $$R_{1,d} = R_{1,k} / k_{mod}^{power}$$`,
  );
  expect(values({ force: 'F1' })).toEqual(['0.24', 'min(1.15/kmod^0.25, 1.04/kmod)']);
  expect(values({ force: 'F2', product: 'A33', fastener: 'nail 3.75x75' })).toEqual(['2.3']);
});

test('a value for one lever arm is filled into the formula for any', () => {
  const { values } = readSnippet(
    ['ABTR120', 'ABTR180'],
    String.raw`Washer on|type 120|type 180
    |a _{dia} = 54mm|a _{dia} = 90mm
    |R _{1a.k} [kN]|R _{1a.k} [kN]
    U40x3|min(14,6 ; 10,17/k _{mod})|min(14,6 ; 10,64/ k _{mod})

    $$R_{1.k} = R_{1a.k} \times a_{dia} / a_{F1}$$

    smaller than a_{dia} +8mm`,
  );
  expect(values({ product: 'ABTR180', variant: ['washer-u40x3'] })).toEqual([
    'min(14.6, 10.64/kmod)*90/max(a_F1, 90 + 8)',
  ]);
});

test('a distributed load has its own unit, and falls with a narrow member', () => {
  const { values, extraction } = readSnippet(
    ['MAXIMUS'],
    `a factor B/120 mm

    Load duration|Spring stiffness|load [kN/m]
    ||downward|uplift
    L|43
    М|48|7,02|-2,60`,
  );
  expect(values({ unit: 'kN/m', basis: 'characteristic' })).toEqual([
    '7.02*min(B/120, 1)',
    '2.6*min(B/120, 1)',
  ]);
  expect(extraction.coefficients[1]).toMatchObject({ duration: 'M', value: 48 });
});

test('an equation in a cell names its load', () => {
  const { values } = readSnippet(['ACFET200'], 'Type|Qty\nM10|1|G _k = 185 KNmm / (e-5 mm)');
  expect(values({ force: 'G' })).toEqual(['185/(e - 5)']);
});

test('the largest e is interpolated between two widths where a note allows it', () => {
  const { values } = readSnippet(
    ['ABR170'],
    `2 Angle Brackets|4,0x40
    |Load duration: M
    R _{1,k}|5,9
    R _{4/5,k}|8,0 with e ≤ 50mm b≥ 36mm 8,0 with e ≤ 90mm b≥ 60mm

    possible to interpolate`,
  );
  expect(values({ force: 'F4', duration: 'M', basis: 'modified' })).toEqual([
    'cases(and(b >= 36, e <= interp(min(b, 60), 36, 50, 60, 90)), 8)',
  ]);
});
