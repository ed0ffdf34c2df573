import { describe, expect, test } from 'vitest';
import { column, servedAt, settled } from './columns.ts';

const alone = (formula: string | number, keys = {}) => settled([column([formula], keys)]);
const rulesOf = ({ findings }: any) => findings.map(({ rule, severity }: any) => `${rule} ${severity}`);
const over = (capacity: any, levers: number[], b = 80) =>
  levers.map((x) => servedAt(capacity, { b, e: x, f: x, kmod: 0.8 }));

describe('a last piece that narrow timber takes to its pole', () => {
  const printed =
    'cases(e <= 65, 200/(85 - e), and(e > 65, e <= 1.44*b + 9), 10, e > 1.44*b + 9, (15*b - 785)/(e - 85))';
  const result = alone(printed);
  const [capacity] = result.capacities;

  test('has no value where it is negative over negative', () => {
    expect(over(capacity, [70, 75, 84, 85], 45)).toEqual([10, null, null, null]);
  });

  test('is held to the level piece just beyond the pole', () => {
    // As printed, (15·52,5 - 785)/0,1 = 25.
    expect(over(capacity, [85.1], 52.5)).toEqual([10]);
  });

  test('keeps its printed value elsewhere, its printed form and a finding', () => {
    expect(over(capacity, [45, 100, 215], 100)).toEqual([5, 10, 5.5]);
    expect(capacity).toMatchObject({ status: 'partial', printed });
    expect(result.findings).toMatchObject([{ rule: 'past-pole', unsafe: true, records: [capacity.id] }]);
  });

  test('is restrained in a corrected cell too', () => {
    const drafts = column(['null']);
    const correction = {
      capacity: drafts[0].id,
      printed: 'null',
      reading: printed,
      reason: 'x',
      evidence: 'y',
    };
    const { capacities } = settled([drafts], { corrections: { corrections: [correction] } });
    expect(over(capacities[0], [84], 45)).toEqual([null]);
  });

  test('is withheld near the pole where no level piece caps it', () => {
    expect(over(alone('(2*b - 100)/(e - 60)').capacities[0], [50, 61, 69, 70])).toEqual([
      null,
      null,
      null,
      6,
    ]);
  });
});

test('ranges that pick the higher term give the lower one', () => {
  const result = alone('cases(f <= 20, 8/f, f > 20, 19.2/(f + 28))');
  expect(over(result.capacities[0], [4, 100])).toEqual([0.6, 0.08]);
  expect(rulesOf(result)).toEqual(['swapped-ranges contradiction']);
  expect(rulesOf(alone('cases(f <= 20, 19.2/(f + 28), f > 20, 8/f)'))).toEqual([]);
});

test.each([
  ['cases(e < 100, 48/(e*kmod), e >= 100, 36/(e*kmod))', [1, 9.9, 10, 150], [null, null, 6, 0.3]],
  ['185/(e - 5)', [6, 14, 15, 105], [null, null, 18.5, 1.85]],
  ['30/(55 - e)', [25, 45, 46, 54], [1, 3, null, null]],
  ['min(36/e, 12)', [0, 1, 6], [12, 12, 6]],
  ['min(18/f, 66/(f + 20))', [0, 2, 36], [3.3, 3, 0.5]],
])('%s is served near its pole only if it is capped', (formula, levers, values) => {
  expect(over(alone(formula).capacities[0], levers)).toEqual(values);
});

test('a piece that starts above the level before it is held to that level', () => {
  const cells = [0.6, 0.7, 0.8, 0.9, 1.1].map(
    (k) => `cases(e <= 50, ${10 * k}, e > 50, ${Math.round(600 * k)}/e)`,
  );
  const [permanent] = settled([column(cells)]).capacities;
  expect(over(permanent, [51, 60, 120])).toEqual([6, 6, 3]);
  expect(permanent).toMatchObject({ status: 'repaired', printed: cells[0] });
});

describe('a cell that leaves out a term of the longer durations', () => {
  const mediumTerm = (...timber: number[]) => {
    const full = timber.map((figure) => `min(${figure}/(f + 53), 20/(f + 20))`);
    return settled([column([...full, ...Array(5 - full.length).fill('20/(f + 20)')])]).capacities[2];
  };

  // 40/(f + 53) is below 20/(f + 20) up to f = 13.
  test.each([[[30, 35]], [[30]]])('is withheld where that term would govern: %j', (timber) => {
    expect(over(mediumTerm(...timber), [0, 12, 20])).toEqual([null, null, 0.5]);
  });

  test('is served where it would not', () => {
    expect(mediumTerm(42, 49).status).toBe('verified');
  });
});

describe.each([
  ['one-above-two', { brackets: 1 }, { brackets: 2 }],
  ['shorter-above-longer', { fastener: 'CNA4.0x40' }, { fastener: 'CNA4.0x60' }],
])('%s', (rule, weaker, stronger) => {
  const against = (formula: string) =>
    settled([column([formula], weaker), column(['min((3*b + 60)/(e + 2), 6)'], stronger)]);

  test('withholds the stretch in which a formula is far above the stronger connection', () => {
    const result = against('36/(e + 1)');
    expect(over(result.capacities[0], [0, 4, 5, 11])).toEqual([null, null, 6, 3]);
    expect(rulesOf(result)).toEqual([`${rule} contradiction`]);
  });

  test('only notes a small excess', () => {
    const result = against('36/(e + 5)');
    expect(over(result.capacities[0], [0])).toEqual([7.2]);
    expect(rulesOf(result)).toEqual([`${rule} oddity`]);
  });
});

test.each([
  [20, 20, []],
  [60, 60, ['fastener-limit oddity']],
  [120, null, ['fastener-limit contradiction']],
])('%d kN on two brackets with 4+6 nails of 4 mm gives %s', (printed, value, rules) => {
  const result = alone(printed, { nailing: '4+6' });
  expect([result.capacities[0].value, rulesOf(result)]).toEqual([value, rules]);
});

test.each([
  [1640, null, ['plausible-size contradiction']],
  [0.002, 0.002, ['plausible-size oddity']],
  [164, 164, []],
])('%d kN on fasteners that are not counted gives %s', (printed, value, rules) => {
  const result = alone(printed);
  expect([result.capacities[0].value, rulesOf(result)]).toEqual([value, rules]);
});
