import type { Change, ChangeSide } from '../../../schema/types.generated.ts';
import type { Difference } from '../compute/difference.ts';
import { fingerprinter } from './fingerprint.ts';

/** The order of the list of changes. */
const URGENCIES = ['reduction', 'uncompared', 'document', 'paragraph', 'reading'] as const;

function urgencyOf({ reduces, cause, entity }: Change): (typeof URGENCIES)[number] {
  if (reduces) return 'reduction';
  if (cause === 'unknown') return 'uncompared';
  return entity === 'paragraph' ? 'paragraph' : cause;
}

function surelyReduces({ adverse, direction, withdrawn = false }: Difference): boolean {
  return adverse !== undefined && (withdrawn || direction === adverse || direction === 'mixed');
}

const meaningOf = (side: ChangeSide | null): unknown => side && [side.text, side.basis];

/** Reductions come first, and of those the document's own before any that only follow from our checks. */
function byUrgency(a: Change, b: Change): number {
  const rank = (change: Change): number =>
    2 * URGENCIES.indexOf(urgencyOf(change)) + Number(change.cause === 'reading');
  return rank(a) - rank(b);
}

/** Each change, with the difference that it was made from. */
export function judgeDifferences(eta: string, differences: Difference[]): Map<Change, Difference> {
  const fingerprintOf = fingerprinter();
  const judged = differences.map((difference): [Change, Difference] => {
    const { entity, subject, products, old, new: now, cause = 'document' } = difference;
    const possible = Boolean(difference.possible) && !surelyReduces(difference);
    const statuses = cause === 'reading' && [old?.status, now?.status];
    const change: Change = {
      fingerprint: fingerprintOf(eta, entity, subject, meaningOf(old), meaningOf(now), statuses),
      entity,
      kind: old && now ? 'changed' : now ? 'added' : 'removed',
      direction: difference.direction ?? 'none',
      cause,
      reduces: possible || surelyReduces(difference),
      ...(possible && { possible }),
      withdrawn: difference.withdrawn ?? false,
      subject,
      products,
      percent: difference.percent ?? null,
      notes: difference.notes ?? [],
      old,
      new: now,
    };
    return [change, difference];
  });
  return new Map(judged.sort(([a], [b]) => byUrgency(a, b)));
}
