import type { Assessment } from '../schema/types.generated.ts';

/** Says that an issue has been replaced or has passed its end date; null if neither is known. */
export function outOfDateNotice(
  { id, issued, validUntil, superseded }: Pick<Assessment, 'id' | 'issued' | 'validUntil' | 'superseded'>,
  today = new Date().toISOString().slice(0, 10),
): string | null {
  const expired = validUntil !== null && validUntil < today;
  if (!expired && !superseded) return null;
  const why = expired ? `its validity ended on ${validUntil}` : 'a later issue has replaced it';
  return `${id} of ${issued} is out of date: ${why}. The current ETA is the authority.`;
}
