import { describe, expect, it } from 'vitest';
import { attempt, EvaluationError } from '../../../../dataset/evaluate/error.ts';
import { select, verify } from '../../../../dataset/evaluate/index.ts';
import { loadIssues } from '../../../../scripts/load-dataset.ts';
import { usualSituation } from '../../../../scripts/report/client/fields.ts';
import { matchKey } from '../../../../scripts/report/client/select/matches.ts';
import { selectQueryOf, verifyQueryOf } from '../../../../scripts/report/client/select/select-query.ts';
import { connectionChoices } from '../../../../scripts/report/select/connections.ts';
import { withoutRawText } from '../../../../scripts/report/select/select-page.ts';

const whole = await loadIssues({});
const issues = whole.map(withoutRawText);
const INPUTS = {
  b: '100',
  e: '20',
  f: '20',
  R_lat: '1,8',
  R_ax: '0,7',
  n_H: '10',
  n_J: '8',
  B_H: '100',
  e_J: '20',
};

describe('a row of the page that selects', () => {
  it('has an address of its own, and the calculation that the whole dataset gives for its load ratio', () => {
    const faults: string[] = [];
    let rows = 0;
    for (const { connection, loads } of connectionChoices(issues)) {
      for (const { label } of loads.slice(0, 1)) {
        const typed = new Map([
          ...usualSituation(),
          ['connection', connection ?? 'any'],
          [`load.${label}`, '0,5'],
        ]);
        for (const [name, text] of Object.entries(INPUTS)) typed.set(`set.${name}`, text);
        const asked = selectQueryOf(typed);
        const found = attempt(() => select(issues, asked));
        const matches = found instanceof EvaluationError ? [] : found.matches;
        if (new Set(matches.map(matchKey)).size < matches.length)
          faults.push(`${connection} ${label}: two rows, one address`);
        for (const match of matches.filter((_, index) => index % 20 === 0)) {
          const issue = whole.find(({ assessment }) => assessment.id === match.eta)!;
          const result = attempt(() => verify(issue, verifyQueryOf(match, asked)));
          const ratio = result instanceof EvaluationError ? result.message : result.loadRatio;
          if (ratio !== match.loadRatio)
            faults.push(`${connection} ${label} ${matchKey(match)}: ${match.loadRatio}, ${ratio}`);
          rows++;
        }
      }
    }
    expect(faults).toEqual([]);
    expect(rows).toBeGreaterThan(50);
  });
});
