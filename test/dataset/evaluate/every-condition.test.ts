import { describe, expect, it } from 'vitest';
import { attempt } from '../../../dataset/evaluate/error.ts';
import { capacity, EvaluationError } from '../../../dataset/evaluate/index.ts';
import { limitedInput } from '../../../dataset/evaluate/limits.ts';
import { listIssues, loadIssue } from '../../../dataset/index.ts';
import { inScope } from '../../../schema/scope.ts';
import { queryFor } from './made-up.ts';

const issues = await Promise.all(listIssues().map(loadIssue));
const ORDINARY = {
  b: 100,
  e: 50,
  alpha: 30,
  f: 20,
  B: 120,
  B_H: 100,
  e_J: 50,
  n: 5,
  n_J: 8,
  n_H: 8,
  a_F1: 150,
  t_plate: 2,
  R_lat: 5,
  R_ax: 5,
  R_lat_bolt: 4,
};

/** What a query has to say to put the figure of a condition at `value`. */
function stating(condition, value) {
  const { code, subject } = condition;
  const nail = /threaded|smooth|twist/.test(subject ?? '') ? { nail: subject } : {};
  if (code === 'fastener-diameter') return { ...nail, fastener: `${value}x40` };
  if (code === 'fastener-length') return { ...nail, fastener: `4x${value}` };
  const input = limitedInput(condition);
  if (!input) throw new Error(`No query can state the figure of ${condition.id}.`);
  return input === 'rho_k' ? { density: value } : { inputs: { [input]: value } };
}

function ask(issue, row, { inputs, ...query }: any) {
  const ordinary = { ...ORDINARY };
  for (const { input, min = 0, max = Infinity, scope } of issue.conditions)
    if (input in ordinary && inScope(scope, row))
      ordinary[input] = Math.min(Math.max(ordinary[input], min), max);
  const asked = { ...queryFor(row, 'S'), ...query, inputs: { ...ordinary, ...inputs } };
  const known = new Set([...issue.inputs.map(({ name }) => name), 't_plate', ...Object.keys(inputs ?? {})]);
  asked.inputs = Object.fromEntries(Object.entries(asked.inputs).filter(([name]) => known.has(name)));
  return attempt(() => capacity(issue, asked));
}

const gives = (result): boolean => !(result instanceof EvaluationError);

describe.each(issues.map((issue) => [issue.assessment.id, issue] as const))(
  'the conditions of %s',
  (_, issue) => {
    const rowsUnder = ({ scope, code }) =>
      issue.capacities.filter(
        (row) =>
          row.expression && inScope(scope, row) && (!code.startsWith('fastener') || row.fastener === null),
      );
    const withFigure = issue.conditions.filter(({ min, max }) => (min ?? max) !== undefined);

    // These two allow more than the ETA's range of densities, and so have no far side to refuse.
    const allowing = ['density-cap', 'glulam-classes'];

    it.each(withFigure.filter(({ code }) => !allowing.includes(code)).map((own) => [own.id, own] as const))(
      '%s gives a value at its limit, and refuses beyond it',
      (_, condition) => {
        const { min, max, code } = condition;
        // The next sizes that the ETAs list, so that it is not their list that refuses.
        const beyond =
          code === 'fastener-diameter' ? [min > 3.1 ? 3.1 : 3, max < 4.2 ? 4.2 : 5] : [min - 1, max + 1];
        const rows = rowsUnder(condition);
        const row = rows.find((candidate) => gives(ask(issue, candidate, stating(condition, min ?? max))));
        expect(row).toBeDefined();
        for (const value of beyond.filter((figure) => figure >= 0))
          expect(gives(ask(issue, row, stating(condition, value))), `at ${value}`).toBe(false);
      },
    );

    it('let denser timber in where they say so, with no gain', () => {
      const top = issue.assessment.density.max;
      for (const condition of withFigure.filter(({ code }) => allowing.includes(code))) {
        const isCap = condition.code === 'density-cap';
        const row = rowsUnder(condition).find((candidate) => gives(ask(issue, candidate, {})));
        const denser = ask(issue, row, isCap ? { density: 600 } : { timber: 'GL32h' });
        expect(denser.Rd).toBe(
          ask(issue, row, { density: isCap ? condition.max : Math.min(440, top ?? 440) }).Rd,
        );
      }
    });

    it('refuse timber under a strength class that they name', () => {
      for (const condition of issue.conditions.filter(({ code }) => code === 'strength-class')) {
        const row = rowsUnder(condition).find((own) => gives(ask(issue, own, { timber: condition.subject })));
        // No class lies under C14, whose density is 290 kg/m³.
        const weaker = condition.subject === 'C14' ? { density: 280 } : { timber: 'C14' };
        expect(ask(issue, row, weaker)).toMatchObject({ option: Object.keys(weaker)[0] });
      }
    });
  },
);
