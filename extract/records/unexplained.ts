import type { Capacity, Finding, Issue } from '../../schema/types.generated.ts';
import { addFinding } from '../extraction.ts';
import type { Extraction } from '../extraction.ts';

const RULE = 'unexplained';

type Unexplained = Pick<Finding, 'message' | 'printed' | 'sources'> &
  Partial<Pick<Finding, 'table' | 'products' | 'records'>>;

/** Reports text that was not understood. The `records` that it may bear on are withheld until a recipe accounts for it. */
export function reportUnexplained(extraction: Extraction, subject: string, fields: Unexplained): Finding {
  return addFinding(extraction, subject, { rule: RULE, severity: 'gap', ...fields });
}

function withheld(capacity: Capacity, reason: string): Capacity {
  if (capacity.expression === null) return capacity;
  const rest = { ...capacity };
  delete rest.confirmedBy;
  const printed = capacity.printed ?? capacity.expression;
  return { ...rest, value: null, expression: null, status: 'disputed', reason, printed };
}

/** An acknowledgement does not explain anything, so the state of a finding is of no account here. */
export function withholdUnexplained(issue: Issue): Issue {
  const reasons = new Map(
    issue.findings.flatMap(({ rule, records, message }) =>
      rule === RULE ? records.map((id) => [id, message] as const) : [],
    ),
  );
  if (reasons.size === 0) return issue;
  const without = <T extends { id: string }>(records: T[], value: keyof T): T[] =>
    records.map((record) => {
      const reason = reasons.get(record.id);
      return reason ? { ...record, [value]: null, status: 'disputed', reason } : record;
    });
  return {
    ...issue,
    capacities: issue.capacities.map((capacity) => {
      const reason = reasons.get(capacity.id);
      return reason ? withheld(capacity, reason) : capacity;
    }),
    slipModuli: without(issue.slipModuli, 'value'),
    durationFactors: without(issue.durationFactors, 'factor'),
    boltFactors: without(issue.boltFactors, 'expression'),
    // A coefficient has no field for a reason; the finding names it.
    coefficients: issue.coefficients.map((coefficient) =>
      reasons.has(coefficient.id) ? { ...coefficient, value: null, status: 'disputed' } : coefficient,
    ),
  };
}
