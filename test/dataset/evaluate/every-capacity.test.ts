import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attempt } from '../../../dataset/evaluate/error.ts';
import { capacity, EvaluationError, prepareCapacity } from '../../../dataset/evaluate/index.ts';
import { listIssues, loadIssue } from '../../../dataset/index.ts';
import { DURATIONS } from '../../../schema/durations.ts';
import { parseExpression } from '../../../schema/expression/parse.ts';
import { inputsOf } from '../../../schema/expression/tree.ts';
import { queryFor } from './made-up.ts';

const issues = await Promise.all(listIssues().map(loadIssue));
const FROM_OPTIONS = ['kmod', 'rho_k', 'gamma_M', 'gamma_M_steel'];

const circumstances = fc.record({
  duration: fc.constantFrom(...DURATIONS),
  density: fc.integer({ min: 290, max: 420 }),
  numbers: fc.array(fc.oneof(fc.integer({ min: 0, max: 10 }), fc.integer({ min: 0, max: 250 })), {
    minLength: 8,
    maxLength: 8,
  }),
});

describe.each(issues.map((issue) => [issue.assessment.id, issue]))(
  'every served capacity of %s',
  (_, issue) => {
    const served = issue.capacities.filter(({ expression }) => expression !== null);
    const samples = fc.sample(circumstances, { seed: 5, numRuns: 997 });

    it('gives a positive finite number or a typed refusal, prepared or not', () => {
      const faults = [];
      let [runs, numbers] = [0, 0];
      for (const row of served) {
        const own = inputsOf(parseExpression(row.expression)).filter((name) => !FROM_OPTIONS.includes(name));
        for (let run = 0; run < (own.length > 0 ? 2 : 1); run++) {
          const { duration, density, numbers: values } = samples[runs++ % samples.length];
          const query = { ...queryFor(row, duration), density };
          const names = [...new Set([...own, 'b', 'e', 'f'])];
          const inputs = Object.fromEntries(names.map((name, at) => [name, values[at]]));
          const result = attempt(() => capacity(issue, { ...query, inputs }));
          // Plain numbers are all prepared alike, so a tenth of them will do.
          const prepared =
            row.value !== null && runs % 10 > 0
              ? (result.Rd ?? result)
              : attempt(() => prepareCapacity(issue, query)(inputs));
          if (result instanceof EvaluationError) {
            // The row's own keys must find it: only its inputs or a limit of the ETA may stand in the way.
            const lost = !['out-of-range', 'withheld', 'not-covered'].includes(result.code);
            if (lost || prepared.code !== result.code) faults.push(`${row.id}: ${result.message}`);
            continue;
          }
          numbers++;
          const sound = result.Rd > 0 && result.Rd < Infinity && result.Rd === prepared;
          if (!sound || !result.sources.some(({ id }) => id === row.id))
            faults.push(`${row.id}: ${result.Rd}, ${prepared}`);
        }
      }
      expect(faults.slice(0, 20)).toEqual([]);
      expect(numbers / runs).toBeGreaterThan(0.6);
    });

    it('is refused where it is withheld', () => {
      const answered = issue.capacities
        .filter(({ expression }) => expression === null)
        .filter(
          (row) =>
            !['withheld', 'not-covered'].includes(attempt(() => capacity(issue, queryFor(row, 'S'))).code),
        );
      expect(answered.map(({ id }) => id)).toEqual([]);
    });
  },
);
