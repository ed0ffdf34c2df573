import type { Change, ChangeSide } from '../../../schema/types.generated.ts';
import type { Difference } from '../compute/difference.ts';
import { fingerprinter } from './fingerprint.ts';

/** The groups in which a reviewer reads the changes, in that order. */
export const GROUPS = ['reduction', 'uncompared', 'document', 'paragraph', 'reading'] as const;

export function groupOf({ reduces, cause, entity }: Change): (typeof GROUPS)[number] {
  if (reduces) return 'reduction';
  if (cause === 'unknown') return 'uncompared';
  return entity === 'paragraph' ? 'paragraph' : cause;
}

function reduces({ adverse, direction, withdrawn = false }: Difference): boolean {
  return adverse !== undefined && (withdrawn || direction === adverse || direction === 'mixed');
}

const meaningOf = (side: ChangeSide | null): unknown => side && [side.text, side.basis];

/** Reductions come first, and of those the document's own before any that only follow from our checks. */
function byUrgency(a: Change, b: Change): number {
  const rank = (change: Change): number =>
    2 * GROUPS.indexOf(groupOf(change)) + Number(change.cause === 'reading');
  return rank(a) - rank(b);
}

export function judge(eta: string, differences: Difference[]): Change[] {
  const fingerprintOf = fingerprinter();
  return differences
    .map((difference): Change => {
      const { entity, subject, products, old, new: now, cause = 'document' } = difference;
      const statuses = cause === 'reading' && [old?.status, now?.status];
      return {
        fingerprint: fingerprintOf(eta, entity, subject, meaningOf(old), meaningOf(now), statuses),
        entity,
        kind: old && now ? 'changed' : now ? 'added' : 'removed',
        direction: difference.direction ?? 'none',
        cause,
        reduces: reduces(difference),
        withdrawn: difference.withdrawn ?? false,
        subject,
        products,
        percent: difference.percent ?? null,
        notes: difference.notes ?? [],
        old,
        new: now,
      };
    })
    .sort(byUrgency);
}
