import { expect, it, vi } from 'vitest';
import { memoised } from '../../schema/memoise.ts';

it('reads each text once, even where it gives nothing', () => {
  const read = vi.fn((text) => (text === '-' ? undefined : text.length));
  const lengthOf = memoised(read);
  expect(['4,6', '-', '4,6', '-', '12,5'].map(lengthOf)).toEqual([3, undefined, 3, undefined, 4]);
  expect(read.mock.calls).toEqual([['4,6'], ['-'], ['12,5']]);
});

it('does not keep every text of a long run', () => {
  let reads = 0;
  const numberOf = memoised((text) => (reads++, Number(text)));
  for (let number = 0; number < 50_000; number++) numberOf(String(number));
  expect(numberOf('0')).toBe(0);
  expect(reads).toBe(50_001);
});
