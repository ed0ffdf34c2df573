import type { SentenceCondition } from '../../../schema/types.generated.ts';
import type { Extraction } from '../../extraction.ts';
import type { Surroundings } from './surroundings.ts';

export type Groups = Readonly<Record<string, string | undefined>>;

/** Words by which ETAs of many makers state one thing. What only one ETA says belongs in its recipe. */
export interface Provision {
  words: RegExp;
  /** Further words that have to stand in the same sentence. */
  with?: RegExp;
  /** The same, but they give nothing, so the figures edition does not keep them and is not asked for them. */
  guard?: RegExp;
  /** Words that may stand around it without changing what it says. */
  also?: string;
  /**
   * - `caution`: it holds even where the rest of the sentence is not understood, unless that is negated or conditional.
   * - `limit`: it holds only in a sentence that is understood whole.
   * - `permission`: the same, and nothing in the sentence may narrow it.
   * - `remark`: it sets no condition.
   */
  kind: 'caution' | 'limit' | 'permission' | 'remark';
  /** It holds for the forces that its paragraph opens with, and is not understood where that names none. */
  forOpeningForces?: true;
  /** The conditions that it sets. Null where the figures or the place leave its meaning in doubt. */
  gives?: (groups: Groups, around: Surroundings, extraction: Extraction) => SentenceCondition[] | null;
}

/** Between two words there may be markup, or the end of a line of the figures edition. */
const GAP = String.raw`(?:[\s$*~]{1,6}(?:…\],\s\[…\s)?)`;

/** A pattern in which capitals do not count, and a space outside a class stands for any gap. */
export const worded = (source: TemplateStringsArray, ...parts: string[]): RegExp =>
  new RegExp(
    String.raw(source, ...parts).replace(/\\.|\[(?:\\.|[^\]])*\]| /g, (piece) =>
      piece === ' ' ? GAP : piece,
    ),
    'i',
  );

export const FIGURE = String.raw`\d{1,4}(?:[.,]\d{1,2})?`;
export const MM = String.raw` ?(?:\\[,;]|\\text\{)? ?mm\b\}?`;
export const AT_LEAST = String.raw`(?:(?:of )?at least|(?:of )?not? less than|(?:of )?(?:an? )?min(?:imum|\.)?(?: of)?|≥|>=|\\geq?\b)`;
export const AT_MOST = String.raw`(?:at most|not? more than|not exceed|up to|(?:an? )?max(?:imum|\.)?(?: of)?|≤|<=|\\leq?\b)`;
export const MUST = String.raw`(?:shall|must|should|ha(?:s|ve) to|needs? to|is to|are to)`;
