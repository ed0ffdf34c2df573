import { describe, expect, test } from 'vitest';
import { rewrite } from '../../../schema/expression/tree.ts';
import { column, damaged, servedAt, settled } from './columns.ts';

/** A formula in which one figure is in doubt. */
function withDoubt(formula: string, value: number, repair: string) {
  const reading = rewrite(column([formula])[0]!.cell.reading, (node: any) =>
    node.value === value ? { ...node, doubt: { repair, readings: [value] } } : undefined,
  );
  return { raw: formula, reading };
}

describe('a damaged figure', () => {
  test('is not served because its pieces meet, if it breaks a level series', () => {
    const pieces = (limit: number, near: number, far: number) =>
      `cases(f <= ${limit}, ${near}/(f + 58), f > ${limit}, ${far}/(f + 14))`;
    const served = (far: number) => {
      const doubtful = withDoubt(pieces(10, 114, far), far, 'split cell');
      const cells = [pieces(17, 97, 40), doubtful, pieces(6, 130, 40), pieces(3, 146, 40), '40/(f + 14)'];
      return servedAt(settled([column(cells)]).capacities[1], { f: 26 });
    };
    expect([served(40), served(42)]).toEqual([1, null]);
  });

  test('gets none of the slack of a legible one', () => {
    const medium = (value: number) =>
      settled([column([7.7, 9, damaged('ghost row', `0.3 ${value}`, 0.3, value), 11.6, 14.1])]).capacities[2];
    expect([medium(10.3).value, medium(10.5).value]).toEqual([10.3, null]);
  });

  test('is unreadable, not disputed, where both of its halves are misread alike', () => {
    const ghost = { raw: '1.0\n1,0', reading: column([1])[0]!.cell.reading };
    expect(settled([column([1.2, 1.4, 1.6, ghost, 2.2])]).statuses[3]).toBe('unreadable');
  });
});

describe('a legible figure', () => {
  test.each([
    [[10.8, 12.9, 14.4, 16.2, 19.8], 1, '12.6'],
    [[6.2, 7.2, 8.2, 9.2, 11.5], 4, '11.3'],
  ])('is disputed if it stands above the law of the other four: %j', (values, index, expected) => {
    const { capacities } = settled([column(values)]);
    expect(capacities.filter(({ value }: any) => value === null)).toEqual([capacities[index]]);
    expect(capacities[index]).toMatchObject({ status: 'disputed', expected });
  });

  test('is served unverified if its series outruns k_mod', () => {
    const { statuses, findings } = settled([column([1.9, 2.2, 2.6, 3, 3.8])]);
    expect(statuses).toEqual(['verified', 'verified', 'verified', 'verified', 'read']);
    expect(findings).toMatchObject([{ severity: 'oddity', unsafe: true }]);
  });
});

test('one column above half of its pair is not verified, in a table whose other column is half', () => {
  const long = { fastener: 'CNA4.0x50' };
  const { statuses } = settled([
    column([14.2, 16.5, 18.9, 21.3, 26], { brackets: 1, ...long }),
    column([26.8, 31.3, 35.8, 40.2, 49.2], long),
    column([11.7, 13.7, 15.6, 17.6, 21.5], { brackets: 1 }),
    column([23.4, 27.3, 31.2, 35.1, 42.9]),
    column([11.7, 13.7, 15.6, 17.6, 21.5], { brackets: 1, fastener: 'CNA4.0x35' }),
    column([23.4, 27.3, 31.2, 35.1, 42.9], { fastener: 'CNA4.0x35' }),
  ]);
  expect(statuses).toEqual([...Array(5).fill('read'), ...Array(25).fill('verified')]);
});

test('a piece that lies well above both of its neighbours is withheld, though it is printed again', () => {
  const cell = (near: number, far: number) =>
    `cases(e <= 110, ${near}/e, and(e > 110, e <= 335), 245/(e - 32.5), e > 335, ${far}/(e - 85))`;
  const [, capacity] = settled([column([cell(249, 134), cell(280, 151)])]).capacities;
  expect([100, 200, 387].map((e) => servedAt(capacity, { e }))).toEqual([2.8, null, 0.5]);
});

test('a list that has lost a term which holds everywhere is withheld outright', () => {
  const cells = [1.2, 1.4, 1.6, 8.1, 2.2].map((figure) => `cases(true, ${figure}*b/e, e < 41, 7/(41 - e))`);
  expect(settled([column(cells)]).capacities[3]).toMatchObject({ status: 'disputed', expression: null });
});
