/** Notes that describe the connector, or ask something of the builder or of another check, and cannot change what a table's figures are. */
import { alteringWords } from '../vocabulary/altering.ts';
import { CONNECTOR } from '../vocabulary/counts.ts';
import { meaningKeys } from '../vocabulary/meaning.ts';
import { readPhrase } from '../vocabulary/phrase.ts';
import { plainWords } from '../vocabulary/plain-words.ts';
import { hasLimitingWords } from './limiting.ts';
import { REFERENCE } from './remainder.ts';
import { isAbridged } from './sentence.ts';
import type { Sentence } from './sentence.ts';

const DONE =
  'installed|mounted|fitted|placed|positioned|aligned|tightened|driven|protected|observed|followed|respected|checked|verified';
const INSTRUCTION = String.raw`(?:shall|must|should|(?:is|are|ha(?:s|ve)) to) (?:also )?be (?:\w+ly )?`;
const DISCLAIMER = String.raw`(?:is|are) (?:not |outside the )`;
const THIS_ETA = '(?= (?:by|in|of) th(?:is|e) (?:ETA|assessment|European))';
const HARDWARE = String.raw`^The (?:(?:anchor )?bolts?|${CONNECTOR}) `;
const DESCRIBING =
  '(?:is|are) (?:made|supplied|delivered|available|marked)|ha(?:s|ve) an? (?:separate )?(?:assessment|approval|ETA)';
const ASIDE = new RegExp(
  `(?<=${INSTRUCTION})(?:${DONE})|(?<=${DISCLAIMER})(?:covered|scope)${THIS_ETA}|(?<=${HARDWARE})(?:${DESCRIBING})`,
  'i',
);
const OPENING = new RegExp(`${INSTRUCTION}|${DISCLAIMER}`, 'i');

/** All that the figures edition keeps of an aside. */
const ABRIDGED = new RegExp(
  String.raw`(?<=^\[… )(?:${DONE}|covered|scope|${DESCRIBING})(?= … #\w+\]\W*$)`,
  'i',
);

const OF_FIGURES =
  /\d|\b(?:values?|figures?|entries|tab\w+|capacit|resist|load|force|nailing|each|per\b|both|type)/i;
const HARMLESS_KEYS = ['member', 'carried', 'failure', 'pattern'];

/** The word that makes a sentence an instruction, a disclaimer or a description, if all the rest is free of figures, keys and limits. */
export function asideWord(sentence: Sentence): RegExpExecArray | null {
  if (isAbridged(sentence)) return ABRIDGED.exec(sentence.text);
  const word = ASIDE.exec(sentence.text);
  if (!word) return null;
  const rest = plainWords(sentence.text).replace(OPENING, '').replace(REFERENCE, '');
  const namesKey = meaningKeys(readPhrase(rest).meaning).some((key) => !HARMLESS_KEYS.includes(key));
  return namesKey || OF_FIGURES.test(rest) || hasLimitingWords(rest) || alteringWords(rest) ? null : word;
}
