import type { Diff, Issue } from '../../schema/types.generated.ts';
import { align } from './compute/alignment.ts';
import type { Alignment } from './compute/alignment.ts';
import { compareAssessments } from './compute/assessment.ts';
import { compareCapacities } from './compute/capacities.ts';
import { compareConditions } from './compute/conditions.ts';
import type { Difference } from './compute/difference.ts';
import { compareDurationFactors } from './compute/duration-factors.ts';
import { compareFactors } from './compute/factors.ts';
import { compareFormulas } from './compute/formulas.ts';
import { compareProducts } from './compute/products.ts';
import { compareUnreadTables } from './compute/unread-tables.ts';
import { judge } from './judge/changes.ts';
import { summarise } from './judge/summary.ts';

/** `paragraphs` are the differences in the text outside the data, where the caller has both full texts. */
export function diffAligned(alignment: Alignment, paragraphs?: Difference[]): Diff {
  const unread = compareUnreadTables(alignment);
  const changes = judge(alignment.issues.new.assessment.id, [
    ...compareAssessments(alignment),
    ...compareProducts(alignment),
    ...compareFormulas(alignment),
    ...compareConditions(alignment),
    ...compareCapacities(alignment, unread),
    ...compareDurationFactors(alignment),
    ...compareFactors(alignment),
    ...unread.differences,
    ...(paragraphs ?? []),
  ]);
  return { formatVersion: 1, summary: summarise(alignment, changes, paragraphs !== undefined), changes };
}

/** What changed in the data between two issues of an ETA, by meaning: reductions and withdrawals come first. */
export function diffIssues(oldIssue: Issue, newIssue: Issue): Diff {
  return diffAligned(align({ old: oldIssue, new: newIssue }));
}
