import { expect, test } from 'vitest';
import { column, damaged, settled } from './columns.ts';

const one = { brackets: 1 };
const rulesOf = ({ findings }: any) => findings.map(({ rule, severity }: any) => `${rule} ${severity}`);

test('one bracket and two confirm each other', () => {
  const { capacities } = settled([column([7.29]), column([3.64], one)]);
  expect(capacities).toMatchObject(Array(2).fill({ status: 'verified', confirmedBy: ['half-of-pair'] }));
});

test('half of a pair exposes a misreading that could pass for a change of failure mode', () => {
  const { capacities } = settled([
    column([11.9, 13.9, 15.9, 17.9, 21]),
    column([6, 6.9, 7.9, 8.9, 10.9], one),
  ]);
  expect(capacities.filter(({ value }: any) => value === null)).toMatchObject([
    { brackets: 2, duration: 'I', expected: '21.8' },
  ]);
});

test('a whole column that is not half of its pair is an oddity, and not verified if it is too high', () => {
  const result = settled([column([26.8, 31.3, 35.8, 40.2, 49.2]), column([14.2, 16.5, 18.9, 21.3, 26], one)]);
  expect(result.statuses).toEqual([...Array(5).fill('verified'), ...Array(5).fill('read')]);
  expect(rulesOf(result)).toEqual(['half-of-pair oddity']);
});

test('one bracket and two confirm the coefficient of b', () => {
  const { capacities } = settled([
    column(['(6.1*b + 431)/(e + 10)', '(6.6*b + 431)/(e + 10)'], { forces: ['F4', 'F5'] }),
    column(['(6.1*b - 225)/(e + 68)', '(6.6*b - 225)/(e + 68)'], { ...one, forces: ['F5'] }),
  ]);
  expect(capacities.at(-1).confirmedBy).toContain('width-coefficient');
});

test('the coefficient of b picks the reading of R1 that its own series cannot', () => {
  const lift = column([2.7, 2.9, 3.3, damaged('ghost row', '3.6 5,0 3,5', 3.6, 5, 3.5), 4.2]);
  const sideways = column(
    [1.33, 1.45, 1.66, 1.82, 2.09].map((k) => `(${k}*b + 26)/(e - 2)`),
    { forces: ['F4'] },
  );
  expect(settled([lift]).capacities[3].value).toBeNull();
  expect(settled([lift, sideways]).capacities[3]).toMatchObject({
    value: 3.6,
    confirmedBy: ['lift-from-width'],
  });
});

test('a longer nail that carries far less leaves both values in dispute', () => {
  const { statuses } = settled([
    column([13.6], { fastener: 'CNA4.0x35' }),
    column([9.3]),
    column([3], { fastener: 'CSA5.0x50' }),
  ]);
  expect(statuses).toEqual(['disputed', 'disputed', 'read']);
});

test('a longer nail that carries a little less for several products is an oddity', () => {
  const pair = (product: string, short: number, long: number) => [
    column([short], { product, fastener: 'CNA4.0x35' }),
    column([long], { product }),
  ];
  const result = settled([...pair('A1', 9.2, 8), ...pair('A2', 13.4, 10.8)]);
  expect(result.statuses).toEqual(Array(4).fill('read'));
  expect(rulesOf(result)).toEqual(Array(2).fill('longer-fastener oddity'));
});

test('the next length of nail places a lost comma', () => {
  const { capacities } = settled([
    column([damaged('lost comma', '63', 6.3, 63)]),
    column([7.2], { fastener: 'CNA4.0x50' }),
  ]);
  expect(capacities[0]).toMatchObject({ status: 'repaired', value: 6.3 });
});

test('more nails that carry less are noted and served', () => {
  const result = settled([
    column([10], { nailing: '9+7', pattern: 'few' }),
    column([9.6], { nailing: '12+7', pattern: 'many' }),
  ]);
  expect(result.statuses).toEqual(['read', 'read']);
  expect(rulesOf(result)).toEqual(['more-fasteners oddity']);
});

test('a value with wane above the one without is withheld', () => {
  expect(settled([column([3.2]), column([4.1], { variant: ['wane'] })]).statuses).toEqual([
    'disputed',
    'disputed',
  ]);
});

test('a zero is never served', () => {
  expect(settled([column([0])]).capacities).toMatchObject([{ status: 'disputed', value: null }]);
});

test('a row of a pair that is not the sum of R4 and R5 is withheld', () => {
  const { capacities } = settled([
    column(['interp(e, 50, 1.15, 100, 1.05, 150, 0.7)'], { forces: ['F4', 'F5'] }),
    column([0.92], { ...one, forces: ['F4'], variant: ['rotation-prevented'] }),
    column(['interp(e, 50, 0.23, 100, 0.13, 150, 0.08)'], { ...one, forces: ['F5'] }),
  ]);
  expect(capacities[0].expression).toBe('interp(e, 50, 1.15, 100, 1.05, 150, null)');
  expect(capacities[2].status).toBe('verified');
});

test('a steel term that is printed again for another nail is verified', () => {
  const { statuses } = settled([
    column(['16.2/(f + 6)']),
    column(['16.2/(f + 6)'], { fastener: 'CNA4.0x60' }),
  ]);
  expect(statuses).toEqual(['verified', 'verified']);
});

test('two cells for the same keys are one capacity if equal, and both withheld if not', () => {
  expect(settled([column([4.2]), column([4.2])]).statuses).toEqual(['read']);
  const { capacities } = settled([column([4.2]), column([5.1])]);
  expect(capacities.map(({ status }: any) => status)).toEqual(['disputed', 'disputed']);
  expect(capacities[0].id).not.toBe(capacities[1].id);
});
