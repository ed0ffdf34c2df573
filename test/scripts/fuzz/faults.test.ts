import { expect, it } from 'vitest';
import { textToLines } from '../../../extract/read/lines.ts';
import { movedValues } from '../../../scripts/dev/fuzz/moved-values.ts';
import { faultsOf } from '../../../scripts/dev/fuzz/run-trial.ts';

it('counts a crash as a fault, and a typed refusal as none', () => {
  expect(faultsOf({ run: () => JSON.parse('{') })).toEqual([expect.stringContaining('SyntaxError')]);
  expect(faultsOf({ run: () => textToLines('x'.repeat(10_001)).lines })).toEqual([]);
});

it('stops a runaway pattern', () => {
  const run = () => [String(/^(a+)+$/.test(`${'a'.repeat(60)}!`))];
  expect(faultsOf({ run }, 20)).toEqual([expect.stringContaining('timed out')]);
});

it('finds a value that is served for another product, but not one that is withheld', () => {
  const issue = (product: string, expression: string | null): any => ({
    capacities: [{ product, expression, source: { line: 7, raw: '4,0' } }],
  });
  expect(movedValues(issue('A', '4'), issue('B', '4'))).toEqual(['product A became B on line 7']);
  expect(movedValues(issue('A', '4'), issue('B', null))).toEqual([]);
});
