import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseFormula } from '../../../extract/cells/grammar.ts';
import { latexToPlain } from '../../../extract/cells/latex.ts';
import { printExpression } from '../../../schema/expression/print.ts';

const tex = String.raw;

function read(latex) {
  const plain = latexToPlain(latex);
  const tree = plain === null ? null : parseFormula(plain);
  return tree && printExpression(tree);
}

describe('LaTeX is read by the one grammar', () => {
  test.each([
    ['a fraction', tex`$\frac{50}{e \times k_{\rm mod}}$`, '50/(e*kmod)'],
    ['a power of a fraction', tex`\frac{b}{e}^{2}`, '(b/e)^2'],
    ['cases', tex`\min\begin{cases}33,0\\\frac{25,2}{k_{\text{mod}}}\end{cases}`, 'min(33, 25.2/kmod)'],
    ['a half-open array', tex`\min \left\{ \begin{array}{l} 19 , 9 \\ b \end{array} \right.`, 'min(19.9, b)'],
    ['cases inside braces', tex`\max \left\{ \begin{cases} b \\ e \\ \end{cases} \right\}`, 'max(b, e)'],
    ['commas between items', tex`\min \left\{ \frac{b}{2}, \frac{e}{3} \right\}`, 'min(b/2, e/3)'],
    ['a minimum set as text', tex`\text{Min} ( 3{,}1 \cdot b ; 4,53 \text{ kN} )`, 'min(3.1*b, 4.53)'],
    ['a root', tex`36/\sqrt{(e^2 + 25)}`, '36/sqrt(e^2 + 25)'],
    ['a product without a sign', tex`k_{mod} \left[ b - 1 \right]`, 'kmod*(b - 1)'],
    ['k_mod taken for the modulo sign', tex`\frac{k \mod}{1, 3}`, 'kmod/1.3'],
    ['LaTeX beside plain text', tex`0.55 / $k _{mod}^{0.5}$`, '0.55/kmod^0.5'],
  ])('%s', (_, latex, expression) => expect(read(latex)).toBe(expression));

  test('Greek letters are spelled out, and clauses are kept apart', () => {
    expect(latexToPlain(tex`$$\mathbf{F}_{1,\,d} = \gamma_{\text{M}} \quad (B.1)$$`)).toBe(
      'F_{1,d} = gamma_{M} ; (B.1)',
    );
  });
});

describe('garbled LaTeX is refused', () => {
  test.each([
    ['a stack taken for a fraction', tex`\min\left\{\frac{39,8}{\frac{25,2}{k_{\text{mod}}}}\right.`],
    ['a list that may be one decimal number', tex`\min(3, 4)`],
    ['an open bracket', tex`\min\left(\frac{X}{e-9,9}`],
    ['a stray bracket', tex`8) \times k_{\rm mod}`],
    ['a lost row', tex`\min \begin{cases} 3 \\ \\ 4 \end{cases}`],
    ['a lost denominator', tex`\frac{20}{}`],
    ['a sign that no formula has', tex`\frac{20}{f \pm 21}`],
    ['text after a stack', tex`\min \left\{ \begin{cases} b \\ e \end{cases} + 2 \right\}`],
    ['nesting past the limit', '{'.repeat(100_000)],
    ['a chain of subscripts', 'k' + '_'.repeat(100_000)],
  ])('%s', (_, latex) => expect(latexToPlain(latex)).toBeNull());

  test('rows outside a minimum are never multiplied', () => {
    expect(read(tex`\begin{array}{l} 2 \\ (3) \end{array}`)).toBeNull();
  });

  test('any mix of fragments gives null or text without a command', () => {
    const pieces = tex`\frac \min \left \right \{ \} { } ( ) _ ^ \\ ; , 1 k \begin{cases} \end{cases} \text \quad $`;
    const mixes = fc.array(fc.constantFrom(...pieces.split(' ')), { maxLength: 30 });
    const holds = fc.property(mixes, (mix) => !latexToPlain(mix.join(' '))?.includes('\\'));
    fc.assert(holds, { seed: 1, numRuns: 500 });
  });
});
