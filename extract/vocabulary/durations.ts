import { words } from './meaning.ts';
import type { Meaning, VocabularyTerm } from './meaning.ts';

const lasting = (duration: string): Meaning => ({ duration: [duration] });
const letters = (printed = ''): Meaning => ({ duration: printed.match(/[PLMSI]/g) ?? [] });

const LETTERS = String.raw`[PLMSI](?: ?(?:[,/]|and|or) ?[PLMSI])*`;

export const DURATION_TERMS: readonly VocabularyTerm[] = [
  words(String.raw`(?:very short(?:[- ]?term)?|instant(?:aneous)?|inst\.)(?: \(I\))?`, lasting('I')),
  words(String.raw`(?:permanent|perm\.)(?: \(P\))?`, lasting('P')),
  words(String.raw`long(?:[- ]?term|(?= (?:load|duration)|$))(?: \(L\))?`, lasting('L')),
  words(String.raw`medium(?:[- ]?term|(?= (?:load|duration)|$))(?: \(M\))?`, lasting('M')),
  words(String.raw`short(?:[- ]?term|(?= (?:load|duration)|$))(?: \(S\))?`, lasting('S')),
  // A single letter is a duration only where it stands alone, or after the word.
  [
    new RegExp(
      String.raw`(?:^|[Dd]uration(?: class(?:es)?)?:? |LDC:? )(${LETTERS})(?=$|(?<!^.)[ ,.;)])`,
      'g',
    ),
    ([, printed]) => letters(printed),
  ],
];
