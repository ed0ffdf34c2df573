import { describe, expect, it } from 'vitest';
import { capacity, select, verify } from '../../../dataset/evaluate/index.ts';
import { condition, madeUp, refusal, row, rule } from './made-up.ts';

const acting = (force, direction, keys = {}, value = '10') =>
  row(value, { basis: 'design', force, direction, ...keys });
const check = (issue, loads, query = {}) => verify(issue, { product: 'X', duration: 'M', loads, ...query });
const directions = { F1: 'up', F2: 'along', F3: 'along', F4: 'across', F5: 'across' };
const formulas = ['(F1/R1)^2 + (F2_3/R2_3)^2', 'F1/R1 + F4_5/R4_5'].map((expression) => ({
  ...rule('combination', expression),
  directions,
}));

describe('the rule for combined loads', () => {
  const withF2 = (direction) => madeUp([acting('F1', 'up'), acting('F2', direction)], { formulas });

  it.each([
    ['along', 0.72],
    ['along-bend', 0.72],
    ['towards', 1.2],
  ])('goes by the direction of an F2 that acts %s', (direction, utilisation) => {
    expect(check(withF2(direction), { F1: 6, F2: 6 }).utilisation).toBeCloseTo(utilisation);
  });

  it('goes by number where there is no direction, and says so', () => {
    const { utilisation, warnings } = check(withF2(undefined), { F1: 6, F2: 6 });
    expect(utilisation).toBeCloseTo(0.72);
    expect(warnings.join()).toContain('no direction for F2');
  });

  it('is refused for opposite forces, and for a direction that no term has', () => {
    expect(refusal(() => check(withF2('down'), { F1: 1, F2: 1 })).message).toContain('opposite');
    expect(refusal(() => check(withF2('normal'), { F1: 1, F2: 1 })).code).toBe('missing-rule');
  });
});

describe('the load ratio', () => {
  it.each([
    ['F1/R1 + F2/R2', 0.7],
    ['(F1/R1)^2 + (F2/R2)^2', 0.5],
    // With m for its inverse: 0.09 m² + 0.4 m = 1.
    ['(F1/R1)^2 + F2/R2', 0.18 / (Math.sqrt(0.16 + 0.36) - 0.4)],
    ['max(F1/R1, F2/R2)', 0.4],
  ])('of %s is what the loads may be divided by', (expression, ratio) => {
    const issue = madeUp([acting('F1', 'up'), acting('F2', 'along')], {
      formulas: [rule('combination', expression)],
    });
    expect(check(issue, { F1: 3, F2: 4 }).loadRatio).toBeCloseTo(ratio, 9);
  });
});

describe('a load that is named by its direction', () => {
  const issue = madeUp([acting('F2', 'along'), acting('F3', 'along', {}, '5'), acting('F4', 'towards')]);

  it('takes the weaker of the two senses along a member', () => {
    expect(check(issue, { along: 4 })).toMatchObject({ loadRatio: 0.8, forces: [{ force: 'F3' }] });
  });

  it.each(['away', 'across', 'up'])('finds no capacity %s in one that resists only towards', (name) => {
    expect(refusal(() => check(issue, { [name]: 1 })).code).toBe('not-declared');
  });
});

describe('a selection', () => {
  const issue = madeUp([
    acting('F1', 'up', { product: 'Purlin' }),
    acting('F1', 'up', { product: 'Rafter' }, '20'),
    acting('F1', 'down', { product: 'Stair' }),
    acting('F2', 'up', { product: 'Stair' }),
    acting('F1', undefined, { product: 'Unstated' }),
  ]);
  const found = (loads, query = {}) => select(issue, { duration: 'M', loads, ...query });
  const products = (...args) => found(...args).matches.map(({ product }) => product);

  it('keeps to one meaning of a force, and accounts for the others', () => {
    expect(products({ F1: 1 })).toEqual(['Rafter', 'Purlin']);
    expect(found({ F1: 1 })).toMatchObject({
      loads: [{ name: 'F1', direction: 'up' }],
      otherDirection: 1,
      unjudged: [{ products: ['Unstated'] }],
    });
    expect(products({ F1: 1 }, { product: 'Unstated' })).toEqual(['Unstated']);
  });

  it('finds a direction under any number', () => {
    expect(products({ up: 1 })).toEqual(['Rafter', 'Purlin', 'Stair']);
    expect(products({ down: 1 })).toEqual(['Stair']);
  });

  it('ranks by load ratio, not by the left side of unlike inequalities', () => {
    const rows = ['Squares', 'Linear'].flatMap((product, at) =>
      ['F1', 'F2'].map((force) => acting(force, undefined, { product }, at ? '16' : '10')),
    );
    const rules = [
      rule('combination', '(F1/R1)^2 + (F2/R2)^2'),
      rule('combination', 'F1/R1 + F2/R2', { products: ['Linear'] }),
    ];
    const { matches } = select(madeUp(rows, { formulas: rules }), { duration: 'M', loads: { F1: 4, F2: 4 } });
    expect(matches.map(({ product, utilisation }) => [product, utilisation.toFixed(2)])).toEqual([
      ['Linear', '0.50'],
      ['Squares', '0.32'],
    ]);
  });
});

describe('half of a pair', () => {
  const half = (force, scope) => {
    const issue = madeUp([acting('F1', 'up'), acting('F4', 'across')], {
      conditions: [condition('half-of-pair', { scope })],
    });
    return () => capacity(issue, { product: 'X', force, brackets: 1, variant: ['rotation-prevented'] }).Rd;
  };

  it('holds for a force across the member only where the ETA names it', () => {
    expect([half('F1', {})(), half('F4', { forces: ['F4'] })()]).toEqual([5, 5]);
    expect(refusal(half('F4', {})).code).toBe('not-declared');
  });
});
