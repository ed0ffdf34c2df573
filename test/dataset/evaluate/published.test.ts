import { describe, expect, it } from 'vitest';
import { capacity, select, verify } from '../../../dataset/evaluate/index.ts';
import { loadIssue } from '../../../dataset/index.ts';
import { refusal } from './made-up.ts';

const [brackets, anchors, atf, eup, bb] = await Promise.all(
  [
    '06/0106@2016-12-06',
    '07/0137@2010-01-01',
    '07/0290@2013-06-27',
    '08/0215@2008-08-29',
    '09/0301@2013-06-25',
  ].map(loadIssue),
);
const abr90 = {
  product: 'ABR90',
  connection: 'beam-beam',
  nailing: '4+6',
  fastener: 'CNA4.0x60',
  duration: 'M',
};

describe("the maker's 2015 catalogue", () => {
  const single = { ...abr90, brackets: 1, inputs: { f: 35 } };

  it('gives one ABR90 1.2 and 2.2 kN', () => {
    expect(['F1', 'F2'].map((force) => capacity(brackets, { ...single, force }).Rd.toFixed(1))).toEqual([
      '1.2',
      '2.2',
    ]);
  });

  it('gives 0.83 for its combined loads, unrounded', () => {
    expect(verify(brackets, { ...single, loads: { F1: 0.9, F2: 1.1 } })).toMatchObject({
      utilisation: expect.closeTo(0.83),
      ok: true,
    });
  });

  it.each([
    ['rotation-prevented', 15.53],
    ['rotation-free', 12.43],
  ])('gives ATF 55x150 with %s header %d kN', (tag, R) => {
    const inputs = { n_J: 15, B_H: 100, n_H: 100, R_lat: 10, R_ax: 10 };
    expect(
      capacity(atf, { product: 'ATF 55x150', force: 'FZ', duration: 'M', variant: [tag], inputs }).R,
    ).toBeCloseTo(R);
  });
});

describe('the working', () => {
  it("goes through the ETA's own sub-formulas and constants", () => {
    const inputs = { n_J: 15, B_H: 100, n_H: 100, R_lat: 10, R_ax: 10 };
    const query = { product: 'ATF 55x150', force: 'FZ', duration: 'M', variant: ['rotation-free'], inputs };
    const { steps } = capacity(atf, query);
    const step = (symbol) => steps.find((other) => other.symbol === symbol);
    expect(step('I_p_J').result).toBe(474);
    expect(step('e_J').result).toBe(0.5 * 100 + 10);
    expect(step('F_Z_J_Rk')).toMatchObject({ result: expect.closeTo(15530, -1), unit: 'N' });
    expect(step('F_Z_J_Rk').reference).toContain('B.9');
    expect(step('RZ_k').result).toBeCloseTo(12.43);
  });

  it("shows the row's own expression where the printed formulas lead elsewhere", () => {
    const coefficients = bb.coefficients.map((coefficient) => ({ ...coefficient, value: 1 }));
    const { steps } = capacity({ ...bb, coefficients }, { product: 'BB 90x70', force: 'FZ', duration: 'M' });
    expect(steps.map(({ symbol }) => symbol)).toEqual(['kmod', 'RZ_ETA', 'RZ_d']);
    expect(steps.at(-1).result).toBeCloseTo((8.78 * 0.8) / 1.3);
  });
});

describe('wane', () => {
  it('is refused for a pattern without a value for it, where the other pattern has one (D6-1)', () => {
    const query = { ...abr90, product: 'AB70', brackets: 2, nailing: '2+3', force: 'F1', variant: ['wane'] };
    expect(refusal(() => capacity(brackets, query)).code).toBe('not-declared');
  });
});

describe('a query', () => {
  const query = { ...abr90, brackets: 2, force: 'F1' };

  it('may name a product by an alias', () => {
    expect(capacity(brackets, { ...query, product: '90 m/R' }).R).toBe(7.1);
  });

  it('is refused with a misspelt option, which would give way to a default', () => {
    expect(() => capacity(brackets, { ...query, timberClass: 'C16' })).toThrow('no option "timberClass"');
  });

  it('may be a match that select gave', () => {
    const demand = { duration: 'M', loads: { FZ: 1 } };
    const [match] = select(bb, demand).matches;
    expect(verify(bb, { ...match, ...demand }).utilisation).toBe(match.utilisation);
  });
});

describe('ETA-06/0106', () => {
  const pair = { ...abr90, brackets: 2, force: 'F1' };

  it.each([
    ['a table by load duration', pair, 7.1 / 1.3],
    ['lighter timber', { ...pair, timber: 'C16' }, (7.1 * 310) / 350 / 1.3],
    ['a low gamma_M (3.9)', { ...pair, gammaM: 1.2 }, (7.1 * (1.2 / 1.1 / 1.18)) / 1.2],
    ['a nail between two lengths (C4)', { ...pair, fastener: '4.0x50' }, (4.3 + 7.1) / 2 / 1.3],
    ['wane', { ...pair, nailing: '8+10', variant: ['wane'] }, 5.3 / 1.3],
    ['one held bracket (C2)', { ...pair, brackets: 1, variant: ['rotation-prevented'] }, 7.1 / 2 / 1.3],
    ['a steel term (D1-8)', { ...pair, connection: 'beam-rigid', nailing: '8+1' }, 3.2 / 1.3],
    [
      'a duration factor (D13)',
      { product: 'AA60280', brackets: 2, fastener: '4x40', force: 'F1', duration: 'I' },
      (2.6 * 1.19) / 1.3,
    ],
    [
      'flanges with different nails (D23)',
      { product: 'KNAG90', force: 'F1', duration: 'P', inputs: { f: 50 } },
      ((74 / 50) * 0.67) / 1.3,
    ],
    [
      'characteristic, not ultimate values (D45)',
      { product: 'ABAI105', force: 'F1', duration: 'M' },
      (1.4 * 0.8) / 1.3,
    ],
  ])('follows %s', (_, query, Rd) => expect(capacity(brackets, query).Rd).toBeCloseTo(Rd, 9));

  it("combines D27's forces on the fullest pattern, by the annex's own rule", () => {
    const query = {
      product: 'ABR170',
      connection: 'beam-beam',
      brackets: 2,
      nailing: '14+5',
      fastener: '4x60',
      duration: 'M',
    };
    expect(verify(brackets, { ...query, loads: { F1: 3, F2: 4 } }).utilisation).toBeCloseTo(
      (3 / (9.8 / 1.3)) ** 2 + 4 / (16.9 / 1.3),
    );
  });

  it('gives the bolt loads of D1-8', () => {
    const { bolts } = verify(brackets, {
      ...pair,
      connection: 'beam-rigid',
      nailing: '8+1',
      loads: { F1: 2, F2: 1 },
    });
    expect(bolts).toMatchObject([
      { force: 'F1', action: 'axial', load: 1 },
      { force: 'F2', action: 'lateral', load: 0.5 },
    ]);
  });

  it('takes the least lever arm of D61 for the anchors too, and two or three of them', () => {
    const abtr = (inputs) =>
      verify(brackets, {
        product: 'ABTR240',
        variant: ['washer-u40x3'],
        duration: 'M',
        loads: { F1: 5 },
        inputs,
      });
    expect(abtr({ a_F1: 50, n_bolt: 3 }).bolts[0].load).toBeCloseTo((5 * (135 + 8)) / 330);
    expect(abtr({ a_F1: 165, n_bolt: 2 }).bolts[0]).toMatchObject({ formula: 'F1*(a_F1/330)', load: 2.5 });
    expect(() => abtr({ a_F1: 165, n_bolt: 10 })).toThrow('n_bolt must be at least 2 and at most 3');
  });

  it('shares a load among no more bolts than the pattern has (D27-4)', () => {
    const query = {
      product: 'ABR170',
      connection: 'beam-rigid',
      brackets: 1,
      fastener: '4.0x60',
      duration: 'M',
    };
    const loadWith = (n_bolt) =>
      verify(brackets, { ...query, loads: { F1: 5 }, inputs: { n_bolt } }).bolts[0].load;
    expect([loadWith(2), loadWith(3)]).toEqual([2.5, null]);
  });

  it('holds the lever arms of the bolts to those that the capacity is for (D58)', () => {
    const query = {
      product: 'ABR255',
      connection: 'beam-rigid',
      brackets: 1,
      pattern: 'NP1',
      fastener: '4.0x60',
    };
    const check = (inputs) =>
      verify(brackets, {
        ...query,
        variant: ['optimized-for-nails'],
        duration: 'S',
        loads: { F2: 20 },
        inputs,
      });
    expect(check({ b_bolt: 28, e_bolt: 15 }).bolts.map(({ load }) => load)).toEqual([20, 300, 560]);
    expect(() => check({ b_bolt: 28, e_bolt: 0 })).toThrow('e_bolt must be at least 15');
  });

  it('asks no second connector of one whose value is half that of a pair', () => {
    const query = { product: 'ABR98', connection: 'beam-rigid', duration: 'M', loads: { F1: 5 } };
    const asksForTwo = (keys) =>
      verify(brackets, { ...query, ...keys }).conditions.some(({ label }) => label === 'opposite sides');
    expect([
      asksForTwo({ brackets: 2 }),
      asksForTwo({ brackets: 1, variant: ['rotation-prevented'] }),
    ]).toEqual([true, false]);
  });

  it('refuses for ATF an eccentricity that its formula does not take, and timber below C14', () => {
    const inputs = { n_J: 8, n_H: 8, R_lat: 2, R_ax: 1, B_H: 100 };
    const query = { product: 'ATF 55x110', force: 'FZ', variant: ['rotation-free'], duration: 'M', inputs };
    expect(capacity(atf, { ...query, inputs: { ...inputs, e_J: 60 } }).Rd).toBe(capacity(atf, query).Rd);
    expect(() => capacity(atf, { ...query, inputs: { ...inputs, e_J: 200 } })).toThrow(
      '= 60 (line 511), not 200',
    );
    expect(() => capacity(atf, { ...query, density: 280 })).toThrow('C14 or better');
  });

  it('keeps smooth nails to short loads (D55)', () => {
    const query = { product: 'A33', connection: 'beam-beam', brackets: 1, force: 'F1', duration: 'M' };
    expect(refusal(() => capacity(brackets, query)).code).toBe('not-covered');
  });
});

describe('the four approvals', () => {
  it('applies no second k_mod to the formulas of 07/0137', () => {
    const query = { product: 'Micro 96', force: 'F1', duration: 'P', inputs: { R_lat: 1.2 } };
    expect(capacity(anchors, query).Rd).toBeCloseTo((2.38 * 0.6 * 1.2) / 1.3);
  });

  it('takes the lower of timber and steel in 08/0215', () => {
    const query = { product: '6145', connection: 'beam-beam', brackets: 2, force: 'F1' };
    expect(capacity(eup, { ...query, duration: 'M' }).Rd).toBeCloseTo((0.8 * 7.69) / 1.3);
    expect(capacity(eup, { ...query, duration: 'I' }).Rd).toBeCloseTo(5.4 / 1.1);
  });

  it('adds the uplift of an eccentric F4 in 08/0215', () => {
    const query = {
      product: '6150',
      brackets: 2,
      duration: 'S',
      loads: { F4: 2 },
      inputs: { e: 50, B: 100 },
    };
    expect(verify(eup, query).utilisation).toBeCloseTo(
      (1 / ((0.9 * 2.42) / 1.3)) ** 2 + (2 / (5.06 / 1.1)) ** 2,
    );
  });

  it('takes the design formulas of 09/0301 as they are, and carries nothing upward', () => {
    const query = { product: 'BB 90x70', duration: 'M', density: 420 };
    expect(capacity(bb, { ...query, force: 'FZ' }).Rd).toBeCloseTo((8.78 * Math.sqrt(420 / 350) * 0.8) / 1.3);
    expect(refusal(() => verify(bb, { ...query, loads: { FZ: -0.1 } })).code).toBe('invalid-input');
  });
});

it('selects only what verify passes, with the same utilisation', () => {
  const issues = [brackets, anchors, eup];
  const query = {
    loads: { F1: 4, F4: 1 },
    duration: 'S',
    inputs: { b: 100, e: 60, f: 20, R_lat: 1.8, R_ax: 0.7 },
  };
  const { matches } = select(issues, query);
  expect(new Set(matches.map(({ eta }) => eta)).size).toBe(3);
  for (const { eta, utilisation, ...keys } of matches) {
    const given = Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== null));
    const issue = issues.find(({ assessment }) => assessment.id === eta);
    expect(verify(issue, { ...query, ...given })).toMatchObject({ ok: true, utilisation });
  }
});
