import { expect, test } from 'vitest';
import { withholdNearDestroyedSigns } from '../../../extract/check/destroyed-signs.ts';

test.each([
  ['R_4\t\uFFFD\t<<', '3'],
  ['R_4\te \uFFFD 50: 2,5', null],
  ['\uFFFD\t2,5', null],
  ['R_4\t?', null],
])('the row %j leaves an unconfirmed value of its table as %s', (row, expression) => {
  const issue: any = {
    ledger: [{ block: 'table', table: '1', annex: 'B', line: 1, endLine: 2, outcome: 'extracted' }],
    capacities: [{ table: '1', status: 'read', expression: '3', source: { line: 1 } }],
    boltFactors: [],
    durationFactors: [],
  };
  expect(withholdNearDestroyedSigns(issue, ['R_1\t3', row]).capacities[0]?.expression).toBe(expression);
});
