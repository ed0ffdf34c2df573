import type { Source } from '../../../schema/types.generated.ts';
import type { Difference } from './difference.ts';
import type { Age } from './pairing.ts';

type Lines = Pick<Source, 'line' | 'endLine'>;

/** What the caller can tell from the texts of the two issues, where it has them. */
export interface Texts {
  /** The differences in the text outside the data. It takes two full texts. */
  paragraphs?: Difference[];
  /** Rows of tables that were read, in which the figures of one cell differ. Most show in the records too. */
  rows?: Difference[];
  /** The words of some lines, if that side is a full text. */
  quote(age: Age, lines: Lines): string | undefined;
  /** Whether the other issue has the same words in the same annex, but for what a scan gets wrong. */
  isInBoth(age: Age, lines: Lines): boolean;
  /** Whether the other issue has those words there at all, perhaps among others that change their sense. */
  recurs(age: Age, line: number): boolean;
}

export const NO_TEXTS: Texts = { quote: () => undefined, isInBoth: () => false, recurs: () => false };
