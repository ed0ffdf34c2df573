import type { Issue, LedgerEntry } from '../schema/types.generated.ts';
import type { Extraction } from './extraction.ts';

/** One entry for every table block and display formula. */
export function ledgerOf({ blocks, outcomes }: Extraction): LedgerEntry[] {
  return blocks.flatMap((block) => {
    if (block.kind !== 'table' && block.kind !== 'formula') return [];
    const { table = null, ...outcome } = outcomes.get(block) ?? { outcome: 'not-extracted' };
    const line = block.lines[0].number;
    const endLine = block.lines.at(-1)?.number ?? line;
    return [{ block: block.kind, annex: block.annex, table, ...outcome, page: block.page, line, endLine }];
  });
}

/** A block counts as read only if all of it was: no cell is lost, and no value waits for an explanation. */
export function withUnreadCells(issue: Issue): Issue {
  const unexplained = new Set(
    issue.findings.flatMap(({ rule, records }) => (rule === 'unexplained' ? records : [])),
  );
  const { capacities, slipModuli, boltFactors, durationFactors, coefficients } = issue;
  const unread = [capacities, slipModuli, boltFactors, durationFactors, coefficients]
    .flat()
    .filter(({ id, status }) => status === 'unreadable' || unexplained.has(id));
  const ledger = issue.ledger.map((entry): LedgerEntry => {
    const own =
      entry.outcome === 'extracted' &&
      unread.find(({ source: { line } }) => entry.line <= line && line <= entry.endLine);
    return own
      ? {
          ...entry,
          outcome: 'partly-extracted',
          reason: ('reason' in own && own.reason) || 'A cell is lost.',
        }
      : entry;
  });
  return { ...issue, ledger };
}
