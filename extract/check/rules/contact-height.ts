import { addFinding } from '../../extraction.ts';
import type { RecordRule } from '../rule.ts';

const RULE = 'contact-height';

/** A rafter at pitch α touches the side of a ridge beam of width b over a height of b/2·tan α. */
export const contactHeight: RecordRule = {
  name: RULE,
  check(extraction) {
    for (const coefficient of extraction.coefficients) {
      const { id, symbol, at, value, table, products, source } = coefficient;
      if (symbol !== 'h_contact' || value === null || at.b === undefined || at.alpha === undefined) continue;
      const expected = (at.b / 2) * Math.tan((at.alpha * Math.PI) / 180);
      if (Math.abs(value - expected) <= 1) {
        if (coefficient.status === 'read') coefficient.status = 'verified';
        continue;
      }
      Object.assign(coefficient, { value: null, status: 'disputed' });
      addFinding(extraction, id, {
        rule: RULE,
        severity: 'contradiction',
        message: 'The height of contact is not b/2·tan α.',
        table,
        products,
        records: [id],
        sources: [source],
        printed: String(value),
        expected: expected.toFixed(0),
        unsafe: value > expected,
      });
    }
  },
};
