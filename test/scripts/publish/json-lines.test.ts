import { expect, it } from 'vitest';
import { toJsonLines } from '../../../scripts/publish/json-lines.ts';

it('writes JSON with a record a line, which parses as any other', () => {
  const issue = { formatVersion: 1, capacities: [{ raw: '"a"\n]' }, { n: [2] }], patterns: [] };
  const text = toJsonLines(issue, 2);
  expect(JSON.parse(text)).toEqual(issue);
  expect(text.split('\n')).toContain('{"n":[2]}');
});
