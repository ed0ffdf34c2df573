import { groupBy } from '../../schema/group-by.ts';
import { nameKey } from '../../schema/names.ts';
import type { Rating } from './ratings.ts';
import { classesInTag, meetsClass, STRENGTH_CLASSES } from './timber.ts';
import type { Timber } from './timber.ts';

export const classesOf = ({ timberTags }: Rating): string[] => timberTags.flatMap(classesInTag);

/** The density of the best of its classes that the timber meets: 0 where it holds for any timber, -1 if it meets none. */
function fitOf(rating: Rating, timber: Timber): number {
  const met = classesOf(rating).filter(
    // A density alone does not make a timber glulam or hardwood.
    (least) => meetsClass(timber, least) && (timber.timber !== null || least.startsWith('C')),
  );
  return Math.max(
    rating.timberTags.length > 0 ? -1 : 0,
    ...met.map((name) => STRENGTH_CLASSES[name] as number),
  );
}

/**
 * Of ratings that differ only in their strength classes, the one whose tag was asked for, or else the best that the
 * timber meets. One is kept even if it meets none, so that the calculation can say why it refuses.
 */
export function ratingsForTimber(ratings: Rating[], timber: Timber, asked: readonly string[]): Rating[] {
  if (ratings.every(({ timberTags }) => timberTags.length === 0)) return ratings;
  const isAsked = ({ timberTags }: Rating): number =>
    Number(timberTags.some((tag) => asked.some((other) => nameKey(other) === nameKey(tag))));
  const rivals = groupBy(ratings, ({ connection, brackets, pattern, fastener, variant }) =>
    [connection, brackets, pattern, fastener, variant].join('|'),
  );
  return Array.from(
    rivals.values(),
    (group) => group.sort((a, b) => isAsked(b) - isAsked(a) || fitOf(b, timber) - fitOf(a, timber))[0],
  );
}
