import { NUMBER, decimal, words } from './meaning.ts';
import type { Meaning, VocabularyTerm } from './meaning.ts';

const KMOD = String.raw`k_?mod(?: ?= ?(${NUMBER}))?`;

const withKmod = ([, kmod]: string[]): Meaning => (kmod ? { kmod: [String(decimal(kmod))] } : {});
const modified = (match: string[]): Meaning => ({ basis: ['modified'], ...withKmod(match) });

export const BASES: readonly VocabularyTerm[] = [
  words(
    String.raw`${KMOD}\)? (?:is |already )*(?:included|applied|incorporated|taken into account)`,
    modified,
  ),
  words(
    String.raw`(?:includ(?:ing|es?)|incl\.?|multiplied (?:by|with)|modified (?:by|with)) (?:the )?(?:(?:modification )?factor )?${KMOD}`,
    modified,
  ),
  words(String.raw`[x·] ?k_?mod|k_?mod ?[x·]`, { basis: ['modified'] }),
  words(String.raw`k_?mod ?= ?(${NUMBER})`, withKmod),
  words(String.raw`(?:γ|gamma)_?M ?= ?(${NUMBER})`, ([, factor]) => ({ gammaM: [String(decimal(factor))] })),
  words('modified(?: characteristic)?', { basis: ['modified'] }),
  words('(?:index|subscript) (?:R?[kd])', {}),
  words('essential characteristics?', {}),
  words(String.raw`(?:characteristic|char\.) values?`, { basis: ['characteristic'], quantity: ['capacity'] }),
  words(String.raw`characteristic|char\.?`, { basis: ['characteristic'] }),
  words('design values?', { basis: ['design'], quantity: ['capacity'] }),
  words('design(?! (?:loads?|forces?|actions?)(?![- ](?:carrying|bearing|capac)))', { basis: ['design'] }),
];
