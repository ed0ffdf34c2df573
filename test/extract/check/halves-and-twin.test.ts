import { expect, test } from 'vitest';
import { column, damaged, settled } from './columns.ts';

const VALUES = [2.5, 2.9, 3.3, 3.7, 4.5];

function restored(row: number, raw: string, twin?: number[]) {
  const cells: any[] = VALUES.with(row, damaged('ghost row', raw, 2, 2.1) as any);
  const columns = [column(cells), ...(twin ? [column(twin, { product: 'A2' })] : [])];
  return settled(columns).capacities[row];
}

test('halves that are both misread are restored between two durations on one law', () => {
  expect(restored(1, '2.0\n2,5')).toMatchObject({
    value: 2.9,
    status: 'repaired',
    confirmedBy: ['halves-and-twin'],
  });
});

test('at the end of a series they need a twin', () => {
  expect(restored(0, '2.6\n2,0').value).toBeNull();
  expect(restored(0, '2.6\n2,0', VALUES).value).toBe(2.5);
});

test('a value that the law suggests is not served if the glyphs are not its halves', () => {
  expect(restored(1, '2.1\n2,1', VALUES).value).toBeNull();
});

test('a twin that disagrees keeps the cell withheld', () => {
  expect(restored(1, '2.9\n2,5', VALUES.with(1, 2.8)).value).toBeNull();
});
