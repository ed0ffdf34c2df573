import { describe, expect, it } from 'vitest';
import { select, verify } from '../../../dataset/evaluate/index.ts';
import { condition, madeUp, record, refusal, row, rule } from './made-up.ts';

const design = (expression, keys = {}) => row(expression, { basis: 'design', ...keys });
const tens = (keys = {}) => ['F1', 'F2', 'F3', 'F4'].map((force) => design('10', { force, ...keys }));
const check = (issue, loads, query = {}) => verify(issue, { product: 'X', duration: 'M', loads, ...query });
const formulas = [
  rule('combination', '(F1/R1)^2 + (F2_3/R2_3)^2'),
  rule('combination', 'F1/R1 + F4_5/R4_5'),
  rule('combination', 'sqrt((F1/R1 + F4_5/R4_5)^2 + (F2_3/R2_3)^2)'),
];

describe('combined loads', () => {
  const issue = madeUp(tens(), { formulas });

  it.each([
    [{ F1: 6 }, 0.6],
    [{ F1: 6, F2: 0 }, 0.6],
    [{ F1: 6, F3: 5 }, 0.61],
    [{ F1: 6, F4: 5 }, 1.1],
    [{ F2: 3, F4: 4 }, 0.5],
    [{ F1: 3, F2: 8, F4: 3 }, 1],
  ])('checks %o by the narrowest rule that covers it', (loads, utilisation) => {
    expect(check(issue, loads)).toMatchObject({
      utilisation: expect.closeTo(utilisation, 9),
      ok: utilisation <= 1,
    });
  });

  it("prefers the product's own rule", () => {
    const own = rule('combination', 'F1/R1 + F2_3/R2_3 + F4_5/R4_5', { products: ['X'] });
    expect(check(madeUp(tens(), { formulas: [...formulas, own] }), { F1: 6, F2: 5 }).utilisation).toBeCloseTo(
      1.1,
    );
  });

  it.each([
    [{ F1: 1, F5: 0.01 }, 'not-declared'],
    [{ F2: 1, F3: 1 }, 'invalid-input'],
    [{ F1: -1 }, 'invalid-input'],
    [{ 'F2/3': 1 }, 'invalid-input'],
    [{ F1: NaN }, 'invalid-input'],
    [{ F1: 1, f1: 2 }, 'invalid-input'],
    [{ F1: 0 }, 'missing-input'],
  ])('refuses %o', (loads, code) => expect(refusal(() => check(issue, loads)).code).toBe(code));

  it('refuses forces that the ETA calls exclusive, and those that no rule combines', () => {
    const conditions = [condition('exclusive-forces', { scope: { forces: ['F2', 'F3'] } })];
    const linear = madeUp(tens(), { conditions, formulas: [rule('combination', 'F2/R2 + F3/R3')] });
    expect(refusal(() => check(linear, { F2: 1, F3: 1 })).code).toBe('invalid-input');
    expect(refusal(() => check(linear, { F1: 1, F2: 1 })).code).toBe('missing-rule');
  });

  it('mixes the values of two patterns only where the fullest carries all', () => {
    const rows = [
      design('10', { pattern: 'A', nailing: '8+5' }),
      design('10', { force: 'F2', pattern: 'B', nailing: '14+5' }),
    ];
    const loads = { F1: 6, F2: 5 };
    expect(refusal(() => check(madeUp(rows, { formulas }), loads)).code).toBe('not-declared');
    const allowed = madeUp(rows, { formulas, conditions: [condition('fullest-pattern')] });
    expect(check(allowed, loads)).toMatchObject({ ok: true, configuration: { nailing: '14+5' } });
  });

  it('adds the uplift of an eccentric lateral load on two brackets', () => {
    const added = rule('added-load', 'F4_5*(e/b)', { brackets: [2] }, 'F1');
    const eccentric = madeUp([...tens(), ...tens({ brackets: 1 })], { formulas: [...formulas, added] });
    const at = (loads, inputs, brackets = 2) => check(eccentric, loads, { brackets, inputs }).utilisation;
    expect(at({ F4: 4 }, { e: 50, b: 100 })).toBeCloseTo(0.2 + 0.4);
    expect(at({ F1: 1, F4: 4 }, { e: 50, b: 100 })).toBeCloseTo(0.3 + 0.4);
    expect([at({ F4: 4 }, { e: 0 }), at({ F4: 4 }, {}, 1)]).toEqual([0.4, 0.4]);
    expect(refusal(() => at({ F4: 4 }, {})).choices).toEqual(['e', 'b']);
    expect(refusal(() => at({ F4: 4 }, { e: 5, b: 0 })).code).toBe('out-of-range');
  });
});

describe('the working of a check', () => {
  const added = { ...rule('added-load', 'F4_5*e/b'), symbol: 'F1' };
  const issue = madeUp(tens(), { formulas: [formulas[2], added] });
  const { steps } = check(issue, { F1: 0.5, F4: 2 }, { inputs: { e: 50, b: 100 } });

  it('traces a load back to the one that was given', () => {
    expect(steps.find(({ symbol }) => symbol === 'F1')).toMatchObject({ numbers: '0.5 + 1', result: 1.5 });
  });

  it('makes up no resistance for a force that does not act', () => {
    expect(steps.at(-1).numbers).toBe('sqrt((1.5/10 + 2/10)^2 + 0^2)');
  });
});

describe('bolt loads', () => {
  const factor = (force, expression) =>
    record({
      product: 'X',
      brackets: 2,
      pattern: null,
      force,
      action: 'axial',
      bolt: null,
      expression,
      unit: '1',
    });
  const boltFactors = [factor('F1', '0.5'), factor('F4', 'e/20')];
  const issue = madeUp([...tens(), ...tens({ connection: 'beam-rigid' })], { formulas, boltFactors });
  const bolts = (query) =>
    check(issue, { F1: 3, F4: 2 }, query).bolts.map(({ load, reason }) => load ?? reason);

  it('are the factors times the loads, in a bolted connection only', () => {
    expect(bolts({ connection: 'beam-rigid', inputs: { e: 50 } })).toEqual([1.5, 5]);
    expect(bolts({ connection: 'beam-rigid' })).toEqual([1.5, 'needs e']);
    expect(bolts({ connection: 'beam-beam' })).toEqual([]);
  });

  it('are given where the table names no connection', () => {
    const result = check(madeUp(tens({ connection: null }), { formulas, boltFactors }), { F1: 3 });
    expect(result.bolts).toMatchObject([{ force: 'F1', load: 1.5 }]);
    expect(result.warnings.join()).toContain('does not cover the bolts');
  });
});

describe('selection', () => {
  const issue = madeUp([
    design('9', { product: 'Many', pattern: 'full', nailing: '8+10' }),
    design('6', { product: 'Few', pattern: 'partial', nailing: '4+6' }),
    design('4', { product: 'Weak' }),
    design('500/f', { product: 'Single', brackets: 1 }),
    design(null, { product: 'Lost' }),
    design('9', { product: 'Sideways', force: 'F2' }),
    design('9', { product: 'Spread', unit: 'kN/m' }),
  ]);
  const query = { loads: { F1: 5 }, duration: 'M' };

  it('puts fewest fasteners first, and accounts for all the others', () => {
    const result = select(issue, query);
    expect(result.matches).toMatchObject([
      { product: 'Few', fasteners: 20 },
      { product: 'Many', fasteners: 36 },
    ]);
    expect(result).toMatchObject({ tooWeak: 1, withoutCapacity: 1 });
    expect(result.unjudged.map(({ reason, products }) => [...products, reason])).toEqual([
      ['Single', 'needs f'],
      ['Lost', 'a value is withheld'],
      ['Spread', 'its capacity is not a force in kN'],
    ]);
  });

  it('filters', () => {
    const products = (filter) =>
      select([issue], { ...query, inputs: { f: 10 }, ...filter }).matches.map(({ product }) => product);
    expect([products({ brackets: 1 }), products({ product: 'man' }), products({ nailing: '4+6' })]).toEqual([
      ['Single'],
      ['Many'],
      ['Few'],
    ]);
  });
});
