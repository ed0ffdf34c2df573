import { describe, expect, it } from 'vitest';
import { capacity } from '../../../dataset/evaluate/index.ts';
import { capacityLines, formulaLines } from '../../../scripts/show/formula-text.ts';
import { joinedTables } from '../../../scripts/show/joined-tables.ts';
import { madeUp, row, rule } from '../../dataset/evaluate/made-up.ts';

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

  it('marks a term that counts only with a positive divisor', () => {
    expect(formulaLines('min(300/max(e - 10, 0), 9)')).toEqual(['min(300/(e - 10)†, 9)']);
  });

  it("goes back into the ETA's formulas where it is too long for a line, unless it was restrained", () => {
    const part = '(1234.5*b + 2345.6*e + 3456.7*f + 4567.8*n)';
    const formulas = [
      { ...rule('part', part), id: 'k', symbol: 'k', uses: [], constants: [] },
      { ...rule('capacity', 'min(k, k^2, k^3)'), id: 'R', uses: ['k'], constants: [] },
    ];
    const expression = `min(${part}, ${part}^2, ${part}^3)`.replaceAll('*b', '*min(b, 80)');
    const linesOf = (keys) =>
      capacityLines({ formulas, coefficients: [] }, row(expression, { formula: 'R', ...keys }), expression);
    expect(linesOf({})).toEqual([
      'min(k, k^2, k^3)',
      `with k = ${part.slice(1, -1)}`,
      'with b taken as 80 at most',
    ]);
    expect(linesOf({ reason: 'Restrained.' })).toHaveLength(1);
  });

  it.each([
    [PIECES, { formula: '160/e', numbers: '160/50', range: 'and(e > 40, e <= 100)' }],
    ['cases(e < 60, 9, e > 20, 100/e)', { formula: '100/e', range: 'e > 20' }],
    ['interp(e, 0, 9, 40, 5, 60, 3, 80, 1)', { formula: '((60 - e)*5 + (e - 40)*3)/(60 - 40)', range: null }],
    ['interp(e, 0, 9, 50, 5, 60, 3)', { formula: '5' }],
    ['min(300/max(e - 10, 0), 9)', { formula: 'min(300/(e - 10), 9)', range: null }],
    ['min(300/max(e - 50, 0), 9)', { formula: '9', range: 'e - 50 <= 0' }],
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
