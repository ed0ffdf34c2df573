import type { Extraction } from '../extraction.ts';
import { isAbridged, markedHashes } from './sentence.ts';

/** An edition of format 1 has no hashes. The words that it kept are all that tells its sentences apart. */
export function isUnhashedEdition({ blocks, recipe }: Extraction): boolean {
  const expectsHashes =
    recipe.inherited !== undefined || (recipe.sentences ?? []).some(({ question }) => !question);
  return (
    expectsHashes &&
    blocks.some(isAbridged) &&
    !blocks.some((block) => isAbridged(block) && markedHashes(block).length > 0)
  );
}
