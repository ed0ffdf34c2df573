import { expect, test } from 'vitest';
import { column, servedAt, settled } from './columns.ts';

const twoPieces = (limit: number, near: number, far: number, start = limit) =>
  `cases(f <= ${limit}, ${near}/(f + 73), f > ${start}, ${far}/f)`;

const SOUND = [
  twoPieces(58, 119, 53),
  twoPieces(65, 131, 62),
  twoPieces(71, 143, 71),
  twoPieces(77, 155, 79),
  twoPieces(87, 179, 97),
];

const mediumTerm = (cell: string) => settled([column(SOUND.with(2, cell))]).capacities[2];

test('pieces that follow k_mod and meet are verified by both', () => {
  expect(mediumTerm(SOUND[2]!)).toMatchObject({
    status: 'verified',
    confirmedBy: ['duration-series', 'pieces-meet'],
  });
});

test('a misprinted piece is withheld and the other served', () => {
  const capacity = mediumTerm(twoPieces(71, 413, 71));
  expect(capacity).toMatchObject({ status: 'partial', expression: 'cases(f <= 71, null, f > 71, 71/f)' });
  expect(capacity.expected).toBe(SOUND[2]);
});

test.each([
  ['a gap', 91],
  ['an overlap', 51],
])('%s between two ranges is withheld, and no more', (_, start) => {
  const capacity = mediumTerm(twoPieces(71, 143, 71, start));
  expect(capacity.status).toBe('partial');
  expect([27, (71 + start) / 2, 100].map((f) => servedAt(capacity, { f }))).toEqual([1.43, null, 0.71]);
});

test('a withheld piece voids the range in which it overlaps a sound one', () => {
  const cells = [37.5, 43.7, 50, 76.1, 68.7].map(
    (first) => `cases(e < 37.5, ${first}/(37.5 - e), e <= 100, 4.4)`,
  );
  const capacity = settled([column(cells)]).capacities[3];
  expect([10, 50].map((e) => servedAt(capacity, { e }))).toEqual([null, 4.4]);
});

test('a bad term of a list voids the list, since it may be the lowest', () => {
  const cells = [8.2, 9.2, 7.9, 11.2, 13.3].map((cap) => `min(900/e, ${cap})`);
  expect(settled([column(cells)]).capacities[2]).toMatchObject({ status: 'disputed', expression: null });
});

test('a formula whose cap is lost is served below the least that the cap can be', () => {
  const cells = [4.4, 5.1, 5.7, null, 6.7].map((cap) => `min(400/e, ${cap})`);
  const capacity = settled([column(cells)]).capacities[3];
  expect(capacity.status).toBe('partial');
  expect([50, 69, 100].map((e) => servedAt(capacity, { e }))).toEqual([null, null, 4]);
});

test('pieces that do not meet are both withheld when nothing tells which is wrong', () => {
  const { capacities, findings } = settled([column(['cases(e < 56, 63*kmod/(93 - e), e > 56, 41*kmod/e)'])]);
  expect(capacities[0]).toMatchObject({ status: 'disputed', expression: null });
  expect(findings).toMatchObject([{ rule: 'pieces-meet', severity: 'contradiction' }]);
});

test('pieces that miss each other alike at every duration are an oddity', () => {
  const cells = [[31.1, 65], [24.4, 75], [19.9, 87], [16.8, 97], [12.7, 120]]; // prettier-ignore
  const { statuses, findings } = settled([
    column(
      cells.map(([limit, near]) => `cases(f <= ${limit}, ${near}/(f + 56.6), f > ${limit}, 20.5/(f + 1))`),
    ),
  ]);
  expect(statuses).toEqual(Array(5).fill('read'));
  expect(findings).toMatchObject([{ rule: 'pieces-meet', severity: 'oddity', unsafe: true }]);
});

test('a limit with two readings, at both of which the pieces meet, voids only the stretch between them', () => {
  const drafts = column([twoPieces(71, 143, 71)]);
  const [below, , above] = drafts[0].cell.reading.args;
  for (const { right } of [below, above]) right.doubt = { repair: 'ghost row', readings: [71, 74] };
  const [capacity] = settled([drafts]).capacities;
  expect([27, 73, 100].map((f) => servedAt(capacity, { f }))).toEqual([1.43, null, 0.71]);
});

test('a step between two pieces of one form is by design', () => {
  expect(settled([column(['cases(e < 100, 50/(e + 9), e >= 100, 36/(e + 9))'])]).statuses).toEqual(['read']);
});

test('a piece with a lost limit has no value as far as it may reach', () => {
  const [capacity] = settled([
    column(['cases(e <= 20, 4, and(e > 20, e <= null), 80/e, e > 100, 28/(e - 65))']),
  ]).capacities;
  expect(capacity.status).toBe('partial');
  expect([10, 60, 135].map((e) => servedAt(capacity, { e }))).toEqual([4, null, 0.4]);
});

test('a bad row of a table to interpolate in voids the stretches beside it', () => {
  const [capacity] = settled([column(['interp(alpha, 0, 2.7, 5, 2.8, 10, 8.2, 15, 3, 20, 3.1)'])]).capacities;
  expect([5, 7, 12, 15].map((alpha) => servedAt(capacity, { alpha }))).toEqual([2.8, null, null, 3]);
});
