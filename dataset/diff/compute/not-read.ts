import { isMatched, latestOf, otherAge } from './pairing.ts';
import type { Age } from './pairing.ts';
import type { Difference } from './difference.ts';
import type { Texts } from './texts.ts';
import type { UnreadTables } from './unread-tables.ts';

const FROM_TABLES = [
  'capacity',
  'product',
  'pattern',
  'coefficient',
  'duration-factor',
  'bolt-factor',
  'slip-modulus',
];
const FROM_SENTENCES = ['condition', 'formula'];
/** A bare figure, or a name, stands in many places, and proves nothing by being in both texts. */
const FROM_WORDS = [...FROM_SENTENCES, 'assessment', 'fastener', 'pattern', 'product'];

const overlap = (a: string[], b: string[]): boolean =>
  a.length === 0 || b.length === 0 || a.some((name) => b.includes(name));

/**
 * A record that only one issue has is the document's doing only if the other was read in full where it would stand.
 * The function returned gives any other such difference the cause `unknown`. Whether it reduces stays as it is.
 */
export function notReadMarker(
  unread: UnreadTables,
  sentences: Difference[],
  texts: Texts,
): (difference: Difference) => Difference {
  function doubtAbout(difference: Difference, lacking: Age): string | null {
    const { entity, products } = difference;
    const { table, line } = latestOf(difference);
    if (FROM_WORDS.includes(entity) && line !== null && texts.recurs(otherAge(lacking), line))
      return `The ${lacking} issue has the same words, and they were not read so.`;
    if (difference.old?.status === 'unreadable' && entity !== 'capacity')
      return 'It was unreadable in the old issue.';
    const [inTable] = FROM_TABLES.includes(entity)
      ? products.flatMap((product) => unread.mayHide(product, table, lacking) ?? [])
      : [];
    if (inTable || lacking === 'old' || !FROM_SENTENCES.includes(entity)) return inTable ?? null;
    const distance = (sentence: Difference): number => Math.abs((sentence.new?.line ?? 0) - (line ?? 0));
    const [reworded] = sentences
      .filter((sentence) => sentence.new && overlap(sentence.products, products))
      .sort((a, b) => distance(a) - distance(b));
    return reworded
      ? `The new issue may say it in other words, which were not read, as at line ${reworded.new?.line}.`
      : null;
  }

  return (difference) => {
    if (isMatched(difference) || difference.cause) return difference;
    const doubt = doubtAbout(difference, difference.new ? 'old' : 'new');
    return doubt
      ? { ...difference, cause: 'unknown', notes: [doubt, ...(difference.notes ?? [])] }
      : difference;
  };
}
