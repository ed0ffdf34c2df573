import { expect, test } from 'vitest';
import { coverageOf } from '../../../scripts/check/coverage.ts';
import { entriesToPaste } from '../../../scripts/check/entries-to-paste.ts';

const UNEXPLAINED = { id: 'unexplained:1:Z', rule: 'unexplained', severity: 'gap', state: 'open', table: '1', records: ['c'], printed: 'Z' }; // prettier-ignore

const issueWith = ({ outcome = 'extracted', status = 'read', findings = [] as object[] }): any => ({
  ledger: [{ block: 'table', table: '1', outcome }],
  tables: [{ id: '1', columnsFromRecipe: false }],
  capacities: [
    { id: 'c', table: '1', status, expression: status === 'read' ? '3' : null, source: { raw: '3' } },
  ],
  findings,
});

test.each([
  [{}, 1],
  [{ status: 'disputed' }, 1],
  [{ outcome: 'partly-extracted' }, 0],
  [{ status: 'unreadable' }, 0],
  [{ findings: [UNEXPLAINED] }, 0],
  [{ findings: [{ ...UNEXPLAINED, state: 'acknowledged' }] }, 0],
])('a table with %j counts as read %d times', (state, count) => {
  const { tablesReadWhole, tablesWithoutColumnRecipe } = coverageOf(issueWith(state));
  expect([tablesReadWhole, tablesWithoutColumnRecipe]).toEqual(Array(2).fill({ count, of: 1 }));
});

test('what is not understood is sent to the recipe, with no entry for corrections.yaml', () => {
  const issue = issueWith({ status: 'disputed', findings: [UNEXPLAINED] });
  const text = entriesToPaste(issue, issue.findings).join('\n');
  expect(text).toContain('recipe.yaml');
  expect(text).not.toContain('corrections.yaml');
});
