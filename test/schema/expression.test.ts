import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { asCapacity, compileExpression } from '../../schema/expression/compile.ts';
import { ExpressionError, parseExpression } from '../../schema/expression/parse.ts';
import { printExpression } from '../../schema/expression/print.ts';
import { binary, input } from '../../schema/expression/tree.ts';

const value = (text: string, inputs = {}) => asCapacity(compileExpression(parseExpression(text))(inputs));

describe('the expression language', () => {
  it.each([
    ['2 + 3*4', 14],
    ['10 - 4 - 3', 3],
    ['12/3/2', 2],
    ['2^3^2', 512],
    ['5 + -2^2', 1],
    ['sqrt(9) + 2*cos(60)*sin(90)', 4],
  ])('works out %s', (text, expected) => expect(value(text)).toBeCloseTo(expected));

  it('takes the lowest of the cases that hold, and has no value in a gap', () => {
    const text = 'cases(e < 30, 9, e <= 50, 100/e, e > 60, 1)';
    expect([10, 20, 55, 70].map((e) => value(text, { e }))).toEqual([9, 5, null, 1]);
  });

  it('interpolates between points and never beyond them', () => {
    const text = 'interp(e, 50, 4, 100, 2, 150, null)';
    expect([49, 50, 75, 100, 120].map((e) => value(text, { e }))).toEqual([null, 4, 3, 2, null]);
  });

  it('spreads a null or a missing input through whatever uses it', () => {
    expect(value('min(null, 3)')).toBeNull();
    expect(value('cases(b > 1, 2, true, 3)')).toBeNull();
    expect(value('constructor')).toBeNull();
  });

  it('lets min pass over a division by zero', () => {
    expect(value('min(7.4/max(e - 26, 0), 3.6)', { e: 10 })).toBe(3.6);
  });

  it.each([
    '',
    '1 +',
    'min()',
    'cases(true)',
    '(1',
    '1 2',
    'a; b',
    `${'('.repeat(500)}1`,
    `1${'+1'.repeat(500)}`,
  ])('refuses %.20s', (text) => expect(() => parseExpression(text)).toThrow(ExpressionError));

  it('prints any tree so that it reads back the same', () => {
    const { tree } = fc.letrec<{ tree: any }>((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.nat(999).map((tenths) => ({ kind: 'number', value: tenths / 10 })),
        fc.constant(input('e')),
        tie('tree').map((operand) => ({ kind: 'negate', operand })),
        fc
          .tuple(fc.constantFrom('+', '-', '*', '/', '^', '<=' as const), tie('tree'), tie('tree'))
          .map(([operator, left, right]) => binary(operator, left, right)),
      ),
    }));
    fc.assert(
      fc.property(tree, (node) => void expect(parseExpression(printExpression(node))).toEqual(node)),
      { seed: 1 },
    );
  });
});
