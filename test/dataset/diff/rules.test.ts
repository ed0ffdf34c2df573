import { describe, expect, it } from 'vitest';
import { at, capacity, changesBetween, condition, formula, product } from './made-up-issue.ts';

describe('conditions', () => {
  const range = (max, scope = {}) => condition('input-range', { input: 'e', max, unit: 'mm', scope });
  const twoTables = (first, second) => [
    capacity('4', { table: first }),
    capacity('5', { table: second, force: 'F2' }),
  ];

  it('are the same when the table that they name is renumbered', () => {
    const old = { capacities: twoTables('D1-1', 'D1-2'), conditions: [range(100, { tables: ['D1-2'] })] };
    const now = { capacities: twoTables('D1-2', 'D1-3'), conditions: [range(100, { tables: ['D1-3'] })] };
    expect(changesBetween(old, now)).toEqual([]);
  });

  it('differ when the same table number comes to hold other capacities', () => {
    const conditions = [range(100, { tables: ['D1-2'] })];
    const changes = changesBetween(
      { capacities: twoTables('D1-1', 'D1-2'), conditions },
      { capacities: twoTables('D1-2', 'D1-3'), conditions },
    );
    expect(changes.map(({ kind, direction, subject }) => [kind, direction, /F\d/.exec(subject)![0]])).toEqual(
      [
        ['added', 'lower', 'F1'],
        ['removed', 'higher', 'F2'],
      ],
    );
  });

  it.each([
    ['a range narrows', [range(100)], [range(80)], true],
    ['a range widens', [range(80)], [range(100)], false],
    ['a restriction is added', [], [condition('round-hole-only')], true],
    ['a restriction is removed', [condition('round-hole-only')], [], false],
    ['a permission is removed', [condition('half-of-pair')], [], true],
    [
      'a load duration is dropped',
      [condition('durations-only', { durations: ['S', 'I'] })],
      [condition('durations-only', { durations: ['I'] })],
      true,
    ],
  ])('say whether it is a reduction when %s', (_, old, now, reduces) => {
    expect(changesBetween({ conditions: old }, { conditions: now })).toMatchObject([
      { entity: 'condition', reduces },
    ]);
  });

  it('are not taken as lifted where the words that the recipe quotes have changed', () => {
    const quoted = { ...range(100), source: at(20, 'up to  100 mm') };
    const findings = [{ id: 'stale-recipe:conditions:D1:up to 100 mm', rule: 'stale-recipe' }];
    expect(changesBetween({ conditions: [quoted] }, { findings })).toMatchObject([
      { kind: 'removed', cause: 'unknown', reduces: true },
    ]);
  });

  it('reduce nothing when they come with a new product', () => {
    const changes = changesBetween(
      {},
      {
        products: [product(), product({ name: 'XB2' })],
        capacities: [capacity('4'), capacity('6', { product: 'XB2' })],
        conditions: [range(50, { products: ['XB2'] })],
      },
    );
    expect(changes.map(({ entity }) => entity)).toEqual(['product', 'condition', 'capacity']);
    expect(changes.filter(({ reduces }) => reduces)).toEqual([]);
  });
});

describe('formulas', () => {
  const compare = (old, now) => changesBetween({ formulas: old }, { formulas: now });

  it('compares density rules over the densities that the ETA covers', () => {
    const [linear, squared] = ['min(rho_k/350, 1)', 'min((rho_k/350)^2, 1)'].map((text) =>
      formula('density', text),
    );
    // 290/350 is 0.8286.
    expect(compare([linear], [squared])).toMatchObject([
      { direction: 'lower', percent: -17.14, reduces: true },
    ]);
  });

  it('takes a higher utilisation for a reduction', () => {
    const [old, now] = ['F1/R1', '1.1*F1/R1'].map((text) => formula('combination', text));
    expect(compare([old], [now])).toMatchObject([{ direction: 'higher', percent: 10, reduces: true }]);
  });

  it('ignores a new reference and the order of terms', () => {
    const old = formula('combination', 'F1/R1 + F4/R4', { id: 'B.9', reference: 'B.9' });
    expect(
      compare([old], [formula('combination', 'F4/R4 + F1/R1', { id: 'B.10', reference: 'B.10' })]),
    ).toEqual([]);
  });

  it("compares a product's new rule with the general one that it replaces", () => {
    const [general, own] = [
      formula('density', '1'),
      formula('density', '0.9', { scope: { products: ['XB1'] } }),
    ];
    expect(compare([general], [general, own])).toMatchObject([
      { kind: 'changed', percent: -10, products: ['XB1'] },
    ]);
  });
});

describe('factors', () => {
  it('follows a duration factor to its renumbered table', () => {
    const side = (table, factor) => ({
      capacities: [capacity('4', { table, duration: 'M' })],
      durationFactors: [
        {
          table,
          forces: ['F1'],
          fastener: null,
          variant: [],
          from: 'M',
          to: 'P',
          factor,
          status: 'read',
          source: at(9),
        },
      ],
    });
    expect(changesBetween(side('D1-1', 0.75), side('D1-2', 0.75))).toEqual([]);
    expect(changesBetween(side('D1-1', 0.75), side('D1-2', 0.6))).toMatchObject([
      { entity: 'duration-factor', percent: -20, reduces: true },
    ]);
  });

  it('takes a higher load on a bolt, and a softer connection, for reductions', () => {
    const keys = { product: 'XB1', brackets: 1, pattern: null, force: 'F1', status: 'read', source: at(9) };
    const side = (expression, value) => ({
      boltFactors: [{ ...keys, action: 'axial', bolt: null, variant: [], unit: '1', expression }],
      slipModuli: [{ ...keys, value }],
    });
    expect(changesBetween(side('2', 4), side('3', 3))).toMatchObject([
      { entity: 'bolt-factor', direction: 'higher', percent: 50, reduces: true },
      { entity: 'slip-modulus', direction: 'lower', percent: -25, reduces: true },
    ]);
  });

  it('reports a coefficient for the one product that it changed for', () => {
    const k = (products, value) => ({
      symbol: 'k_1',
      products,
      brackets: null,
      at: {},
      value,
      unit: null,
      status: 'read',
      source: at(9),
    });
    const changes = changesBetween(
      { coefficients: [k(['XB1', 'XB2'], 2)] },
      { coefficients: [k(['XB1'], 2), k(['XB2'], 1)] },
    );
    expect(changes).toMatchObject([{ entity: 'coefficient', products: ['XB2'], percent: -50 }]);
  });
});
