import { expect, test } from 'vitest';
import { faultsPage } from '../../../scripts/check/faults-page.ts';

const finding = (table: string, fields: object) => ({
  severity: 'contradiction',
  state: 'acknowledged',
  table,
  sources: [],
  ...fields,
});

test('findings with one cause make one item, settled ones none, and text stays text', () => {
  const findings = [
    finding('D1-5', { note: 'A <b> is lost.', unsafe: true }),
    finding('D3-4', { note: 'A <b> is lost.' }),
    finding('D9-9', { note: 'Repaired.', state: 'settled' }),
  ];
  const page = faultsPage([{ assessment: { id: 'ETA-00/0000', issued: '2000-01-01' }, findings }] as any);
  expect(page.split('\n').filter((line) => line.startsWith('- '))).toEqual([
    '- **D1-5, D3-4.** A \\<b\\> is lost. (2 findings, 1 on the unsafe side)',
  ]);
});
