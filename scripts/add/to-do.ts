import { diffIssues } from '../../dataset/diff/index.ts';
import type { Diff, Finding, LedgerEntry } from '../../schema/types.generated.ts';
import type { Added } from './add-issue.ts';

export interface ToDo {
  /** What may have been lost in reading or filing the text. */
  warnings: string[];
  /** Tables and formulas that no reader understood. */
  notUnderstood: LedgerEntry[];
  /** FieldTexts of the corrections file that do not match this text. */
  staleCorrections: Finding[];
  staleRecipe: Finding[];
  /** Open findings that the issue before did not have. */
  newFindings: Finding[];
  diff: Diff | null;
}

const FULL_TEXT_FILED =
  'The figures edition did not give the same records, so text.txt is the full text. Do not republish it.';

const isAboutRecipe = ({ rule }: Finding): boolean => rule.endsWith('-recipe');

export function toDoOf({ source, issue, previous, leftBehind, isFullText }: Added): ToDo {
  const sameText = ({ id, printed }: Finding): string => `${id}\n${printed}`;
  // An issue that was only filed again still has all its open findings to be worked through.
  const earlier = previous?.assessment.issued === issue.assessment.issued ? [] : (previous?.findings ?? []);
  const known = new Set(earlier.filter(({ state }) => state === 'open').map(sameText));
  const upkeep = issue.findings.filter(({ severity }) => severity === 'upkeep');
  return {
    warnings: [...source.warnings, ...(isFullText ? [FULL_TEXT_FILED] : [])],
    notUnderstood: issue.ledger.filter(({ outcome }) => outcome === 'not-extracted'),
    staleCorrections: [...leftBehind, ...upkeep.filter((finding) => !isAboutRecipe(finding))],
    staleRecipe: upkeep.filter(isAboutRecipe),
    newFindings: issue.findings.filter(
      (finding) => finding.state === 'open' && finding.severity !== 'upkeep' && !known.has(sameText(finding)),
    ),
    diff: previous && diffIssues(previous, issue),
  };
}
