import { referenceOf } from '../../dataset/catalogue.ts';
import { groupOf, GROUPS } from '../../dataset/diff/judge/changes.ts';
import type { Change, ChangeSide, Diff } from '../../schema/types.generated.ts';
import { count } from '../output/terminal.ts';

export interface Section {
  group: (typeof GROUPS)[number];
  title: string;
  changes: Change[];
}

const TITLES: Record<Section['group'], string> = {
  reduction: 'Reductions and withdrawals',
  uncompared: 'Could not be compared',
  document: 'Other changes in the document',
  paragraph: 'Changed text outside the data',
  reading: 'Changes of the reading, where the document is the same',
};

const CAUSES: Record<Change['cause'], string | null> = {
  document: null,
  reading: 'a change of the reading',
  unknown: 'could not be compared',
};

export function sectionsOf({ changes }: Diff): Section[] {
  return GROUPS.map((group) => {
    const own = changes.filter((change) => groupOf(change) === group);
    return { group, title: `${TITLES[group]} (${own.length})`, changes: own };
  }).filter((section) => section.changes.length > 0);
}

export const titleOf = ({ summary }: Diff): string =>
  `${referenceOf(summary.old)} → ${referenceOf(summary.new)}`;

export function totalsOf({ summary }: Diff): string {
  const { total, added, removed, changed, reductions, capacitiesCompared } = summary;
  const found = total
    ? `${count(total, 'change')} (${added} added, ${removed} removed, ${changed} changed), with ${count(reductions, 'reduction or withdrawal', 'reductions or withdrawals')}`
    : 'No changes';
  return `${found}. ${count(capacitiesCompared, 'capacity is', 'capacities are')} in both issues.`;
}

/** As `lower, -12.5%, no longer served`. */
export function effectOf({ entity, kind, direction, percent, withdrawn, cause, new: now }: Change): string {
  if (entity === 'status') return 'the same value';
  return [
    (kind !== 'changed' || direction === 'none') && kind,
    direction !== 'none' && !(withdrawn && direction === 'lower' && percent === null) && direction,
    percent !== null && `${percent > 0 ? '+' : ''}${percent}%`,
    withdrawn && (now?.expression ? 'served for fewer inputs' : 'no longer served'),
    CAUSES[cause],
  ]
    .filter(Boolean)
    .join(', ');
}

/** A value that is not served in full must not be shown as if it were. */
export function valueOf({ text, status }: ChangeSide): string {
  return status === 'disputed' || status === 'partial' ? `${text} (${status})` : text;
}

export function placeOf({ table, page, line }: ChangeSide): string {
  return [table && `table ${table}`, page && `page ${page}`, line && `line ${line}`]
    .filter(Boolean)
    .join(', ');
}
