import { expect, test } from 'vitest';
import { figure } from '../../../extract/cells/figure.ts';
import { KINDS, seededRandom } from '../../../scripts/dev/misprints/kinds.ts';
import { runTrials, targetsIn } from '../../../scripts/dev/misprints/trials.ts';
import { column } from '../../extract/check/columns.ts';

const largeErrorsIn = (drafts: any[]) =>
  runTrials(targetsIn(drafts, []), 60, seededRandom(1)).filter(({ size }) => size > 0.25);

test.each([
  ['comma lost', '56'],
  ['digits swapped', '6.5'],
  ['neighbour copied', '4.8'],
  ['×1.5', '8.4'],
  ['×0.5', '2.8'],
])('%s turns 5,6 into %s', (kind, misprint) => {
  expect(KINDS[kind]!(figure('5,6'), [figure('4,8')], seededRandom(1))).toBe(misprint);
});

test('a misprint in a series is caught at the cost of its own cell', () => {
  const outcomes = largeErrorsIn(column([12, 14, 16, 18, 22].map((value) => value + 0.1)));
  expect(new Set(outcomes.map(({ caught, collateral }) => `${caught} ${collateral}`))).toEqual(
    new Set(['true 0']),
  );
});

test('a misprint in a value with no relation counts as missed', () => {
  expect(new Set(largeErrorsIn(column([12.5])).map(({ caught }) => caught))).toEqual(new Set([false]));
});

test('a heading that the reader copies into every column is one figure, and is misprinted in all', () => {
  const drafts = ['40', '60'].flatMap((length, index) =>
    column([`interp(e, 50, ${8 + index}, 100, ${5 + index})`], { fastener: `CNA4.0x${length}` }),
  );
  const tables: any[] = [{ id: 'D1-1', annex: 'D1', sources: [{ raw: '50\t8\t9\n100\t5\t6' }] }];
  const copiesOf = (perUse: boolean) => targetsIn(drafts, tables, perUse).map(({ copies }) => copies.length);
  expect(copiesOf(false).sort()).toEqual([1, 1, 1, 1, 2, 2]);
  expect(copiesOf(true)).toEqual(Array(8).fill(1));
});
