import { addNeedlessCorrections } from '../../extract/check/needless-corrections.ts';
import { readRecords } from '../../extract/extract-issue.ts';
import type { Issue } from '../../schema/types.generated.ts';
import type { LoadedSource } from '../load-source.ts';

/** The issue, with a finding for each correction that changes nothing. That takes a second judging, which a build is spared. */
export function withNeedlessCorrections(issue: Issue, { text, recipe, corrections }: LoadedSource): Issue {
  if (!corrections?.corrections?.length) return issue;
  const asPrinted = { ...readRecords(text, recipe).extraction, findings: [...issue.findings] };
  addNeedlessCorrections(asPrinted, corrections.corrections, issue.capacities);
  return { ...issue, findings: asPrinted.findings };
}
