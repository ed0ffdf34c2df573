import { diffIssues } from '../../dataset/diff/index.ts';
import type { Diff, Finding, LedgerEntry } from '../../schema/types.generated.ts';
import { isReadInFull } from '../read-in-full.ts';
import type { Added } from './add-issue.ts';

export interface ToDo {
  /** Says that the issue serves far less than an earlier one. */
  shortfall: string | null;
  /** What may have been lost in reading or filing the text. */
  warnings: string[];
  /** Text that withholds values until the recipe says what it means. */
  unexplained: Finding[];
  /** Limiting sentences and equations that nobody has judged. */
  unreviewed: Finding[];
  /** Tables and formulas that no reader understood. */
  notUnderstood: LedgerEntry[];
  /** Those of which some part was not read, or is unexplained. */
  partlyRead: LedgerEntry[];
  /** Entries of the corrections file that do not match this text. */
  staleCorrections: Finding[];
  staleRecipe: Finding[];
  /** Open findings that the issue before did not have. */
  newFindings: Finding[];
  diff: Diff | null;
}

const FULL_TEXT_FILED =
  'The figures edition did not give the same records, so text.txt is the full text. Do not republish it.';

const SEVERITIES: Finding['severity'][] = ['contradiction', 'gap', 'oddity'];

const isAboutRecipe = ({ rule }: Finding): boolean => rule.endsWith('-recipe');

/** What is on the unsafe side first, then by severity, then by how many values hang on it. */
const mostSeriousFirst = (findings: Finding[]): Finding[] =>
  findings.toSorted(
    (a, b) =>
      Number(b.unsafe === true) - Number(a.unsafe === true) ||
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      b.records.length - a.records.length,
  );

export function toDoOf({ source, issue, previous, leftBehind, isFullText, notes, shortfall }: Added): ToDo {
  const sameText = ({ id, printed }: Finding): string => `${id}\n${printed}`;
  // An issue that was only filed again still has all its open findings to be worked through.
  const earlier = previous?.assessment.issued === issue.assessment.issued ? [] : (previous?.findings ?? []);
  const known = new Set(earlier.filter(({ state }) => state === 'open').map(sameText));
  const upkeep = issue.findings.filter(({ severity }) => severity === 'upkeep');
  const open = mostSeriousFirst(
    issue.findings.filter(({ state, severity }) => state === 'open' && severity !== 'upkeep'),
  );
  const isRead = isReadInFull(issue);
  return {
    shortfall,
    warnings: [...notes, ...source.warnings, ...(isFullText ? [FULL_TEXT_FILED] : [])],
    unexplained: open.filter(({ rule }) => rule === 'unexplained'),
    unreviewed: open.filter(({ rule }) => rule === 'unreviewed'),
    notUnderstood: issue.ledger.filter(({ outcome }) => outcome === 'not-extracted'),
    partlyRead: issue.ledger.filter(
      (entry) => ['extracted', 'partly-extracted'].includes(entry.outcome) && !isRead(entry),
    ),
    staleCorrections: [...leftBehind, ...upkeep.filter((finding) => !isAboutRecipe(finding))],
    staleRecipe: upkeep.filter(isAboutRecipe),
    newFindings: open.filter((finding) => !known.has(sameText(finding))),
    diff: previous && diffIssues(previous, issue),
  };
}
