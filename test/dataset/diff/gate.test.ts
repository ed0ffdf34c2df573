import { describe, expect, it } from 'vitest';
import {
  at,
  capacity,
  changesBetween,
  condition,
  finding,
  formula,
  product,
  unreadable,
} from './made-up-issue.ts';

const reductions = (old, now) => changesBetween(old, now).filter(({ reduces }) => reduces);
const two = { products: [product(), product({ name: 'XB2', annex: 'D2' })] };

describe('text that nobody has reviewed', () => {
  const note = (fields = {}) => finding('unreviewed', 'bcdfghjklmnp', fields);

  it.each([
    ['is new', [], [note()]],
    ['is reworded', [note({ printed: 'pnmlkjhgfdcb' })], [note()]],
    [
      'comes to stand under another product too',
      [note({ products: ['XB2'] })],
      [note({ products: ['XB1', 'XB2'] })],
    ],
    ['moves to the general part', [note({ products: ['XB1'] })], [note()]],
    ['is only acknowledged', [], [note({ state: 'acknowledged' })]],
    ["is a table's new words", [], [finding('unexplained', 'in lbf', { products: ['XB1'] })]],
  ])('is a possible reduction if it %s', (_, old, now) => {
    expect(reductions({ ...two, findings: old }, { ...two, findings: now })).toMatchObject([
      { entity: 'sentence', possible: true },
    ]);
  });

  it('is not blamed on the document if it is an equation that could not be read', () => {
    const ledger = [{ block: 'formula', annex: null, outcome: 'unreadable', line: 40 }];
    expect(reductions({}, { findings: [note()], ledger })).toMatchObject([
      { cause: 'unknown' },
      { cause: 'unknown' },
    ]);
  });

  it('is no change if it only moves to another page', () => {
    expect(changesBetween({ findings: [note()] }, { findings: [note({ sources: [at(90)] })] })).toEqual([]);
  });

  it('takes nothing from a design if it comes with a new product, or goes', () => {
    expect(reductions({}, { ...two, findings: [note({ products: ['XB2'] })] })).toEqual([]);
    expect(changesBetween({ findings: [note()] }, {})).toMatchObject([{ kind: 'removed', reduces: false }]);
  });

  it.each([
    ['formulas', formula('density', 'rho_k/350')],
    ['conditions', condition('input-range', { input: 'b', min: 40 })],
  ])('may be what one of the %s has become, which is then not called removed', (list, rule) => {
    const changes = changesBetween({ [list]: [rule] }, { findings: [note()] });
    expect(changes.find(({ old }) => old)).toMatchObject({ cause: 'unknown' });
  });
});

describe('a force', () => {
  const acting = (direction, value = '4') => ({
    capacities: [
      capacity(value, { direction }),
      capacity('2', { id: 'F2', force: 'F2', direction: 'along' }),
    ],
  });

  it('that acts another way reduces, however high its new value', () => {
    expect(reductions(acting('up'), acting('down', '9'))).toMatchObject([
      { old: { text: 'direction up' }, new: { text: 'direction down' }, cause: 'document' },
    ]);
  });

  it('whose direction only one issue states is a possible reduction', () => {
    expect(reductions(acting(undefined), acting('down'))).toMatchObject([
      { possible: true, cause: 'unknown' },
    ]);
  });

  it('may have lost a direction if it is stated more narrowly, and not if more vaguely', () => {
    expect(reductions(acting('across'), acting('towards'))).toMatchObject([{ possible: true }]);
    expect(changesBetween(acting('along'), acting('lateral'))).toEqual([]);
  });

  it('is not asked for its direction in data that has none', () => {
    expect(changesBetween({}, { capacities: [capacity('4', { direction: 'up' })] })).toEqual([]);
  });
});

describe('an added value', () => {
  const factor = {
    id: 'f',
    table: 'D1-1',
    from: 'M',
    to: 'S',
    factor: 1.1,
    variant: [],
    status: 'read',
    source: at(9),
  };

  // The old issue gave 4 for the kin, and by its rule 4, 2 or 4.4 for the added case.
  it.each([
    ['another failure', { variant: ['timber'] }, { variant: ['steel'] }, {}, '3.9', '4.1'],
    [
      'a longer nail',
      {},
      { fastener: 'CNA4.0x60' },
      { conditions: [condition('longer-fastener')] },
      '3.9',
      '4.1',
    ],
    ['one bracket', {}, { brackets: 1 }, { conditions: [condition('half-of-pair')] }, '1.9', '2.1'],
    ['a shorter load', { duration: 'M' }, { duration: 'S' }, { durationFactors: [factor] }, '4.3', '4.5'],
  ])('for %s reduces if the old issue gave more by a rule', (_, kin, keys, rules, low, high) => {
    const old = { ...rules, capacities: [capacity('4', kin)] };
    const adding = (value) => ({
      ...old,
      capacities: [...old.capacities, capacity(value, { id: 'new', ...keys })],
    });
    expect(reductions(old, adding(low))).toMatchObject([{ kind: 'added', possible: true }]);
    expect(reductions(old, adding(high))).toEqual([]);
  });

  it('does not reduce where the old issue gave nothing', () => {
    expect(
      reductions({}, { capacities: [capacity('4'), capacity('1', { id: 'new', brackets: 1 })] }),
    ).toEqual([]);
  });
});

describe('the gate also stops', () => {
  const boltFactor = { ...capacity('1.5'), action: 'axial', unit: '1' };
  const stainless = product({ stainlessVariants: [{ name: 'XB1S', aliases: [] }] });
  const unread = { block: 'table', annex: 'D1', table: null, outcome: 'not-extracted', page: 1, line: 8 };

  it.each([
    ['a new load on the bolts', {}, { boltFactors: [boltFactor] }],
    ['a new limit on density', { assessment: { density: { min: null, max: null } } }, {}],
    ['service classes that are no longer read', {}, { assessment: { serviceClasses: [] } }],
    ['a stainless version that has gone', { products: [stainless] }, {}],
    [
      'a higher print of which less is served',
      {},
      { capacities: [capacity('3', { status: 'partial', printed: '5' })] },
    ],
    [
      'a lower print that a repair undoes',
      {},
      { capacities: [capacity('4', { status: 'repaired', printed: '1' })] },
    ],
    ['a permission that has gone', { conditions: [condition('equivalent-fastener')] }, {}],
    ['a condition that has gone and may have allowed something', { conditions: [condition('other')] }, {}],
    [
      'a changed formula that gives no capacity',
      { formulas: [formula('part', 'b/2')] },
      { formulas: [formula('part', 'b/3')] },
    ],
    ['a new table that was not read', {}, { ledger: [unread] }],
    [
      'a changed cell that is unreadable in both',
      { capacities: [unreadable('5,?')] },
      { capacities: [unreadable('4,?')] },
    ],
  ])('at %s', (_, old, now) => {
    expect(reductions(old, now)).toHaveLength(1);
  });
});
