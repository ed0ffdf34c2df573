import { expect, test } from 'vitest';
import { declareInputs } from '../../../extract/formulas/inputs.ts';
import { readSnippet, tex } from './read-snippet.ts';

const read = (text, recipe: object[] = []) => readSnippet(['T1'], text, { annex: 'D1', recipe }).extraction;
const factors = (text, recipe?) =>
  read(text, recipe).boltFactors.map(({ id, expression }) => `${id} = ${expression}`);

test.each([
  [tex`Take an axial force of $F_{1,d} \times 2{,}5$.`, ['T1:F1:axial = 2.5']],
  [tex`$R_{bolt.axial} = F_{1.d} x (30 mm + f) / 20 mm$`, ['T1:F1:axial = (30 + f)/20']],
  [tex`bolt 2: $R_{bolt,lat,d} \ge F_{4/5,d}/2$`, ['T1:F4:lateral:2 = 1/2', 'T1:F5:lateral:2 = 1/2']],
  [tex`M_{y,F2,d}=F_{2,d}x45mm [kNmm]`, ['T1:F2:moment-y = 45']],
  [tex`R _{h3.d} =|-a _{F1} / 300mm|х|$F_{1.d} \\$`, ['T1:F1:axial:3 = -a_F1/300']],
])('a multiple of a load is a bolt factor: %s', (text, expected) => {
  expect(factors(text)).toEqual(expected);
});

test('a factor is for the brackets of the table above, and is halved for two where a recipe says so', () => {
  const text = tex`1 Angle Bracket|R1
    Value|4,0

    Take an axial force of $3 \times F_{1,d}$.

    Two are calculated for $F_1/2$.`;
  expect(factors(text, [{ contains: 'calculated for', sharedByPair: true }])).toEqual([
    'T1:1x:F1:axial = 3',
    'T1:2x:F1:axial = 3/2',
  ]);
});

test('a multiple of the resistance is kept as a formula, and gives no factor', () => {
  const { boltFactors, formulas } = read(tex`Check $F_{1,bolt,d} = R_{1,d} \times 1,2$ too.`);
  expect(boltFactors).toMatchObject([{ force: 'F1', expression: null, status: 'unreadable' }]);
  expect(formulas).toMatchObject([{ role: 'bolt-load', expression: 'R1*1.2' }]);
});

test('inputs are declared with their units, and a value that takes an unknown one is withheld', () => {
  const extraction = read(
    tex`Check $R_{bolt,ax,d} \ge F_{1,d} / n_{bolt}$ and $R_{bolt,lat,d} \ge F_{2,d} / q$.`,
  );
  const capacity = {
    id: 'T1:F1',
    product: 'T1',
    value: null,
    expression: 'min(2, 1e3/z)',
    status: 'read',
  } as any;
  expect(declareInputs(extraction, [capacity])).toMatchObject([{ name: 'n_bolt', unit: null }]);
  expect(capacity).toMatchObject({ expression: null, status: 'unreadable', printed: 'min(2, 1e3/z)' });
  expect(extraction.boltFactors.map(({ expression }) => expression)).toEqual(['1/n_bolt', null]);
  expect(extraction.findings.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['unknown-symbol:z', 'unknown-symbol:q']),
  );
});
