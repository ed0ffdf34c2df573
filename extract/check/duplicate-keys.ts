import { printExpression } from '../../schema/expression/print.ts';
import { groupBy } from '../../schema/group-by.ts';
import { addFinding } from '../extraction.ts';
import type { Draft, Extraction } from '../extraction.ts';

export const DUPLICATE_MESSAGE = 'Several cells give different values for the same keys.';

/**
 * Gives each capacity an id of its own. A cell that repeats another under the same keys is dropped;
 * cells that differ are all returned as `rivals`, since nothing says which is meant.
 */
export function separateDuplicates(
  extraction: Extraction,
  all: Draft[],
): { drafts: Draft[]; rivals: Set<Draft> } {
  const rivals = new Set<Draft>();
  if (new Set(all.map(({ id }) => id)).size === all.length) return { drafts: all, rivals };
  const drafts = [...groupBy(all, ({ id }) => id)].flatMap(([id, group]) => {
    if (group.length === 1) return group;
    const readings = groupBy(group, ({ cell }) => printExpression(cell.reading));
    if (readings.size === 1) return [group[0]];
    const distinct = [...readings.values()].map(([draft], index) => ({
      ...draft,
      id: index ? `${id}:${index + 1}` : id,
    }));
    for (const draft of distinct) rivals.add(draft);
    addFinding(extraction, id, {
      rule: 'duplicate-keys',
      severity: 'contradiction',
      message: DUPLICATE_MESSAGE,
      table: group[0].table,
      products: [group[0].product],
      records: distinct.map((draft) => draft.id),
      sources: distinct.map(({ cell }) => cell.source),
      printed: [...readings.keys()].join(' against '),
    });
    return distinct;
  });
  return { drafts, rivals };
}
