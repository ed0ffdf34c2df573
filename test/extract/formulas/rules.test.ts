import { expect, test } from 'vitest';
import { readSnippet, tex } from './read-snippet.ts';

const rulesOf = (role, text, options?) =>
  readSnippet(['Tiny 50', 'Big 90'], text, options)
    .rules(role)
    .map(({ expression, scope }) => [expression, scope]);

test('a density rule allows no gain, and is for the products named above it', () => {
  const text = tex`For Tiny50 :

    $$k_{\text{dens}} = \left( \frac{\rho_k}{400} \right)^2$$`;
  expect(rulesOf('density', text)).toEqual([['min(1, (rho_k/400)^2)', { products: ['Tiny 50'] }]]);
});

test('the partial-factor rule has its ratio filled in', () => {
  const text = tex`$k_{modi} = \gamma_{m,1} / \gamma_{m,i}$

    $$f = \frac{k_{modi}}{1,2}$$`;
  expect(rulesOf('partial-factor', text)).toEqual([['min(1, gamma_M/gamma_M_steel/1.2)', {}]]);
});

test('a design rule of an annex is for its products and the forces that it names', () => {
  expect(
    rulesOf('design', tex`$$R_{2/3, d} = R_{2/3, k} \times \frac{k \mod}{1, 3}$$`, { annex: 'D5' }),
  ).toEqual([['R_k*(kmod/1.3)', { products: ['Tiny 50', 'Big 90'], forces: ['F2', 'F3'] }]]);
});

test.each([
  [tex`$$\frac{F_{1,d}}{R_{1,d}} + \frac{F_{4or5,d}}{R_{4or5,d}} \le 1,0$$`, 'F1/R1 + F4_5/R4_5'],
  [tex`$$\left(\frac{F_{2,d}}{F_{Rd,2}}\right)^2 \leq 1$$`, '(F2/R2)^2'],
  [tex`$$\frac{F_{X,Ed}}{F_{X,Rd}} \leq 0,8$$`, 'FX/RX/0.8'],
  [tex`$F_{1.d} / R_{1.d} \leq 1 \text{ and } F_{2.d} / R_{2.d} \leq 1$`, 'max(F1/R1, F2/R2)'],
  [tex`Check: $\sum (F_{i.d} / R_{i.d}) \le 1,0$`, 'F1/R1 + F2/R2 + F3/R3 + F4/R4 + F5/R5 + F6/R6'],
])('an inequality becomes what must not exceed 1: %s', (text, expression) => {
  expect(rulesOf('combination', text)).toEqual([[expression, {}]]);
});

test('a slash between opposite loads means "or"', () => {
  const text = tex`Only with double angle brackets:

    $$\Delta F_{1,d} = F_{4,d} / F_{5,d} \cdot \frac{e}{B}$$`;
  expect(rulesOf('added-load', text)).toEqual([['F4_5*(e/b)', { brackets: [2] }]]);
});

test('a rule that cannot be read is reported missing', () => {
  const { extraction, outcomes } = readSnippet(['Tiny 50'], tex`$$k_{dens} = \frac{\rho_q}{350}$$`);
  expect(outcomes).toEqual(['unreadable']);
  expect(extraction.findings.map(({ id }) => id)).toEqual([
    'missing-rule:density',
    'missing-rule:combination',
  ]);
});

test('a range is no data, and a garbled formula is not passed off as none', () => {
  const text = tex`$$20^\circ \leq \beta \leq 160^\circ$$

    $$\frac{F_{1,d}}{R_{1,d} \le 1$$`;
  expect(readSnippet(['Tiny 50'], text).outcomes).toEqual(['not-data', 'unreadable']);
});

test('a recipe entry is needed, needless or not found', () => {
  const recipe = [
    { contains: 'rho_q', symbols: { rho_q: 'rho_k' } },
    { contains: 'k_{dens}', symbols: { sigma: 'rho' } },
    { contains: 'elsewhere', notData: true },
  ];
  const { recipeUse } = readSnippet(['Tiny 50'], tex`$$k_{dens} = \frac{\rho_q}{350}$$`, { recipe });
  expect(recipeUse).toEqual(['needed', 'needless', undefined]);
});
