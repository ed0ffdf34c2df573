import type { ProductIndex } from './issue-index.ts';
import { samePlace, ULTIMATE } from './ratings.ts';
import type { Rating } from './ratings.ts';

export const within = (tags: string[], others: string[]): boolean =>
  tags.every((tag) => others.includes(tag));

function isDerivedOnCondition({ derivation, variant }: Rating): boolean {
  return (
    derivation?.parts.some((part) => !within(variant, part.variant) || isDerivedOnCondition(part)) ?? false
  );
}

/** A rule's proviso is not taken for granted where the tables know the same configuration without it. */
function mayBeAssumed(index: ProductIndex, rating: Rating): boolean {
  if (!isDerivedOnCondition(rating)) return true;
  return ![...index.rows.values()].some((rows) =>
    rows.some(
      (row) =>
        row.brackets === rating.brackets &&
        row.connection === rating.connection &&
        row.pattern === rating.pattern,
    ),
  );
}

/**
 * Of ratings that differ only in their tags, those that use most of the tags asked for and need no other.
 * Failing that, those that need more, unless they leave out a tag that was asked for and so may contradict it.
 */
export function fitsTags(index: ProductIndex, rating: Rating, ratings: Rating[], tags: string[]): boolean {
  if (rating.variant.includes(ULTIMATE) !== tags.includes(ULTIMATE)) return false;
  if (rating.variant.length === 0 && tags.length === 0) return true;
  const rivals = ratings.filter((other) => samePlace(other, rating) && within(other.variant, tags));
  if (within(rating.variant, tags))
    return rivals.every((other) => other.variant.length <= rating.variant.length);
  return rivals.length === 0 && within(tags, rating.variant) && mayBeAssumed(index, rating);
}
