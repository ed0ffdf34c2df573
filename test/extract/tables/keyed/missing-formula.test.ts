import { expect, test } from 'vitest';
import { readSnippet } from './read-snippet.ts';

test.each([
  [
    'a lever arm',
    `Washer on|type 120|type 180
    |a _{dia} = 54mm|a _{dia} = 90mm
    |R _{1a.k} [kN]|R _{1a.k} [kN]
    U40x3|10,17/k _{mod}|10,64/k _{mod}

    smaller than a_{dia} +8mm`,
  ],
  [
    'a lever arm that has lost its length',
    `Washer on|type 120|type 180
    |R _{1a.k} [kN]|R _{1a.k} [kN]
    U40x3|10,17/k _{mod}|10,64/k _{mod}`,
  ],
  [
    'a power of k_mod',
    `Model|R _{1,k} (kN)||R _{k.steel}
    |N3.75x75|power|
    XB120|1,15|0,25|1,04`,
  ],
  [
    'a steel limit',
    `R_{1,k} [kN] = min

    |R _{lat,k} [kN]
    R _{ax,k} [kN]|5|6
    5,0|7,45|8,25
    5,5|7,61|8,25`,
  ],
  [
    'a factor for the load duration',
    `5 nails and 1 M8 bolt|4,0x40
    |(3,09+(n-2)·1,64)·c
    $R_{1,k}$|4,0`,
  ],
])('values that depend on %s are withheld where the formula is missing', (_, table) => {
  const { drafts, values } = readSnippet(['XB120'], table);
  expect(values({ force: 'F1' })).toEqual(['null']);
  expect(drafts({ force: 'F1' })[0]?.cell.lost).toMatch(/formula.*was not found/);
});
