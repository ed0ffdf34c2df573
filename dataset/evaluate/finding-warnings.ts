import type { Capacity, Finding, Issue } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import { onceEach } from './once-each.ts';
import { tableAndLine } from './served-rows.ts';

const MOST_LINES_NAMED = 8;

/** Text that withholds no record by name may still bear on any in its scope. */
const isUnread = ({ rule, records, state }: Finding): boolean =>
  rule === 'unreviewed' || (rule === 'unexplained' && records.length === 0 && state === 'open');

const findingsOf = onceEach(({ findings }: Issue) => ({
  byId: new Map(findings.map((finding) => [finding.id, finding])),
  unread: findings.filter(isUnread),
}));

const citedBy = (issue: Issue, { findings = [] }: Capacity): Finding[] =>
  findings.flatMap((id) => findingsOf(issue).byId.get(id) ?? []);

/** A contradiction's value is not served as printed, so only an oddity can leave a served one too high. */
const isUnsafe = ({ severity, unsafe, state }: Finding): boolean =>
  severity === 'oddity' && unsafe === true && state !== 'settled';

export const bearsOnSelection = (finding: Finding): boolean => isUnread(finding) || isUnsafe(finding);

function unreadWarnings(issue: Issue, rows: Capacity[]): string[] {
  const bearsOn = ({ records, products, table }: Finding, row: Capacity): boolean => {
    if (records.length > 0) return records.includes(row.id);
    return products.length > 0 ? products.includes(row.product) : (table ?? row.table) === row.table;
  };
  const unread = findingsOf(issue).unread.filter((finding) => rows.some((row) => bearsOn(finding, row)));
  if (unread.length === 0) return [];
  const lines = unique(unread.map(({ sources }) => sources[0]?.line)).sort((a, b) => a - b);
  const more = lines.length > MOST_LINES_NAMED ? ` and ${lines.length - MOST_LINES_NAMED} more` : '';
  const where = lines.length > 0 ? `: read line ${lines.slice(0, MOST_LINES_NAMED).join(', ')}${more}` : '';
  return [`${issue.assessment.id} has unreviewed text that may limit this value${where}.`];
}

/** Findings that may make a value too high. They go wherever the value does. */
export function unsafeFindings(issue: Issue, rows: Capacity[]): string[] {
  return [
    ...rows.flatMap((row) =>
      citedBy(issue, row)
        .filter(isUnsafe)
        .map(({ message }) => `The value of ${tableAndLine(row)} may be on the unsafe side. ${message}`),
    ),
    ...unreadWarnings(issue, rows),
  ];
}

/** What else is known of the rows: repairs, and oddities of the ETA. */
export function otherFindings(issue: Issue, rows: Capacity[]): string[] {
  return rows.flatMap((row) => {
    const damaged = row.status === 'repaired' || row.status === 'partial';
    const noted = citedBy(issue, row).filter(
      (finding) => finding.severity === 'oddity' && !isUnsafe(finding),
    );
    return [
      ...(damaged ? [`The value of ${tableAndLine(row)} is ${row.status}. ${row.reason ?? ''}`.trim()] : []),
      ...noted.map(({ message }) => `Noted for ${tableAndLine(row)}: ${message}`),
    ];
  });
}
