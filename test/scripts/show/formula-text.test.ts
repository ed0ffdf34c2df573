import { describe, expect, it } from 'vitest';
import { capacity } from '../../../dataset/evaluate/index.ts';
import { formulaLines } from '../../../scripts/show/formula-text.ts';
import { joinedTables } from '../../../scripts/show/joined-tables.ts';
import { madeUp, row } from '../../dataset/evaluate/made-up.ts';

const PIECES = 'cases(e <= 40, 4, and(e > 40, e <= 100), 160/e, e > 100, null)';

describe('a formula in the terminal', () => {
  it('stands a piece a line', () => {
    expect(formulaLines(PIECES)).toEqual([
      '4         for e ≤ 40',
      '160/e     for 40 < e ≤ 100',
      'no value  for e > 100',
    ]);
  });

  it('has the points of an interpolation under it', () => {
    expect(formulaLines('min(interp(e, 0, 5, 20, 3), 4)')).toEqual([
      'min(X1, 4)',
      'with X1 = linear in e: 5 at 0, 3 at 20',
    ]);
  });

  it.each([
    [PIECES, { formula: '160/e', numbers: '160/50', range: 'and(e > 40, e <= 100)' }],
    ['cases(e < 60, 9, e > 20, 100/e)', { formula: '100/e', range: 'e > 20' }],
    ['interp(e, 0, 9, 40, 5, 60, 3, 80, 1)', { formula: 'interp(e, 40, 5, 60, 3)', range: null }],
  ])('shows in the working only what governs of %s', (expression, piece) => {
    const { steps } = capacity(madeUp([row(expression, { basis: 'design' })]), {
      product: 'X',
      inputs: { e: 50 },
    });
    expect(steps[0].piece).toMatchObject(piece);
  });
});

it('shows as one table those that differ only in load duration', () => {
  const rows = [
    ['A', 'P', 1],
    ['B', 'L', 1],
    ['C', 'P', 1],
    ['D', 'M', 2],
  ].map(([table, duration, brackets]) => row('1', { table, duration, brackets }));
  const joined = joinedTables(
    rows.map(({ table }) => ({ id: table })),
    rows,
  );
  expect(joined.map((parts) => parts.map(({ id }) => id).join())).toEqual(['A,B', 'C', 'D']);
});
