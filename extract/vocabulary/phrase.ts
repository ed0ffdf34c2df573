import { memoised } from '../../schema/memoise.ts';
import { BASES } from './basis.ts';
import { CONNECTIONS } from './connections.ts';
import { BRACKET_COUNTS, CONNECTOR, FASTENER_COUNTS, FIGURES, PATTERNS, POST_BASE } from './counts.ts';
import { DURATION_TERMS } from './durations.ts';
import { FASTENER_KINDS, FASTENER_SIZES } from './fasteners.ts';
import { FILLERS, REFERENCES } from './filler.ts';
import { DIRECTIONS, FORCE_SYMBOLS } from './forces.ts';
import { addTo, words } from './meaning.ts';
import type { Meaning, VocabularyTerm } from './meaning.ts';
import { QUANTITIES, QUANTITY_SYMBOLS } from './quantities.ts';
import { FAILURE_TERMS, MATERIALS, TIMBERS } from './timber.ts';
import { UNITS } from './units.ts';

/** What a phrase means, and the words of it that mean nothing to us. */
export interface PhraseMeaning {
  meaning: Meaning;
  unknown: string[];
}

/** From the particular to the general: each term takes its words out before the next looks. */
const TERMS: readonly VocabularyTerm[] = [
  ...REFERENCES,
  ...FIGURES,
  ...QUANTITY_SYMBOLS,
  ...FORCE_SYMBOLS,
  ...TIMBERS,
  ...BASES,
  ...DURATION_TERMS,
  ...FASTENER_COUNTS,
  ...PATTERNS,
  ...FASTENER_SIZES,
  ...FAILURE_TERMS,
  ...QUANTITIES,
  ...BRACKET_COUNTS,
  ...FASTENER_KINDS,
  words(POST_BASE, { carried: ['post'] }),
  // "Purlin anchor" and "hold-down" name neither a member nor a direction.
  words(CONNECTOR, {}),
  ...CONNECTIONS,
  ...DIRECTIONS,
  ...UNITS,
  ...MATERIALS,
  ...FILLERS,
];

/** Stands where words have been taken out, so that those on either side do not join. */
export const TAKEN = '¦';

const SIZE_IN_MEMBER =
  /x ?\d+(?: ?mm)? (?:[a-z]+ )?in(?:to)? [a-z]|(?:joist|header|flange|leg|flap):? (?:[a-z]+ ){0,2}\d[.,]\d ?x/i;
const PUNCTUATION = /^[-\s¦,.;:()[\]/="“”„'&_|]*$/;
const EDGES = /^[-\s,.;:()[\]/="“”„'&]+|[-\s,.;:([/="“”„'&]+$/g;

/** Takes the words of some terms out of a text, and adds what they mean to `meaning`. */
function takeTerms(text: string, terms: readonly VocabularyTerm[], meaning: Meaning): string {
  let rest = text;
  for (const [wording, means] of terms) {
    if (PUNCTUATION.test(rest)) break;
    rest = rest.replace(wording, (...found) => {
      const match = found.slice(
        0,
        found.findIndex((part) => typeof part === 'number'),
      ) as string[];
      const own = typeof means === 'function' ? means(match) : means;
      if (own) addTo(meaning, own);
      return own ? TAKEN : (match[0] ?? '');
    });
  }
  return rest;
}

/** Reads plain words. Every word is given a meaning, is known to have none, or is left in `unknown`. */
export const readPhrase = memoised((text): PhraseMeaning => {
  const meaning: Meaning = {};
  const parts = takeTerms(text, TERMS, meaning).split(TAKEN);
  const unknown = parts.filter((part) => !PUNCTUATION.test(part)).map((part) => part.replace(EDGES, ''));
  // Two sizes, each in its own member, are one mixed nailing and not a value for either.
  const isMixed = (meaning.size?.length ?? 0) > 1 && SIZE_IN_MEMBER.test(text);
  return { meaning, unknown: isMixed ? [text] : unknown };
});
