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
import { notReadMarker } from './compute/not-read.ts';
import { AGES } from './compute/pairing.ts';
import { compareProducts } from './compute/products.ts';
import { compareSentences } from './compute/sentences.ts';
import { NO_TEXTS } from './compute/texts.ts';
import type { Texts } from './compute/texts.ts';
import { compareUnreadTables } from './compute/unread-tables.ts';
import { entriesOf } from './group/entries.ts';
import { judgeDifferences } from './judge/changes.ts';
import { summariseDiff } from './judge/summary.ts';

/** The changed rows that no changed record was read from. */
function withoutRecords(rows: Difference[], records: Difference[]): Difference[] {
  const places = new Set(records.flatMap((record) => AGES.map((age) => `${age} ${record[age]?.line}`)));
  return rows.filter((row) => !AGES.some((age) => places.has(`${age} ${row[age]?.line}`)));
}

export function diffAligned(alignment: Alignment, texts: Texts = NO_TEXTS): Diff {
  const unread = compareUnreadTables(alignment);
  const sentences = compareSentences(alignment, texts);
  const records = [
    ...compareAssessments(alignment),
    ...compareProducts(alignment),
    ...compareFormulas(alignment),
    ...compareConditions(alignment),
    ...compareCapacities(alignment),
    ...compareDurationFactors(alignment),
    ...compareFactors(alignment),
  ].map(notReadMarker(unread, sentences, texts));
  const judged = judgeDifferences(alignment.issues.new.assessment.id, [
    ...records,
    ...sentences,
    ...unread.differences,
    ...(texts.paragraphs ?? []),
    ...withoutRecords(texts.rows ?? [], records),
  ]);
  const changes = [...judged.keys()];
  const summary = summariseDiff(alignment, changes, texts.paragraphs !== undefined);
  return { formatVersion: 1, summary, entries: entriesOf(alignment, judged), changes };
}

/** What changed in the data between two issues of an ETA, by meaning: reductions and withdrawals come first. */
export function diffIssues(oldIssue: Issue, newIssue: Issue): Diff {
  return diffAligned(align({ old: oldIssue, new: newIssue }));
}
