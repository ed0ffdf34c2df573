import { groupBy } from '../../../schema/group-by.ts';
import { addFinding } from '../../extraction.ts';
import type { Extraction } from '../../extraction.ts';
import type { RecordRule } from '../rule.ts';

const RULE = 'pattern-counts';

function checkHoleLists(extraction: Extraction): void {
  for (const { id, product, flanges, source } of extraction.patterns) {
    for (const [index, { count, bolts, holes }] of flanges.entries()) {
      const listed = new Set(holes).size;
      if (count === null || listed === 0 || listed === count || listed === count - bolts) continue;
      addFinding(extraction, `${id}:flange ${index + 1}`, {
        rule: RULE,
        severity: 'oddity',
        message: 'The pattern lists another number of holes than it has fasteners.',
        products: [product],
        records: [id],
        sources: [source],
        printed: `${count} fasteners in holes ${holes.join(',')}`,
      });
    }
  }
}

function checkLabels(extraction: Extraction): void {
  const mislabelled = extraction.drafts.filter(
    ({ label, nailing }) => label.nailing && nailing && label.nailing !== nailing,
  );
  for (const [subject, drafts] of groupBy(
    mislabelled,
    ({ pattern, brackets }) => `${pattern}:${brackets}x`,
  )) {
    const [{ table, product, label, nailing, cell: parsed }] = drafts;
    addFinding(extraction, subject, {
      rule: RULE,
      severity: 'oddity',
      message:
        'The table counts other fasteners than the nail pattern that it names. The pattern is followed.',
      table,
      products: [product],
      records: [...new Set(drafts.map(({ id }) => id))],
      sources: [parsed.source],
      printed: label.nailing ?? null,
      expected: nailing,
    });
  }
}

/** Hole lists, fastener counts and the labels of tables agree. */
export const patternCounts: RecordRule = {
  name: RULE,
  check(extraction) {
    checkHoleLists(extraction);
    checkLabels(extraction);
  },
};
