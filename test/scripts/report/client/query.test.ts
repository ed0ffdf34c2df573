import { describe, expect, it } from 'vitest';
import { attempt, EvaluationError } from '../../../../dataset/evaluate/error.ts';
import { capacity } from '../../../../dataset/evaluate/index.ts';
import { loadIssues } from '../../../../scripts/load-dataset.ts';
import {
  asIssue,
  inputsFor,
  queryForCapacity,
  withinLimits,
} from '../../../../scripts/report/client/query.ts';
import { recordsByProduct } from '../../../../scripts/report/render.ts';

const issues = await loadIssues({});

/** One served capacity for each table and variant. */
const sampleOf = (capacities: any[]) =>
  new Map(
    capacities.filter(({ expression }) => expression).map((row) => [`${row.table} ${row.variant}`, row]),
  ).values();

describe("the calculator on a product's page", () => {
  it.each(issues.map((issue) => [issue.assessment.id, issue] as const))(
    'answers for the chosen cell, as the evaluator does with the whole of %s',
    (_, issue) => {
      const faults: string[] = [];
      let [asked, answered] = [0, 0];
      for (const records of recordsByProduct(issue)) {
        const slice = asIssue(records);
        for (const row of sampleOf(records.capacities)) {
          asked++;
          const inputs = Object.fromEntries(
            inputsFor(row, slice).map((name) => [
              name,
              withinLimits(name, name.startsWith('R_') ? 5 : 50, row, slice),
            ]),
          );
          const [own, whole] = [slice, issue].map((from) =>
            attempt(() => capacity(from, { ...queryForCapacity(row), inputs })),
          );
          if (JSON.stringify(own) !== JSON.stringify(whole)) faults.push(`${row.id}: the answers differ`);
          if (own instanceof EvaluationError) {
            if (!['withheld', 'out-of-range', 'not-covered', 'not-declared'].includes(own.code))
              faults.push(`${row.id}: ${own.message}`);
          } else if (own.sources.some(({ id }) => id === row.id)) answered++;
          else faults.push(`${row.id}: the answer rests on another cell`);
        }
      }
      expect(faults).toEqual([]);
      expect(answered).toBeGreaterThan(0.8 * asked);
    },
  );
});
