import { expect, test } from 'vitest';
import { column, servedAt, settled } from './columns.ts';

type Printed = string | number;

const LENGTHS = [35, 40, 50, 60];

/** The places of the cells that are not served in full, and the rules that say why. */
function outcome(columns: any[][]) {
  const { statuses, findings } = settled(columns);
  return [
    statuses.flatMap((status: string, index: number) => (/read$|verified/.test(status) ? [] : index)),
    [...new Set(findings.map(({ rule }: any) => rule))],
  ];
}

const overLengths = (cells: Printed[]) =>
  outcome(
    cells.map((cell, index) => column([cell], { fastener: `CNA4.0x${LENGTHS.at(index - cells.length)}` })),
  );

const withSteel = (...steel: number[]) => steel.map((term, index) => `min(${10 + 2 * index}, ${term}/kmod)`);

test.each<[Printed[], number[], string[]]>([
  [withSteel(22, 22, 22, 22), [], []],
  [withSteel(11, 22, 22, 22), [0], ['same-for-every-fastener']],
  [[12.6, 12.6, 12.6, 18.9], [3], ['same-for-every-fastener']],
  [[9, 12.6, 12.6, 12.6], [], []],
  [['11/(f + 20)', '11/(f + 30)', '11/(f + 20)', '11/(f + 20)'], [1], ['same-for-every-fastener']],
  [[2.4, 2.8, 4.6, 4.9], [], []],
  [[5.5, 6.3, 7.2, 11.4], [3], ['length-curve']],
  [[5.5, 6.3, 3.6, 7.6], [2], ['length-curve']],
  [['min((2*b + 165)/(e + 10), 8)', 'min((2.4*b + 190)/(e + 10), 9)'], [], []],
  [['min((2*b + 165)/(e + 10), 8)', 'min((2.4*b + 910)/(e + 10), 9)'], [0, 1], ['same-lever-arms']],
  [['11/(f + 20)', '13/(f + 80)'], [0, 1], ['same-lever-arms']],
])('over the lengths of a nail, %j withholds the cells %j', (cells, withheld, rules) => {
  expect(overLengths(cells)).toEqual([withheld, rules]);
});

test.each<[string, string[]]>([
  ['3.7*kmod*R_lat', []],
  ['7.3*kmod*R_lat', ['effective-number']],
  ['9/kmod^0.4', []],
  ['9/kmod^4', ['kmod-power']],
])('%s for one bracket with 4+4 nails breaks %j', (formula, rules) => {
  expect(outcome([column([formula], { brackets: 1, nailing: '4+4' })])[1]).toEqual(rules);
});

test.each([
  [[2.3, 3.1, 4.3, 5.3, 6.4, 7.4], []],
  [[2.3, 3.1, 2.1, 5.3, 6.4, 7.4], [2]],
  [[2.3, 1.1, 4.3, 2.5, 6.4, 3.9], []],
])('of the factors %j for ever more nails, %j stand apart', (factors, withheld) => {
  const sizes = factors.map((factor, size) =>
    column([`${factor}*kmod*R_lat`], { product: `A${size}`, nailing: `${size + 4}+${size + 4}` }),
  );
  expect(outcome(sizes)[0]).toEqual(withheld);
});

test.each([
  ['interp(e, 50, 0.66, 100, 0.33, 150, 0.22)', [0.66, 0.33, 0.22]],
  ['interp(e, 50, 0.34, 100, 0.33, 150, 0.22)', [0.34, 0.33, 0.22]],
  ['interp(e, 50, 0.99, 100, 0.33, 150, 0.22)', [null, 0.33, 0.22]],
  ['interp(e, 50, 0.66, 100, 0.33, 150, 0.11)', [0.66, 0.33, null]],
])('a row of %s is withheld if the others share a moment that it is far from', (table, values) => {
  const [capacity] = settled([column([table])]).capacities;
  expect([50, 100, 150].map((e) => servedAt(capacity, { e }))).toEqual(values);
});

test.each([
  'interp(alpha, 0, 9, 15, 8.6, 30, 7.8, 45, 6.4, 60, 4.5)',
  'interp(alpha, 0, 5, 15, 7, 30, 9, 45, 9.5, 60, 10)',
  'interp(alpha, 0, 4.5, 15, 4.8, 30, 5, 45, 4.9, 60, 4.6)',
  'interp(f, 0, 9, 20, 5, 40, 3, 60, 2)',
])('a coarse table may fall, rise steeply or have a peak: %s', (table) => {
  expect(outcome([column([table])])).toEqual([[], []]);
});

test.each([
  [[2.2, 32, 3.9, 7.9], [1]],
  [[2.2, 32.5, 3.9, 7.9], []],
  [[2, 32, 4, 8], []],
])('of the values %j of four products, %j have lost a comma', (values, withheld) => {
  expect(outcome(values.map((value, index) => column([value], { product: `A${index}` })))[0]).toEqual(
    withheld,
  );
});
