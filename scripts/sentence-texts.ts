import { splitIntoBlocks } from '../extract/blocks/split.ts';
import { HASH, hashOf } from '../extract/sentences/hash.ts';
import { sentencesOf } from '../extract/sentences/sentence.ts';
import type { Finding } from '../schema/types.generated.ts';

const ONLY_HASH = new RegExp(`^${HASH}$`);

/** Such a finding names its sentence or equation by a hash, and holds none of its words. */
export const isAboutSentence = ({ rule, printed }: Finding): boolean =>
  (rule === 'unreviewed' || rule === 'unexplained') && ONLY_HASH.test(printed ?? '');

/** The sentences of a full text by their hash, to be shown to the person who has that text. */
export const sentenceTexts = (lines: string[]): Map<string, string> =>
  new Map(sentencesOf(splitIntoBlocks(lines)).map(({ text }) => [hashOf(text), text]));
