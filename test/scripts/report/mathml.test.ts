import { describe, expect, it } from 'vitest';
import { math } from '../../../scripts/report/mathml.ts';
import { hasGuardedTerm } from '../../../schema/expression/guard.ts';

/** The formula as it reads, with [a|b] for a fraction, ^[..] for a power and ; after each stacked row. */
const reading = (expression: string) =>
  math(expression)
    .markup.replace(/<\/mtr>/g, ';')
    .replace(/<\/mtd><mtd>/g, ' ')
    .replace(/<mfrac>|<msup>/g, '[')
    .replace(/<\/mfrac>|<\/msup>/g, ']')
    .replace(/<[^>]+>/g, '')
    .replaceAll('&#60;', '<')
    .replaceAll('&#62;', '>')
    .replaceAll('&nbsp;', ' ');

describe('a typeset formula', () => {
  it.each([
    ['a - (b - c)', 'a−(b−c)'],
    ['a - (b + c)*d', 'a−(b+c)·d'],
    ['a*(-b)', 'a·(−b)'],
    ['-(a + b)', '−(a+b)'],
    ['(a + b)^2', '[(a+b)2]'],
    ['(a/b)^2', '[([ab])2]'],
    ['(a + b)/(c - d)', '[a+bc−d]'],
  ])('keeps the brackets that %s needs, and no others', (expression, expected) => {
    expect(reading(expression)).toBe(expected);
  });

  it('stacks cases, each value before its range', () => {
    expect(reading('cases(e <= 58, 3, and(e > 58, e <= 90), 2, e > 90, null)')).toBe(
      '{3 e≤58;2 58<e≤90;withheld e>90;',
    );
  });

  it('calls a piece that always applies a cap, since the lowest governs', () => {
    expect(reading('cases(e > 10, b, true, 8.9)')).toBe('{b e>10;8.9 at most;');
  });

  it('does not chain limits on different inputs', () => {
    expect(reading('and(e > 58, f <= 90)')).toBe('e>58 and f≤90');
  });

  it('shows a term that counts only where it is positive as a plain fraction with a dagger', () => {
    expect(reading('7.4/max(e - 26, 0)')).toBe('[7.4e−26]†');
    expect(['7.4/max(e - 26, 0)', '7.4/max(e, 26)'].map(hasGuardedTerm)).toEqual([true, false]);
  });

  it('lays out an interpolation over two inputs as one table', () => {
    expect(reading('interp(b, 1, interp(e, 10, 5, 20, 6), 2, interp(e, 10, 7, 20, 8))')).toBe(
      'b↓ e→ 10 20;1 5 6;2 7 8;',
    );
  });

  it('writes indices below and Greek letters as such', () => {
    expect(math('gamma_M_steel').markup).toContain('<msub><mi>γ</mi><mtext>M,steel</mtext></msub>');
    expect(math('kmod').markup).toContain('<msub><mi>k</mi><mtext>mod</mtext></msub>');
  });
});
