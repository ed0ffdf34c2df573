import type { Issue, LedgerEntry } from '../schema/types.generated.ts';

/** A block counts as read only if every cell gave its record, and nothing in it or about its table is unexplained. */
export function isReadInFull({ findings }: Issue): (block: LedgerEntry) => boolean {
  const unexplained = findings.filter(({ rule }) => rule === 'unexplained');
  return ({ outcome, table, line, endLine }) =>
    outcome === 'extracted' &&
    !unexplained.some(
      (finding) =>
        (table !== null && finding.table === table) ||
        finding.sources.some((source) => source.line >= line && source.line <= endLine),
    );
}
