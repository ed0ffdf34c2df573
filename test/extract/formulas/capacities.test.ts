import { describe, expect, test } from 'vitest';
import { readSnippet, tex } from './read-snippet.ts';

describe('formulas under a heading that names products', () => {
  test('each result is a capacity, with the parts defined below it filled in', () => {
    const { expressions, drafts, extraction } = readSnippet(
      ['Tiny 50', 'Other 60'],
      tex`## Tiny 50 :

      For a connection with two brackets.

      $$R_{4,k} = R_{5,k} = \text{Min} ( 2,5 \cdot k_{mod} \cdot R_{lat,k} ; k_1 / e )$$

      $$\text{With } k_1 = 1,20 \cdot b$$`,
    );
    expect(drafts().map(({ id, basis }) => `${id} ${basis}`)).toEqual([
      'Tiny 50:2x:F4 modified',
      'Tiny 50:2x:F5 modified',
    ]);
    expect(expressions({ force: 'F5' })).toEqual(['min(2.5*kmod*R_lat, 1.2*b/e)']);
    expect(extraction.formulas[0]).toMatchObject({
      id: drafts()[0].cell.formula,
      uses: ['Tiny 50:k_1'],
      inputs: [
        { name: 'kmod', unit: null },
        { name: 'R_lat', unit: 'kN' },
        { name: 'e', unit: 'mm' },
      ],
    });
  });

  test('a symbol takes its value from the next table, which may define it anew', () => {
    const { expressions, extraction } = readSnippet(
      ['Tiny 50'],
      tex`## Tiny 50 :

      $$R_{1,k} = k_1 \cdot k_{mod} / (20 + f) \quad \text{for } f < f_{lim}$$

      $$R_{1,k} = 30 \cdot k_{mod} / f \quad \text{for } f > f_{lim}$$

      For 3 nails (or 6 nails):

      |$k_1$|$f_{lim}$
      Unit|[kN]|[mm]
      Nail 4.0 x 40|60 (90)|20 (10)

      $$R_{3,k} = k_1 \cdot k_{mod} \cdot R_{lat,k}$$

      Nails|$k_1$
      3 nails|2,10
      6 nails|2,90`,
    );
    expect(expressions({ nailing: '6+6', fastener: 'nail 4.0x40' })).toEqual([
      'cases(f <= 10, 90*kmod/(20 + f), f >= 10, 30*kmod/f)',
      '2.9*kmod*R_lat',
    ]);
    expect(extraction.coefficients.find(({ symbol }) => symbol === 'f_lim')).toMatchObject({
      value: 20,
      unit: 'mm',
      nailing: '3+3',
    });
  });

  test('a table by load duration holds capacities, or constants that give a formula its duration', () => {
    const { expressions, drafts } = readSnippet(
      ['Tiny 50'],
      tex`## Tiny 50 :

      $R_{2,k}$ and $R_{3,k}$ : for 3 nails (or 6 nails)

      Load duration|Perm.|Long
      Nail 4.0 x 40|3,0 (6,0)|3,5

      $$R_{4,k} = \text{Min} ( 2 \cdot R_{lat,k} \text{ if 3 nails ; } 3 \cdot R_{lat,k} \text{ if 6 nails ; } k_1 / e )$$

      Load duration||Perm.|Long
      With nail 4.0 x 40 : $k_1$|[kN]|12 (24)|14 (28)`,
    );
    expect(expressions({ force: 'F3', nailing: '6+6' })).toEqual(['6', 'null']);
    expect(expressions({ force: 'F4', duration: 'L' })).toEqual(['min(2*R_lat, 14/e)', 'min(3*R_lat, 28/e)']);
    expect(new Set(drafts().map(({ basis }) => basis))).toEqual(new Set(['modified']));
  });

  const LEVER_ARM = {
    recipe: [{ contains: '40 mm for the maximum number of nails and 90 mm', byNailCount: 'e' }],
  };
  const ANCHORS = tex`## Anchors type 100E and 200E :

    $$R_{2,k} = \text{Min} (k_2 \cdot k_{mod} \cdot R_{lat,k} ; A / e )$$

    Here 40 mm for the maximum number of nails and 90 mm for fewer.

    Anchor|Number of nails|$k_2$|$A$
    100|2|0,2|80
    |3||
    200|3|0,4|99
    |4|0,8|`;

  test('merged cells span the rows below, and a sentence gives the lever arm by nail count', () => {
    expect(readSnippet(['100E', '200E'], ANCHORS, LEVER_ARM).expressions({ product: '200E' })).toEqual([
      'min(0.4*kmod*R_lat, 99/90)',
      'min(0.8*kmod*R_lat, 99/40)',
    ]);
  });

  test('a lost figure is not taken for a merged cell', () => {
    const [{ cell }] = readSnippet(['100E', '200E'], ANCHORS, LEVER_ARM).drafts({
      product: '100E',
      nailing: '3+3',
    });
    expect(cell).toMatchObject({ reading: { kind: 'null' }, lost: expect.stringContaining('k_2') });
  });

  test('an exception for instantaneous loads replaces the formula for that nailing alone', () => {
    const { value } = readSnippet(
      ['Tiny 50'],
      tex`## Tiny 50 :

      $$R_{4,k} = k_1 \cdot k_{mod} / e$$

      For 3 nails (or 6 nails), except for 6 nails 4.0 x 50 and instantaneous load: $R_{4,k} = 150 / e$

      |$k_1$
      Nail 4.0 x 50|100 (200)`,
      {
        recipe: [{ contains: 'except for 6 nails', instantaneousFor: { nails: 6, fastener: 'nail 4.0x50' } }],
      },
    );
    expect(value({ nailing: '6+6' }, { kmod: 0.9, e: 10 })).toBeCloseTo(18);
    expect(value({ nailing: '6+6' }, { kmod: 1.1, e: 10 })).toBeCloseTo(15);
    expect(value({ nailing: '3+3' }, { kmod: 1.1, e: 10 })).toBeCloseTo(11);
  });

  test('a recipe says which products a short label stands for', () => {
    const { drafts, recipeUse } = readSnippet(
      ['QAL100/2', 'QAR100/2', 'QZ100/2'],
      tex`## Anchors type QA :

      $$R_{1,k} = k_1 \cdot R_{lat,k}$$

      Anchor|$k_1$
      QA100 / 2,0|4,2`,
      { recipe: [{ contains: 'type QA', standsFor: { QA: ['QAL', 'QAR'] } }] },
    );
    expect(drafts().map(({ product }) => product)).toEqual(['QAL100/2', 'QAR100/2']);
    expect(recipeUse).toEqual(['needed']);
  });
});

describe('what cannot be read is withheld with its keys', () => {
  test.each([
    ['garbled LaTeX', tex`$$R_{1,k} = \frac{2,5}{e$$`, /garbled/],
    ['an unknown symbol', tex`$$R_{1,k} = 2,5 \cdot q$$`, /symbol q/],
    ['an unknown condition', tex`$$R_{1,k} = 2,5 \cdot b \quad \text{in winter}$$`, /condition/],
    ['two formulas for one result', '$$R_{1,k} = 2 / e$$\n\n$$R_{1,k} = 3 / e$$', /two formulas/],
    ['a circle', '$$R_{1,k} = 2 / k_1$$\n\n$$k_1 = 1 + k_1$$', /without end/],
    ['a force in an unstated unit', tex`$$R_{1,k} = f_{c,90,k} \cdot b \cdot e$$`, /unit/],
    ['a partial factor in a characteristic value', tex`$$R_{1,k} = R_{lat,k} / \gamma_M$$`, /partial factor/],
    ['an unclear exception', '$$R_{1,k} = 9 / e$$\n\nAll except some: $R_{1,k} = 5 / e$', /exception/],
  ])('%s', (_, formulas, reason) => {
    const { drafts, expressions } = readSnippet(['Tiny 50'], `## Tiny 50 :\n\n${formulas}`);
    expect(expressions({ product: 'Tiny 50', force: 'F1' })).toEqual(['null']);
    expect(drafts()[0].cell.lost).toMatch(reason);
  });

  test.each([
    ['R_{1,k} = 4500', 'null'],
    [tex`R_{1,k} = \min(2 \cdot R_{lat,k}; 4500)`, 'null'],
    [tex`R_{1,k} = 2 \cdot R_{lat,k}`, '2*R_lat'],
    [tex`R_{1,k} = 4,5 \text{ kN}`, '4.5'],
  ])('where no unit is stated, %s gives %s', (formula, expression) => {
    expect(readSnippet(['Tiny 50'], `## Tiny 50 :\n\n$$${formula}$$`, { unit: '' }).expressions()).toEqual([
      expression,
    ]);
  });

  test('a table whose head has slipped gives no constants', () => {
    const text = '## Tiny 50 :\n\n$$R_{1,k} = k_2 / (k_1 + e)$$\n\n$k_1$|$k_2$\nNail 4.0 x 40|10|200';
    expect(readSnippet(['Tiny 50'], text).expressions()).toEqual(['null']);
  });

  test('a size in a table under an unknown name is not taken for another product of that size', () => {
    const text = '## Lost 100 :\n\n$$R_{1,k} = k_1 / e$$\n\nAnchor|$k_1$\n100|2,5';
    expect(readSnippet(['Tiny 100'], text).drafts()).toEqual([]);
  });

  test('no record refers to a formula that could not be read', () => {
    const text = '## Tiny 50 :\n\n$$R_{1,k} = k_1 / e$$\n\n$$k_1 = 2 / q$$';
    expect(readSnippet(['Tiny 50'], text).extraction.formulas).toEqual([]);
  });

  test('a formula whose table is destroyed does not take the table of the next', () => {
    const text = tex`## Tiny 50 :

      $$R_{4,k} = k_1 / e$$

      Nail 4.0 x 40|190

      $$R_{5,k} = k_1 / e$$

      |$k_1$
      Nail 4.0 x 40|60`;
    expect(readSnippet(['Tiny 50'], text).expressions()).toEqual(['null', '60/e']);
  });

  test('formulas under an unknown name do not go to the product above', () => {
    const text = '## Tiny 50 :\n\n$$R_{1,k} = 2 / e$$\n\n## Tlny 6O :\n\n$$R_{2,k} = 3 / e$$';
    const { expressions, outcomes } = readSnippet(['Tiny 50'], text);
    expect(expressions()).toEqual(['2/e']);
    expect(outcomes).toEqual(['extracted', 'unreadable']);
  });
});

test('a formula in N takes its fasteners in kN and gives kN', () => {
  const { value, drafts } = readSnippet(
    ['XC 50x100'],
    tex`Header rotation not prevented:

    $$F_{Z,Rk}^e = n_H \cdot F_{v,H,Rk} + \frac{100 \cdot I_{p,H}}{z_{\max,H}} \quad (B.5)$$

    Connector|50x100
    $I_{p,H} / z_{\max,H}$|30`,
    { recipe: [{ contains: 'Header', unit: 'N' }] },
  );
  expect(drafts()).toMatchObject([{ force: 'FZ', variant: ['rotation-free'], basis: 'characteristic' }]);
  expect(value({}, { n_H: 4, R_lat: 2 })).toBeCloseTo(11);
});

test('a bolt counts for no more than its legend allows, and a heading does not decide the basis', () => {
  const { value, drafts, extraction } = readSnippet(
    ['SC1'],
    tex`Modified characteristic values, timber/concrete. Fasteners: 9 threaded nails and 2 bolts

    $$R_{2k} = \min \begin{cases} R_{lat,nail,k} \times 9 \\ R_{lat,bolt,k} \times 2 / k_{mod} \end{cases}$$

    $$R_{lat,bolt,k} &= \text{Capacity for one bolt. Max. 4,5 kN}$$`,
    { annex: 'D1' },
  );
  expect(drafts()).toMatchObject([{ connection: 'beam-rigid', nailing: '9+2', basis: 'characteristic' }]);
  expect(value({}, { R_lat: 2, R_lat_bolt: 10, kmod: 0.9 })).toBeCloseTo(10);
  expect(extraction.findings.map(({ rule }) => rule)).toContain('basis-heading');
});
