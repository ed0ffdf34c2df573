import { outOfDateNotice } from '../../dataset/notice.ts';
import type { Issue, Status } from '../../schema/types.generated.ts';
import { count } from '../output/terminal.ts';

interface Summary {
  eta: string;
  issued: string;
  outOfDate: boolean;
  products: number;
  patterns: number;
  tables: number;
  formulas: number;
  capacities: number;
  statuses: Record<Status, number>;
  findings: number;
  openFindings: number;
  /** Table blocks and formulas in a layout that no reader knows. */
  notExtracted: number;
  /** Entries of the recipe or the corrections that no longer match or are no longer needed. */
  staleEntries: number;
}

export function summarise(issue: Issue): Summary {
  const statuses = { verified: 0, read: 0, repaired: 0, partial: 0, disputed: 0, unreadable: 0 };
  for (const { status } of issue.capacities) statuses[status]++;
  return {
    eta: issue.assessment.id,
    issued: issue.assessment.issued,
    outOfDate: outOfDateNotice(issue.assessment) !== null,
    products: issue.products.length,
    patterns: issue.patterns.length,
    tables: issue.tables.length,
    formulas: issue.formulas.length,
    capacities: issue.capacities.length,
    statuses,
    findings: issue.findings.length,
    openFindings: issue.findings.filter(({ state }) => state === 'open').length,
    notExtracted: issue.ledger.filter(({ outcome }) => outcome === 'not-extracted').length,
    staleEntries: issue.findings.filter(({ severity }) => severity === 'upkeep').length,
  };
}

export function summaryText(summary: Summary): string {
  const statuses = Object.entries(summary.statuses).flatMap(([status, amount]) =>
    amount ? `${amount} ${status}` : [],
  );
  const records = [
    count(summary.products, 'product'),
    count(summary.patterns, 'nail pattern'),
    count(summary.tables, 'table'),
    count(summary.formulas, 'formula'),
  ];
  const open = summary.findings > 0 ? ` (${summary.openFindings} open)` : '';
  const toDo = [
    summary.notExtracted > 0 && `${count(summary.notExtracted, 'block')} not understood`,
    summary.staleEntries > 0 &&
      `${count(summary.staleEntries, 'entry', 'entries')} of recipe or corrections stale`,
  ].filter(Boolean);
  return [
    `${summary.eta} of ${summary.issued}${summary.outOfDate ? ' (out of date)' : ''}`,
    `${records.join(', ')}, ${count(summary.findings, 'finding')}${open}`,
    count(summary.capacities, 'capacity', 'capacities') +
      (statuses.length > 0 ? `: ${statuses.join(', ')}` : ''),
    ...(toDo.length > 0 ? [`To do: ${toDo.join(', ')}. "timber-eta check" lists them.`] : []),
  ].join('\n  ');
}
