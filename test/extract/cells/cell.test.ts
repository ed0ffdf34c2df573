import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCell } from '../../../extract/cells/cell.ts';
import { figure } from '../../../extract/cells/figure.ts';
import { printExpression } from '../../../schema/expression/print.ts';

const tex = String.raw;
const read = (text: string): string => printExpression(readCell(text).reading);

const SOUND = [
  ['123456,789', '123456.789'],
  ['12 500', '12500'],
  ['1.234,5', '1234.5'],
  ['<u>78</u> f+60', '78/(f + 60)'],
  ['<u>51</u>\n(e - 35)·k _{mod}', '51/((e - 35)*kmod)'],
  ['5,4/k_{mod}', '5.4/kmod'],
  ['4,3 / k<sub>mod</sub><sup>0,3</sup>', '4.3/kmod^0.3'],
  ['19,2 / ((f+28) x k _{mod})', '19.2/((f + 28)*kmod)'],
  ['14,9-0,314e', '14.9 - 0.314*e'],
  ['(1,3 b + 40)/e', '(1.3*b + 40)/e'],
  [tex`$\frac{50}{e \times k_{\rm mod}}$`, '50/(e*kmod)'],
  [tex`$\min\begin{cases}33,0\\\frac{25,2}{k_{mod}}\end{cases}$`, 'min(33, 25.2/kmod)'],
  [
    tex`$\begin{cases}2,2 & e \le 26\\\frac{54}{e} & \text{for } e > 26\end{cases}$`,
    'cases(e <= 26, 2.2, e > 26, 54/e)',
  ],
  ['min(14,6 ; 10,17/k_{mod})', 'min(14.6, 10.17/kmod)'],
  ['Min. [3,1; 37/(f+50)]', 'min(3.1, 37/(f + 50))'],
  ['min{3,1, 54/e}', 'min(3.1, 54/e)'],
  ['max(3,1; 54/e)', 'max(3.1, 54/e)'],
  ['MIN OF: 86,5/(f+22)\n35/(f+8)\n8,9', 'min(86.5/(f + 22), 35/(f + 8), 8.9)'],
  ['<u>1,7·b+43</u> e Max. 5,3', 'min((1.7*b + 43)/e, 5.3)'],
  ['<u>1,7·b+43</u> e-2,5 max 5,3', 'cases(e > 2.5, (1.7*b + 43)/(e - 2.5), true, 5.3)'],
  ['54/e ≤ 5,3', 'min(54/e, 5.3)'],
  ['f ≤ 40: <u>78</u> f+60 f>40: <u>31</u> f', 'cases(f <= 40, 78/(f + 60), f > 40, 31/f)'],
  ['e≤58:\n3,1\n58<e≤1,83·b:\n3,3', 'cases(e <= 58, 3.1, and(e > 58, e <= 1.83*b), 3.3)'],
  ['8,0 with e ≤ 50mm b ≥ 36mm', 'cases(and(e <= 50, b >= 36), 8)'],
  ['2,2 (e ≤ 26 mm); 54/e (26 mm < e)', 'cases(e <= 26, 2.2, e > 26, 54/e)'],
  ['Min of 2,5 For e < 41 min of: 7/e 65/f', 'cases(true, 2.5, e < 41, min(7/e, 65/f))'],
  ['the minimum of e is 50 mm min(9; 80/e)', 'cases(e >= 50, min(9, 80/e))'],
  ['1,8/k_{mod} max e ≤ 50mm', 'cases(e <= 50, 1.8/kmod)'],
  ['e ⩽ 50 mm: $4{,}5$', 'cases(e <= 50, 4.5)'],
  ['n x R _{lat,k} x 0,8', 'n*R_lat*0.8'],
  ['(n - 2) R_ax,k', '(n - 2)*R_ax'],
] as const;

test.each(SOUND)('%j is %s', (text, expression) => expect(read(text)).toBe(expression));

test.each([
  ...[
    '',
    '-3',
    '05',
    '(1,2)',
    '>5',
    '5*',
    '4,5 b',
    '4,5^{b}',
    '2,5e-3',
    'e',
    '50 mm',
    '4,0x40',
    '1/2',
    '5²',
    '(9,15-b+428)/e',
    '1,5/kmod/0,3',
    'b/2e',
    '8 kN',
  ],
  ...['3,1 2,5', '120 150', '3,1 (2,5)', '78 f+60', '54 e', '5,4 k_{mod}', '<u>5,3</u>', '<u>5,3</u> 4,2'],
  ...[
    'min 5',
    'max 5',
    'min(3,4)',
    'min of: 31 68-e',
    'min{78 f+60}',
    '3 or 4',
    '3 max(4; 5)',
    'n x R_{lat,d}',
  ],
  ...[
    'e ≤ 50',
    'e ≤ 50: 3 4',
    '3 for e = 50',
    '5 < e > 9: 3',
    'e ≤ 9: 3 e > 9: 27/e max 2',
    '8,0 with screws',
  ],
])('%j is lost', (text) => {
  expect(readCell(text)).toEqual({ reading: { kind: 'null' }, lost: expect.any(String) });
});

test('a destroyed sign is named as the cause', () => {
  expect(readCell('f ? 40: 3,1').lost).toContain('encoding');
});

test('further symbols are resolved by the caller', () => {
  const { reading } = readCell('3,09·c', (word) => (word === 'c' ? figure('0,67') : undefined));
  expect(printExpression(reading)).toBe('3.09*0.67');
});

test('a stray word or sign anywhere loses the cell', () => {
  const strays = fc.constantFrom('only', 'concrete', '%', '†', '±', '~', 'N', '1)');
  const property = fc.property(fc.constantFrom(...SOUND), strays, fc.nat(), ([text], stray, place) => {
    const words = text.split(' ');
    const spoiled = words.toSpliced(place % (words.length + 1), 0, stray).join(' ');
    fc.pre(stray !== '~' || !text.includes('\\'));
    expect(read(spoiled), spoiled).toBe('null');
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
