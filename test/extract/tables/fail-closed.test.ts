import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { extractIssue } from '../../../extract/extract-issue.ts';
import { textToLines } from '../../../extract/read/lines.ts';
import { readAnnex } from './made-up-eta.ts';

const table = ({ caption = 'Characteristic capacities', head = 'Type|F_{1,Rk} [kN]', row = 'X1|2,1' }) =>
  `Table 1: ${caption}\n\n${head}\n${row}`;

test.each([
  ['a word in the caption', { caption: 'Characteristic capacities in fire' }],
  ['a value per nail', { head: 'Type|F_{1,Rk} per nail [kN]' }],
  ['a value per bracket of a pair', { caption: 'Characteristic capacities per bracket, two brackets' }],
  ['no unit', { head: 'Type|F_{1,Rk}' }],
  ['an unknown unit', { head: 'Type|F_{1,Rk} [kgf]' }],
  ['a scaled unit', { head: 'Type|F_{1,Rk} [10^{2} N]' }],
  ['two units', { caption: 'Characteristic capacities in N' }],
  ['no basis', { caption: 'Capacities', head: 'Type|F_{1} [kN]' }],
  ['a load in place of a resistance', { head: 'Type|F_{1,Ed} [kN]' }],
  ['a force that the caption contradicts', { caption: 'Characteristic capacities for F_{2}' }],
  ['a duration that may or may not be included', { caption: 'Characteristic capacities, short-term' }],
  ['a mark without its note', { row: 'X1|2,1<sup>1)</sup>' }],
  ['a column of unknown factors', { head: 'Type|F_{1,Rk} [kN]|k_{red}', row: 'X1|2,1|0,7' }],
  ['a remark among the keys', { head: 'Type|Use|F_{1,Rk} [kN]', row: 'X1|only with washer|2,1' }],
  ['a band that is not understood', { row: 'Seismic design situation|\nX1|2,1' }],
  ['a row that has slipped', { head: 'Type|Nails|F_{1,Rk} [kN]|F_{2,Rk} [kN]', row: 'X1|4,70|7,20|' }],
  ['a part that a PDF did not give', { row: 'X1|2,1\n\n[unread: an annotation covers the table]' }],
  ['figures of no known kind', { caption: 'Types', head: 'Type|Last [lbs]' }],
  ['a unit per nail', { head: 'Type|F_{1,Rk} [kN/nail]' }],
  ['the capacities of the nails', { caption: 'Characteristic capacities of the nails' }],
  ['a nail in place of a product', { row: '4,0x40|2,1' }],
  ['another unit in a line below', { row: 'X1|2,1\n\nUnit: daN' }],
  ['another basis in a last line', { row: 'X1|2,1\n\nDesign Values' }],
  ['a row with a cell too many', { head: 'Type|F_{1,Rk} [kN]|F_{2,Rk} [kN]', row: 'X1|1,0|2,0|5,0' }],
  [
    'a mixed nailing',
    { caption: 'Characteristic capacities, nails 4,0x40 in the joist and 4,0x60 in the header' },
  ],
  ['a range of names', { row: 'X1 to X4|2,1' }],
  [
    'a second limit on the same force',
    { head: 'Type|R_{1,k} [kN]|Bolt capacity R_{1,k} [kN]', row: 'X1|2,1|1,0' },
  ],
  ['no product', { head: 'Nail|F_{1,Rk} [kN]', row: '4,0x40|2,1' }],
])('%s withholds the values, and the table does not count as read', (_, parts) => {
  const { served, unexplained, issue } = readAnnex(table(parts));
  expect(served).toEqual({});
  expect(unexplained).not.toEqual([]);
  expect(issue.ledger.at(-1)?.outcome).not.toBe('extracted');
});

test('what is withheld keeps its printed figure, and the finding names the words', () => {
  const { issue, unexplained } = readAnnex(table({ caption: 'Characteristic capacities in fire' }));
  expect(issue.capacities).toMatchObject([{ status: 'disputed', value: null, printed: '2.1' }]);
  expect(unexplained).toMatchObject([{ printed: 'fire', table: '1', records: ['X1:F1'] }]);
});

test('a word in one head withholds that column alone', () => {
  const { served } = readAnnex(
    table({ head: 'Type|F_{1,Rk} [kN]|F_{2,Rk} [kN] flap turned', row: 'X1|2,1|3,0' }),
  );
  expect(served).toEqual({ 'X1:F1': '2.1' });
});

test.each(['(9,0)', '4,0 (2,1)', '≥ 2,0', '3,2/2,1', '2,0-3,0', 'see annex C', ''])(
  'the cell "%s" is not served',
  (cell) => {
    const { issue, served } = readAnnex(
      table({ head: 'Type|F_{1,Rk} [kN]|F_{2,Rk} [kN]', row: `X1|${cell}|1,0\nX2|2,0|1,5` }),
    );
    expect(served['X1:F1']).toBeUndefined();
    expect(issue.capacities.find(({ id }) => id === 'X1:F1')?.reason).toBeTruthy();
  },
);

test.each(['3.200', '3,200'])('%s N may be three thousand or three, and is not served', (cell) => {
  expect(readAnnex(table({ head: 'Type|F_{1,Rk} [N]', row: `X1|${cell}` })).served).toEqual({});
});

test('a caption without a table is reported', () => {
  expect(readAnnex('Table 1: Characteristic capacities').unexplained).toMatchObject([
    { id: 'unexplained:caption:1' },
  ]);
});

test('a table that is not understood does not dispute one that is', () => {
  const { served } = readAnnex(
    `${table({})}\n\n${table({ caption: 'Worked example', row: 'X1|1,0' }).replace('1:', '2:')}`,
  );
  expect(served).toEqual({ 'X1:F1': '2.1' });
});

test('holes that differ from the drawing of the nail pattern are reported', () => {
  const text = readFileSync('sources/ETA-08-0215/2008-08-29/text.txt', 'utf8').replace(
    '6150\t1,2\t',
    '6150\t1,3\t',
  );
  expect(extractIssue(textToLines(text)).findings.filter(({ rule }) => rule === 'hole-list')).toMatchObject([
    { printed: '1,3 / 12,13,16,17,21,22', expected: '1,2 / 12,13,16,17,21,22' },
  ]);
});

test('a head across the whole table still holds under a band', () => {
  const head = 'Type|F_{1,Rk} [kN]\nConnection to concrete|<<\n|4,0x40';
  const { served } = readAnnex(table({ head, row: 'Full nailing|<<\nX1|2,1' }));
  expect(Object.keys(served)).toEqual([expect.stringContaining('beam-rigid')]);
});

test('the marked note of one table says nothing of the next', () => {
  const first = table({ row: 'X1|2,1<sup>1)</sup>' });
  const next = table({ head: 'Type|F_{2,Rk} [kN]', row: 'X1|3,0' }).replace('Table 1', 'Table 2');
  const { served } = readAnnex(`${first}\n\n1) without rotation of purlin\n\n${next}`);
  expect(served).toEqual({ 'X1:F1:rotation-prevented': '2.1', 'X1:F2': '3' });
});

test('a row that has lost a key and slipped to the left is withheld', () => {
  const head = 'Type|t [mm]|F_{1,Rk} [kN]|F_{2,Rk} [kN]';
  const { served } = readAnnex(table({ head, row: 'X1|2,0|3,48|3,65\nX2|4,68|4,93|\nX3|2,5|6,04|' }));
  expect(served).toEqual({ 'X1:F1': '3.48', 'X1:F2': '3.65', 'X3:F1': '6.04' });
});

test.each(['B.2 Seismic capacities', 'Values per nail', 'Mean values from tests\n\nTimber to timber'])(
  'the heading "%s" withholds the table under it',
  (heading) => expect(readAnnex(`${heading}\n\n${table({})}`).served).toEqual({}),
);

test('a heading of an earlier section does not', () => {
  const earlier = 'B.1 Reaction to fire\n\nThe steel is in class A1.\n\nB.2 Capacities';
  expect(readAnnex(`${earlier}\n\n${table({})}`).served).toEqual({ 'X1:F1': '2.1' });
});

test.each(['Connection to concrete:', 'With an added block'])(
  'a table under "%s" does not pass for a part of the captioned one above',
  (heading) => {
    const first = table({ caption: 'Characteristic capacities, timber to timber' });
    const { served } = readAnnex(`${first}\n\n${heading}\n\nType|F_{1,Rk} [kN]\nX2|3,0`);
    expect(served).toEqual({ 'X1:beam-beam:F1': '2.1' });
  },
);

test('a band holds on under one that speaks of something else', () => {
  const { served } = readAnnex(table({ row: 'Timber to concrete|<<\nX1|2,1\nPartial nailing|<<\nX1|1,0' }));
  expect(served).toEqual({ 'X1:beam-rigid:F1': '2.1', 'X1:beam-rigid:partial:F1': '1' });
});

test('a coefficient is withheld with the rest of a table that is not understood', () => {
  const coefficientsOf = (caption: string) =>
    readAnnex(
      `Table B.1: ${caption}\n\nType|Stiffening\nNW70|1,4`,
      'tables: [{ contains: Stiffening, means: { Stiffening: { coefficient: k_s } } }]',
    ).issue.coefficients;
  expect(coefficientsOf('Angle brackets')).toMatchObject([{ symbol: 'k_s', value: 1.4 }]);
  expect(coefficientsOf('Angle brackets in oak')).toMatchObject([{ value: null, status: 'disputed' }]);
});

test('heads that do not start at their columns withhold the table, where nothing repeats to place them', () => {
  const { served, unexplained } =
    readAnnex(`Table B.1: Characteristic capacities in kN, beam to beam, 2 brackets

    Type||Nails 4,0x40||Nails 4,0x60
    |F_{1,Rk}|F_{2,Rk}|F_{4,Rk}|F_{1,Rk}
    NW70|2,1|2,2|2,4|3,1`);
  expect(served).toEqual({});
  expect(unexplained[0].message).toContain('which columns the upper heads stand over');
});
