import { describe, expect, test } from 'vitest';
import { addNeedlessCorrections } from '../../../extract/check/needless-corrections.ts';
import { column, damaged, settled } from './columns.ts';

const CAPACITY = 'A1:beam-beam:2x:CNA4.0x40:F2:S';
const FINDING = `duration-series:${CAPACITY}`;
const WHY = { reason: 'The digits are swapped.', evidence: 'Page 3 of the original.' };

const withShortTerm = (printed: number, corrections: object, keys = {}) =>
  settled([column([0.6, 0.7, 0.8, printed, 1.1], { forces: ['F2', 'F3'], ...keys })], { corrections });
const corrected = (printed: number, entry = {}, keys = {}) =>
  withShortTerm(
    printed,
    { corrections: [{ capacity: CAPACITY, printed: '9', reading: 0.9, ...WHY, ...entry }] },
    keys,
  );
const acknowledged = (printed: number, id = FINDING) =>
  withShortTerm(printed, { acknowledgements: [{ reason: 'So in the original.', findings: { [id]: '9' } }] });
const statesOf = ({ findings }: any) => findings.map(({ rule, state }: any) => `${rule} ${state}`);

function judgedAgain(result: any, corrections: any[]) {
  addNeedlessCorrections(result, corrections, result.capacities);
  return result.findings.map(({ rule }: any) => rule);
}

test('a correction serves every capacity of its cell, and keeps the printed text beside it', () => {
  const result = corrected(9);
  const expected = { status: 'repaired', value: 0.9, printed: '9', correction: WHY, source: { raw: '9' } };
  expect(result.capacities.slice(6, 8)).toMatchObject([expected, expected]);
  expect(statesOf(result)).toEqual(['corrected-cell settled']);
});

test('a correction frees the cell that was withheld together with its own', () => {
  const columns = [column([13.6], { fastener: 'CNA4.0x35' }), column([9.3])];
  const corrections = [{ capacity: columns[0]![0].id, printed: '13.6', reading: 8.6, ...WHY }];
  expect(settled(columns, { corrections: { corrections } }).statuses).toEqual(['repaired', 'read']);
});

test('a correction may vouch for a disputed value as it is printed', () => {
  const pairs = [
    [4.66, 2.33],
    [3.5, 2.33],
    [7.45, 3.72],
  ].flatMap(([two, one], index) => [
    column([two], { product: `A${index}` }),
    column([one], { product: `A${index}`, brackets: 1 }),
  ]);
  const corrections = [{ capacity: pairs[2]![0].id, printed: '3.5', reading: 3.5, ...WHY }];
  expect(settled(pairs, { corrections: { corrections } }).capacities[2]).toMatchObject({
    status: 'repaired',
    value: 3.5,
  });
});

test('a correction survives the renumbering of its table', () => {
  expect(corrected(9, {}, { table: 'D1-7' }).capacities[6].value).toBe(0.9);
});

test('a correction is never applied to other text', () => {
  const result = corrected(7);
  expect(result.capacities[6].value).toBeNull();
  expect(statesOf(result)).toEqual(['stale-correction open', 'duration-series open']);
});

test('a correction of a capacity that is gone is stale', () => {
  expect(statesOf(corrected(0.9, { capacity: 'A9:F1' }))).toEqual(['stale-correction open']);
});

test('a correction that changes nothing is needless, which only a second judging tells', () => {
  const result = corrected(0.9, { printed: '0.9' });
  expect(statesOf(result)).toEqual(['corrected-cell settled']);
  expect(judgedAgain(result, [{ capacity: CAPACITY, printed: '0.9' }])).toContain('needless-correction');
  expect(judgedAgain(corrected(9), [{ capacity: CAPACITY, printed: '9' }])).toEqual(['corrected-cell']);
});

test.each(['0,9', '0.9*x', '-1', 'null'])('the reading %s is refused', (reading) => {
  const result = corrected(9, { reading });
  expect(result.capacities[6].expression).toBeNull();
  expect(statesOf(result)).toContain('invalid-correction open');
});

test('a correction that the series contradicts is served, with a finding to look at', () => {
  const result = corrected(9, { reading: 1.9 });
  expect(result.capacities[6].value).toBe(1.9);
  expect(statesOf(result)).toEqual(['corrected-cell settled', 'correction-contradicted open']);
});

test('acknowledging a disputed value does not serve it', () => {
  const { capacities, findings } = acknowledged(9);
  expect(capacities[6]).toMatchObject({ status: 'disputed', value: null, findings: [FINDING] });
  expect(findings).toMatchObject([{ state: 'acknowledged', note: 'So in the original.' }]);
});

test('an acknowledgement does not cover a number that has changed', () => {
  expect(statesOf(acknowledged(7))).toEqual(['duration-series open', 'stale-acknowledgement open']);
});

test('an acknowledgement of a finding that is gone is stale', () => {
  expect(statesOf(acknowledged(0.9))).toEqual(['stale-acknowledgement open']);
});

test('recipe entries that match nothing or change nothing are reported', () => {
  const [needed, needless, stale] = ['a', 'b', 'c'].map((contains) => ({
    annex: 'D1',
    contains,
    reason: 'Lost.',
  }));
  const { findings } = settled([], {
    recipe: { formatVersion: 1, tables: [needed, needless, stale] },
    recipeUse: new Map([[needed, 'needed'], [needless, 'needless']]), // prettier-ignore
  });
  expect(findings.map(({ id }: any) => id)).toEqual([
    'needless-recipe:tables:D1:b',
    'stale-recipe:tables:D1:c',
  ]);
});

test('a correction is needless where the series of another pattern already settles the cell', () => {
  const values = [5, 5.8, 6.7, 7.5, 9.2];
  const own = column(values.with(3, damaged('ghost row', '7,6 7,5', 7.6, 7.5) as any), { pattern: 'A1:few' });
  const twin = column(values, { pattern: 'A1:many' });
  const corrections = [{ capacity: own[3].id, printed: '7,6 7,5', reading: 7.5, ...WHY }];
  const rulesOf = (columns: any[][]) =>
    judgedAgain(settled(columns, { corrections: { corrections } }), corrections);
  expect(rulesOf([own])).not.toContain('needless-correction');
  expect(rulesOf([own, twin])).toContain('needless-correction');
});

describe('a correction that refers to another force', () => {
  function sideways(...lifts: (number | string)[]) {
    const [lost] = column(['null'], { forces: ['F4'] });
    const fasteners = ['CNA4.0x40', 'CNA4.0x60'];
    const drafts = fasteners.map((fastener) => ({
      ...column([1], { forces: ['F4'], fastener })[0],
      cell: lost.cell,
    }));
    const corrections = [{ capacity: lost.id, printed: 'null', reading: 'min(4, R1/2*b/e)', ...WHY }];
    const columns = lifts.map((lift, index) => column([lift], { fastener: fasteners[index] }));
    const { capacities } = settled([drafts, ...columns], { corrections: { corrections } });
    return capacities.slice(0, 2).map(({ expression }: any) => expression);
  }

  test('takes for each capacity the value with its own keys', () => {
    expect(sideways(3, 5)).toEqual(['min(4, 3/2*b/e)', 'min(4, 5/2*b/e)']);
  });

  test('serves nothing where that value is missing or withheld', () => {
    expect(sideways(3)).toEqual(['min(4, 3/2*b/e)', null]);
    expect(sideways(9, 5)).toEqual([null, null]);
  });
});
