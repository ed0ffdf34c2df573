import type { Capacity, Issue, LedgerEntry, Source } from '../../schema/types.generated.ts';
import { DESTROYED_SIGN, DESTROYED_SIGN_CAUSE } from '../cells/cell.ts';

const ELSEWHERE = `Nothing confirms it, and its table is damaged. ${DESTROYED_SIGN_CAUSE}`;

const IN_ANNEX = `A table of its annex is damaged. ${DESTROYED_SIGN_CAUSE}`;

/** A cell that is nothing but the sign is an equation of a PDF that was not read. It keeps its place, and harms no other. */
const UNREAD_CELL = /(?<=\t)\uFFFD(?=\t|$)/g;

const hasDestroyedSign = (line: string): boolean => DESTROYED_SIGN.test(line.replace(UNREAD_CELL, ''));

/** A pattern without a count is a label whose figure or table may be what was lost. */
function isConfirmed({ status, correction, pattern, nailing }: Capacity): boolean {
  return correction !== undefined || (status === 'verified' && (pattern === null || nailing !== null));
}

function withheld(capacity: Capacity): Capacity {
  const rest = { ...capacity };
  delete rest.confirmedBy;
  return { ...rest, value: null, expression: null, status: 'unreadable', reason: ELSEWHERE };
}

function withCause(entry: LedgerEntry): LedgerEntry {
  if (entry.outcome !== 'not-extracted' && entry.outcome !== 'unreadable') return entry;
  return { ...entry, outcome: 'unreadable', reason: DESTROYED_SIGN_CAUSE };
}

function tableLines(entries: readonly LedgerEntry[]): Set<number> {
  return new Set(
    entries.flatMap(({ line, endLine }) =>
      Array.from({ length: endLine - line + 1 }, (_, offset) => line + offset),
    ),
  );
}

/**
 * A destroyed sign harms more than its own cell: in a head it shifts the columns, and in a series it hides the
 * neighbour that would have exposed a misprint. So a table that holds one serves only what a relation confirms.
 * Factors take their keys from the tables above them, so they are withheld throughout the annex.
 */
export function withholdNearDestroyedSigns(issue: Issue, lines: readonly string[]): Issue {
  const damaged = new Set(
    issue.ledger.filter(({ line, endLine }) => lines.slice(line - 1, endLine).some(hasDestroyedSign)),
  );
  if (damaged.size === 0) return issue;
  const tables = new Set(
    [...damaged].flatMap(({ block, table }) => (block === 'table' && table ? table : [])),
  );
  const annexes = new Set([...damaged].map(({ annex }) => annex));
  const linesInAnnexes = tableLines(issue.ledger.filter(({ annex }) => annexes.has(annex)));
  const inDamagedAnnex = ({ source }: { source: Source }): boolean => linesInAnnexes.has(source.line);
  const harmedPairs = new Set(
    issue.capacities
      .filter(
        (own) => own.brackets === 2 && ['unreadable', 'partial'].includes(own.status) && inDamagedAnnex(own),
      )
      .map(({ id }) => id.replace(':2x:', ':1x:')),
  );
  const settled = (capacity: Capacity): Capacity => {
    // A formula for one bracket is held below that for two, which cannot be done where that is lost.
    if (capacity.value === null && capacity.expression !== null && harmedPairs.has(capacity.id))
      return { ...withheld(capacity), reason: IN_ANNEX };
    const { expression, status, table, reason = '' } = capacity;
    if (expression !== null)
      return tables.has(table) && !isConfirmed(capacity) ? withheld(capacity) : capacity;
    const lacksCause =
      status === 'unreadable' && inDamagedAnnex(capacity) && !reason.includes(DESTROYED_SIGN_CAUSE);
    return lacksCause ? { ...capacity, reason: `${reason} ${IN_ANNEX}` } : capacity;
  };
  const lost = { status: 'unreadable', reason: IN_ANNEX } as const;
  return {
    ...issue,
    capacities: issue.capacities.map(settled),
    boltFactors: issue.boltFactors.map((own) =>
      inDamagedAnnex(own) ? { ...own, expression: null, ...lost } : own,
    ),
    durationFactors: issue.durationFactors.map((own) =>
      inDamagedAnnex(own) ? { ...own, factor: null, ...lost } : own,
    ),
    ledger: issue.ledger.map((entry) => (damaged.has(entry) ? withCause(entry) : entry)),
  };
}
