import { expect, test } from 'vitest';
import { doubted, figure } from '../../../extract/cells/figure.ts';
import { withHalves } from '../../../extract/repair/values/ghost-halves.ts';

test('either half of a number may show a digit rightly', () => {
  const read = doubted(figure('2,7'), 'ghost row', [2.7, 3.1]);
  expect(withHalves(read, ['27', '3,1']).doubt?.readings.toSorted()).toEqual([2.1, 2.7, 3.1, 3.7]);
});

test('a lower half that shows another last digit puts a legible number in doubt', () => {
  expect(withHalves(figure('5.6'), ['5.6', '0,0']).doubt?.repair).toBe('ghost row');
});

test('a lower half settles a digit whose upper half looks like another', () => {
  expect(withHalves(figure('2.2'), ['2.2', '۷,3']).doubt?.readings).toEqual([2.3]);
});

test.each([['4,4'], ['ч,4'], ['-,-']])('a number above %s stays legible', (lower) => {
  expect(withHalves(figure('4.4'), ['4.4', lower]).doubt).toBeUndefined();
});
