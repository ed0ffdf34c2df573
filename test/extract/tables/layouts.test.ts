import { expect, test } from 'vitest';
import { readAnnex } from './made-up-eta.ts';

test.each<[string, string, Record<string, string>]>([
  [
    'hole lists, and timber beside steel',
    `Table 1: Force $F_1$ Column, 2 angle brackets / connection, nails 4,0x40

    Type|Product number|Nail number $n_V$|Nail number $n_H$|$F_{1,Rk}$ [kN] (column)|
    ||||Timber|Steel
    90 with rib|6150|1,2|12,13,16,17|2,42|11,2`,
    {
      '90 with rib:post-beam:2+4:2x:nail 4.0x40:F1:timber': '2.42',
      '90 with rib:post-beam:2+4:2x:nail 4.0x40:F1:steel': '11.2',
    },
  ],
  [
    'products across, with counts in a row and a unit for each row',
    `Table 1: Characteristic capacities, beam to beam, one bracket

    Type|Unit|HF60|HF90
    Number of nails|-|4+4|6+8
    F_{1,Rk}|N|860|1420
    F_{2,Rk}|daN|94|198`,
    {
      'HF60:beam-beam:4+4:1x:F1': '0.86',
      'HF90:beam-beam:6+8:1x:F1': '1.42',
      'HF60:beam-beam:4+4:1x:F2': '0.94',
      'HF90:beam-beam:6+8:1x:F2': '1.98',
    },
  ],
  [
    'counts that hold only under their own head, and sizes for names',
    `Table 1: Joist hanger type A, characteristic capacities with screws 5,0x40

    B x H [mm]|Full nailing|||Partial nailing||
    |n_{H}|n_{J}|R_{down,k} [kN]|n_{H}|n_{J}|R_{down,k} [kN]
    60 x 100|14|8|9,8|8|4|5,6`,
    { 'A 60x100:14+8:screw 5.0x40:Fdown': '9.8', 'A 60x100:8+4:screw 5.0x40:Fdown': '5.6' },
  ],
  [
    'two forces that the caption names, of which only one has a letter of its own',
    `Table 1: Characteristic shear capacity R_{v,k} and tension capacity R_{t,k} per pair of plates

    Type|R_{v,k} [kN]|R_{t,k} [kN]
    X1|7,0|5,0`,
    { 'X1:2x:Fv': '7', 'X1:2x:Ftension': '5' },
  ],
  [
    'a connection and two counts in running words',
    `Table 1: Characteristic R_{1,k} of 1 and 2 brackets between a timber post and a concrete support

    Type|1 bracket [kN]|2 brackets [kN]
    X1|1,0|3,0`,
    { 'X1:post-rigid:1x:F1': '1', 'X1:post-rigid:2x:F1': '3' },
  ],
  [
    'densities across',
    `Table 1: Characteristic capacity F_{1,Rk} in kN

    Type|Density [kg/m³]|<<
    ^^|350|420
    X1|2,0|2,4`,
    { 'X1:F1:rho-350': '2', 'X1:F1:rho-420': '2.4' },
  ],
  [
    'a post base carries a post, and a count stands before a size',
    `Table 1: Characteristic capacities of post bases cast in concrete

    Type|Nails (number x size)|Uplift [kN]
    X1|10 x 4,0x50|14,0`,
    { 'X1:post-rigid:10:nail 4.0x50:Fup': '14' },
  ],
  [
    'a note on the factors of the design values beside the characteristic ones',
    `Table 1: Capacities

    Type|F_{1,Rk} [kN]|F_{1,Rd} [kN]
    X1|2,6|1,6

    The design values were calculated with k_{mod} = 0,8 and γ_{M} = 1,3.`,
    { 'X1:F1': '2.6', 'X1:F1:design:kmod-0.8': '1.6' },
  ],
  [
    'a last head that two forces share',
    `Table 1: Characteristic capacities in kN

    Type|R_{1,k}|R_{2,k}
    ^^|Nails 4,0x40|<<
    X1|7,0|5,0`,
    { 'X1:nail 4.0x40:F1': '7', 'X1:nail 4.0x40:F2': '5' },
  ],
  [
    'each fastener under its own head, whatever their order',
    `Table 1: Characteristic capacity R_{1,k} [kN]

    Type|CSA5,0x40|CNA4,0x60
    X1|7,0|5,0`,
    { 'X1:CSA5.0x40:F1': '7', 'X1:CNA4.0x60:F1': '5' },
  ],
  [
    'bands, a row of units and stubs that go on from above',
    `Table 1: Characteristic resistances

    Model|Nail|R_{1,k}
    ||kN
    Timber to timber||
    EQ70|4,0x40|4,3
    |4,0x60|5,3
    Timber to concrete||
    EQ70|4,0x40|3,3`,
    {
      'EQ70:beam-beam:nail 4.0x40:F1': '4.3',
      'EQ70:beam-beam:nail 4.0x60:F1': '5.3',
      'EQ70:beam-rigid:nail 4.0x40:F1': '3.3',
    },
  ],
  [
    'durations in words, and a value that is merged over them',
    `Table 1: Modified characteristic capacities of angle bracket LK70 (kN)

    Load duration|R_{1,k}|R_{2,k}
    Permanent|1,8|<u>78</u> f+60
    Short-term|2,7|^^`,
    { 'LK70:F1:P': '1.8', 'LK70:F1:S': '2.7', 'LK70:F2:P': '78/(f + 60)', 'LK70:F2:S': '78/(f + 60)' },
  ],
  [
    'design values beside characteristic ones',
    `Table 1: Characteristic and design load-carrying capacities

    Type|F_{1} [kN]|
    |characteristic|design
    L1|2,6|1,8`,
    { 'L1:F1': '2.6', 'L1:F1:design': '1.8' },
  ],
  [
    'several names in a cell, and NPD',
    `Table 1: Characteristic capacities in kN

    Types|R_{1,k}|R_{2,k}
    FB70, FS70|3,4|NPD`,
    { 'FB70:F1': '3.4', 'FS70:F1': '3.4' },
  ],
  [
    'a key that the vocabulary does not know, as a tag',
    `Table 1: Characteristic shear resistance

    Connector|Decking|Fv,Rk
    ||kN
    BASE|absent|17,2
    ^^|20mm|8,96`,
    { 'BASE:Fv:decking-absent': '17.2', 'BASE:Fv:decking-20': '8.96' },
  ],
  [
    'a dimension as a tag only where it tells values apart',
    `Table 1: Characteristic capacities of the post bases

    Type|Width [mm]|Height [mm]|F_{1,Rk} [kN]
    SF 20|80|150|71
    SF 20|80|200|60`,
    { 'SF 20:F1:height-150': '71', 'SF 20:F1:height-200': '60' },
  ],
  [
    'values over an eccentricity, as one curve',
    `Table 1: Characteristic capacity R_{4,k} [kN]

    Type|e [mm]||
    |0|50|100
    W 90|5,0|3,0|1,5`,
    { 'W 90:F4': 'interp(e, 0, 5, 50, 3, 100, 1.5)' },
  ],
  [
    'a value for the steel that limits those for the nails',
    `Table 1: Characteristic capacities R_{1,k} [kN] of hold-downs

    Hold-down|Nails 4,0x40|Steel
    HD 285|12,4|22,0`,
    { 'HD 285:nail 4.0x40:F1:timber': '12.4', 'HD 285:F1:steel': '22' },
  ],
  [
    'keys from notes and from the heading of a section',
    `B.1 Angle bracket BR90

    Table 1: Characteristic capacities

    Connection|F_{1,Rk}<sup>1)</sup>
    Beam to beam|2,8

    <sup>1)</sup> Fixed with 4.0 x 50 mm ring shank nails.

    All values in kN.`,
    { 'BR90:beam-beam:nail 4.0x50:F1': '2.8' },
  ],
  [
    'a shaded figure, which a note gives to timber with wane',
    `Table 1: Characteristic capacities in kN

    Type|R_{1,k}
    X1|3,2
    ^^|<mark>0,9</mark>

    The shaded values are valid for members with wane.`,
    { 'X1:F1': '3.2', 'X1:F1:wane': '0.9' },
  ],
])('reads %s', (_, text, expected) => {
  const { served, unexplained } = readAnnex(text);
  expect(unexplained).toEqual([]);
  expect(served).toEqual(expected);
});

test('slip moduli and bolt factors beside capacities take their force', () => {
  const { issue } = readAnnex(`Table 1: Force F_{1}, one hold-down, timber to concrete

    Type|R_{k}|k_{t}|K_{ser}|K_{u}
    -|kN|-|N/mm|N/mm
    HT 1|19,2|1,2|3400|2300`);
  expect(issue.boltFactors).toMatchObject([{ force: 'F1', action: 'axial', expression: '1.2' }]);
  expect(issue.slipModuli.map(({ force, value, ultimate }) => [force, value, ultimate])).toEqual([
    ['F1', 3.4, undefined],
    ['F1', 2.3, true],
  ]);
});

test('"k_mod included" gives the duration of that k_mod', () => {
  const { issue } = readAnnex('Table 1: Capacities (k_{mod} = 0,9 included)\n\nType|F_{1,Rk} [kN]\nX1|2,1');
  expect(issue.capacities).toMatchObject([{ duration: 'S', basis: 'modified', value: 2.1 }]);
});

test('the density and the k_mod of a caption bind', () => {
  const { issue } = readAnnex(
    'Table 1: Design values for k_{mod} = 0,8, ρ_{k} = 420 kg/m³\n\nType|F_{1,Rd} [kN]\nX1|2,1',
  );
  expect(issue.conditions.map(({ input, min }) => [input, min])).toEqual([
    ['rho_k', 420],
    ['kmod', 0.8],
  ]);
});

test('tables for concrete and for steel are told apart', () => {
  const table = (number: number, support: string, value: string) =>
    `Table ${number}: Characteristic capacities, timber to ${support}\n\nType|F_{1,Rk} [kN]\nX1|${value}\n\n`;
  expect(readAnnex(table(1, 'concrete', '2,1') + table(2, 'steel', '2,5')).served).toEqual({
    'X1:beam-rigid:F1:on-concrete': '2.1',
    'X1:beam-rigid:F1:on-steel': '2.5',
  });
});

test('a table of sizes gives products and their dimensions, whichever way it runs', () => {
  const { issue } = readAnnex('Table 1: Dimensions\n\nBracket|EG45|EG65\nThickness [mm]|2,0|2,5');
  expect(issue.products.map(({ name, dimensions }) => [name, dimensions[0]?.value])).toEqual([
    ['EG45', 2],
    ['EG65', 2.5],
  ]);
});

test('Timber and Steel under a sized fastener are its failures, with the force in the caption', () => {
  const { served } = readAnnex(`Table B.1: Characteristic capacity F_{1,Rk} [kN], beam to beam, 2 brackets

    Type|Nails 4,0x40||Nails 4,0x60|
    |Timber|Steel|Timber|Steel
    NW70|2,15|3,40|2,90|3,40`);
  expect(served).toEqual({
    'NW70:beam-beam:2x:nail 4.0x40:F1:timber': '2.15',
    'NW70:beam-beam:2x:nail 4.0x40:F1:steel': '3.4',
    'NW70:beam-beam:2x:nail 4.0x60:F1:timber': '2.9',
    'NW70:beam-beam:2x:nail 4.0x60:F1:steel': '3.4',
  });
});

test('a band runs on into the next part of its table', () => {
  const { served } = readAnnex(`Table B.1: Characteristic capacities, 2 brackets, nails 4,0x40

    Type|F_{1,Rk} [kN]
    Beam to concrete|
    NW70|2,5

    Table B.1 (continued)

    Type|F_{1,Rk} [kN]
    NW90|3,5
    Beam to beam|
    NW90|1,5`);
  expect(served).toEqual({
    'NW70:beam-rigid:2x:nail 4.0x40:F1': '2.5',
    'NW90:beam-rigid:2x:nail 4.0x40:F1': '3.5',
    'NW90:beam-beam:2x:nail 4.0x40:F1': '1.5',
  });
});

test.each([
  ['middle', 'Type||Nails 4,0x40|||Nails 4,0x60|'],
  ['end', 'Type|||Nails 4,0x40|||Nails 4,0x60'],
])('a head at the %s of a set of heads that repeats spans that set', (_, top) => {
  const { served } = readAnnex(`Table B.1: Characteristic capacities in kN, beam to beam, 2 brackets

    ${top}
    |F_{1,Rk}|F_{2,Rk}|F_{4,Rk}|F_{1,Rk}|F_{2,Rk}|F_{4,Rk}
    NW70|2,1|2,2|2,4|3,1|3,2|3,4`);
  expect(served).toMatchObject({
    'NW70:beam-beam:2x:nail 4.0x40:F1': '2.1',
    'NW70:beam-beam:2x:nail 4.0x40:F4': '2.4',
    'NW70:beam-beam:2x:nail 4.0x60:F1': '3.1',
    'NW70:beam-beam:2x:nail 4.0x60:F4': '3.4',
  });
});

test('a head that gives the diameter of the holes stands over counts, and not over hole numbers', () => {
  const { served } = readAnnex(`Table B.1: Characteristic capacities, beam to beam, 1 bracket

    Type|Fasteners in holes Ø5|||R_{2,k} [kN]
    |Ø x L [mm]|n_{V}|n_{H}|
    NW70|4,0 x 60|12|9|6,5`);
  expect(Object.keys(served)).toEqual([expect.stringMatching(/^NW70:beam-beam:12\+9:1x:.*4\.0x60:F2$/)]);
});
