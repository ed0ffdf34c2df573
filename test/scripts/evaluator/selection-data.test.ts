import { describe, expect, it } from 'vitest';
import { select } from '../../../dataset/evaluate/index.ts';
import { listIssues, loadIssue } from '../../../dataset/index.ts';
import { capacitiesForSelection, restForSelection } from '../../../scripts/dev/compile/cut-for-selection.ts';

const issues = await Promise.all(listIssues().map(loadIssue));
const inputs = { b: 100, e: 50, f: 35, R_lat: 1.8, R_ax: 0.7 };

describe('the data as it is cut for select', () => {
  it.each([
    ['L', { loads: { F1: 3, F2: 2 } }],
    ['I', { loads: { up: 1, towards: 1 }, variant: ['wane'], fastener: '4.0x50' }],
  ] as const)('gives what the whole issues give, at load duration %s', (duration, query) => {
    const cut = issues.map((issue) => ({
      ...restForSelection(issue),
      capacities: capacitiesForSelection(issue, duration),
    }));
    const whole = select(issues, { ...query, duration, inputs });
    expect(whole.matches.length).toBeGreaterThan(0);
    expect(select(cut, { ...query, duration, inputs })).toEqual(whole);
  });
});
