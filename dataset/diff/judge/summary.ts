import type { Change, DiffSummary } from '../../../schema/types.generated.ts';
import type { Alignment } from '../compute/alignment.ts';
import { isMatched, mapBoth } from '../compute/pairing.ts';
import { unreadBlocks } from '../compute/unread-tables.ts';

/** What a reader must not take an empty list of changes to cover. */
function blindSpots({ issues, capacities }: Alignment): string[] {
  const { old, new: now } = mapBoth(issues, ({ assessment }) => assessment);
  const blocks = mapBoth(issues, (issue) => unreadBlocks(issue).length);
  const unreadable = capacities.filter(
    (pair) => pair.old?.status === 'unreadable' && pair.new?.status === 'unreadable',
  ).length;
  return [
    old.id !== now.id && 'These are different ETAs.',
    old.id === now.id && old.issued > now.issued && 'The old side is the later issue.',
    unreadable > 0 &&
      `Capacities unreadable in both issues, whose values could not be compared: ${unreadable}.`,
    blocks.old + blocks.new > 0 &&
      `Tables and formulas not read in full: ${blocks.old} in the old issue, ${blocks.new} in the new.`,
  ].filter((note) => note !== false);
}

export function summariseDiff(
  alignment: Alignment,
  changes: Change[],
  paragraphsCompared: boolean,
): DiffSummary {
  const count = (holds: (change: Change) => boolean): number => changes.filter(holds).length;
  return {
    ...mapBoth(alignment.issues, ({ assessment }) => ({ eta: assessment.id, issued: assessment.issued })),
    total: changes.length,
    added: count(({ kind }) => kind === 'added'),
    removed: count(({ kind }) => kind === 'removed'),
    changed: count(({ kind }) => kind === 'changed'),
    reductions: count(({ reduces }) => reduces),
    withdrawals: count(({ withdrawn }) => withdrawn),
    uncompared: count(({ cause }) => cause === 'unknown'),
    readings: count(({ cause }) => cause === 'reading'),
    capacitiesCompared: alignment.capacities.filter(isMatched).length,
    paragraphsCompared,
    notes: blindSpots(alignment),
  };
}
