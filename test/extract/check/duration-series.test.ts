import { describe, expect, test } from 'vitest';
import { column, damaged, settled } from './columns.ts';

const valuesOf = (...columns: any[][]) => settled(columns).capacities.map(({ value }: any) => value);

describe('a series over the load durations', () => {
  test.each([
    ['follows k_mod', [3.2, 3.7, 4.3, 4.8, 5.9]],
    ['stays level', [8.1, 8.1, 8.1, 8.1, 8.1]],
    ['follows the root of k_mod', [7, 7.56, 8.09, 8.58, 9.48]],
    ['is part timber and part steel', [2.2, 2.4, 2.7, 2.9, 3.3]],
    ['is rounded loosely', [1.3, 1.5, 1.7, 2.1, 2.5]],
  ])('is verified if it %s', (_, values) => {
    expect(settled([column(values)]).statuses).toEqual(Array(5).fill('verified'));
  });

  test('loses only its odd cell, with the expected value as a hint', () => {
    const { capacities, findings } = settled([column([0.6, 0.7, 0.8, 9, 1.1])]);
    expect(capacities.map(({ value }: any) => value)).toEqual([0.6, 0.7, 0.8, null, 1.1]);
    expect(capacities[3]).toMatchObject({
      status: 'disputed',
      expression: null,
      printed: '9',
      expected: '0.9',
    });
    expect(findings).toMatchObject([
      {
        id: 'duration-series:A1:beam-beam:2x:CNA4.0x40:F1:S',
        severity: 'contradiction',
        unsafe: true,
        state: 'open',
      },
    ]);
  });

  test('says when a misprint is on the safe side', () => {
    expect(settled([column([8.2, 9.2, 7.9, 11.2, 13.3])]).findings).toMatchObject([
      { expected: '10.2', unsafe: false },
    ]);
  });

  test('serves the value after a change of failure mode, unconfirmed', () => {
    const { statuses } = settled([column([11.5, 13.4, 15.4, 17.3, 19.1])]);
    expect(statuses).toEqual(['verified', 'verified', 'verified', 'verified', 'read']);
  });

  test('does not take a change in a level figure for rounding', () => {
    const { statuses } = settled([column([40, 42, 40, 40, 40].map((figure) => `${figure}/(f + 14)`))]);
    expect(statuses).toEqual(['verified', 'disputed', 'verified', 'verified', 'verified']);
  });

  test('finds a misprinted lever arm', () => {
    const cells = ['15/(f + 43.5)', '18/(f + 43.5)', '21/(f + 46.5)', '23/(f + 43.5)', '29/(f + 43.5)'];
    expect(settled([column(cells)]).capacities[2]).toMatchObject({
      status: 'disputed',
      expected: '21/(f + 43.5)',
    });
  });

  test('is an oddity if another series has the same break, and a contradiction if none has', () => {
    const [narrow, wide] = [[4.4, 4.6, 4.6, 4.6, 6], [5.9, 6.1, 6.1, 6.1, 8]]; // prettier-ignore
    const together = settled([column(narrow), column(wide, { product: 'A2' })]);
    expect(together.capacities.map(({ value }: any) => value)).toEqual([...narrow, ...wide]);
    expect(together.findings.map(({ severity }: any) => severity)).toEqual(['oddity', 'oddity']);
    expect(valuesOf(column(narrow))).toEqual([4.4, 4.6, 4.6, 4.6, null]);
  });

  test('never falls, however often that is printed', () => {
    const values = [4.8, 5.4, 5.7, 7.1, 6.7];
    const served = [4.8, 5.4, 5.7, null, 6.7];
    expect(valuesOf(column(values), column(values, { product: 'A2' }))).toEqual([...served, ...served]);
  });

  test('loses both of two cells that cannot both be right', () => {
    expect(valuesOf(column([10.4, 117]))).toEqual([null, null]);
  });

  test('loses a cell that lacks a failure mode of the durations around it', () => {
    const cells = [24, 28, 32, 36, 44].map((figure) => `min(${figure}/(f + 40), 25/(f + 13))`);
    const { statuses } = settled([column(cells.with(2, '25/(f + 13)'))]);
    expect(statuses).toEqual(['verified', 'verified', 'disputed', 'verified', 'verified']);
  });
});

describe('a value does not confirm itself', () => {
  test('through R2 = R3', () => {
    expect(settled([column([4.2], { forces: ['F2', 'F3'] })]).statuses).toEqual(['read', 'read']);
  });

  test('through a cell that is merged over the durations', () => {
    const drafts = column([1.4, 1.4, 1.4, 1.4, 1.4]);
    expect(settled([drafts.map((draft) => ({ ...draft, cell: drafts[0].cell }))]).statuses).toEqual(
      Array(5).fill('read'),
    );
  });
});

describe('a damaged figure', () => {
  test('is repaired when the series confirms one reading', () => {
    const { capacities, findings } = settled([
      column([damaged('lost comma', '45', 4.5, 45), 5.3, 6.1, 6.8, 8.3]),
    ]);
    expect(capacities[0]).toMatchObject({ value: 4.5, status: 'repaired', confirmedBy: ['duration-series'] });
    expect(findings).toMatchObject([{ rule: 'damaged-cell', state: 'settled', printed: '45' }]);
  });

  test('is read together with the other damaged figures of its series', () => {
    const cells = [
      damaged('ghost row', '', 4, 1.2),
      damaged('ghost row', '', 0.4, 1.4),
      1.6,
      damaged('ghost row', '', 1, 1.8),
      2.2,
    ];
    expect(valuesOf(column(cells))).toEqual([1.2, 1.4, 1.6, 1.8, 2.2]);
  });

  test('stays unreadable if no reading fits, though the series says what it must be', () => {
    const { capacities } = settled([column([2, 2.3, 2.6, 3, damaged('ghost row', '27 3,1', 2.7, 3.1)])]);
    expect(capacities[4]).toMatchObject({ status: 'unreadable', value: null, expression: null });
  });

  test('is not confirmed by others that are misread in the same way', () => {
    const ghost = () => damaged('ghost row', '1.9 0,1', 1.9, 0.1);
    expect(valuesOf(column([ghost(), ghost(), ghost(), ghost(), 6.1]))).toEqual([
      null,
      null,
      null,
      null,
      6.1,
    ]);
  });

  test('is not taken for a change of failure mode when it may have slipped from the row above', () => {
    expect(valuesOf(column([3.6, 4.2, 4.8, 5.4, damaged('shifted cell', '5,4', 5.4)]))[4]).toBeNull();
  });

  test('stays unreadable if no relation applies', () => {
    expect(settled([column([damaged('lost comma', '45', 4.5)])]).statuses).toEqual(['unreadable']);
  });

  test('stays unreadable if the upper half of another digit would look the same and fit as well', () => {
    const withCopies = (raw: string) =>
      valuesOf(column([1.9, 2.2, 2.5, damaged('ghost row', raw, 2.9, 2), 3.5]))[3];
    expect(withCopies('2.9 2,0')).toBeNull();
    expect(withCopies('2.0 2,9')).toBe(2.9);
  });

  test('is settled by a twin series where its own fits two readings', () => {
    const cells = [5, 5.8, 6.7, damaged('ghost row', '7,6 7,5', 7.6, 7.5), 9.2];
    expect(valuesOf(column(cells))[3]).toBeNull();
    expect(valuesOf(column(cells), column([5, 5.8, 6.7, 7.5, 9.2], { connection: 'post-beam' }))[3]).toBe(
      7.5,
    );
  });
});
