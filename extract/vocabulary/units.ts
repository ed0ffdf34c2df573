import type { MeaningKey, VocabularyTerm } from './meaning.ts';

/** How many of each unit make one of the unit that the data is published in. */
export const PUBLISHED_UNITS: Readonly<Record<string, readonly [unit: string, divisor: number]>> = {
  kN: ['kN', 1], daN: ['kN', 100], N: ['kN', 1000],
  kNm: ['kNm', 1], kNcm: ['kNm', 100], kNmm: ['kNm', 1000], Nm: ['kNm', 1000], 'kN/m': ['kN/m', 1],
  'kN/mm': ['kN/mm', 1], 'daN/mm': ['kN/mm', 100], 'N/mm': ['kN/mm', 1000],
}; // prettier-ignore

const unit = (wording: string, key: MeaningKey): VocabularyTerm => [
  new RegExp(
    String.raw`(?<![\wÀ-ž/.,^}]|\d )(${wording})(?![\wÀ-ž°º]|\.?/ ?(?:c?m|nail|screw|bolt|fastener|[a-z]?$)|\. ?[a-z])`,
    'g',
  ),
  ([, printed = '']) => ({ [key]: [printed.replace(/[ ·]/g, '').replace(/^[Kk][Nn]/, 'kN')] }),
];

export const UNITS: readonly VocabularyTerm[] = [
  unit('(?:[kK]|da)?N ?/ ?mm', 'stiffnessUnit'),
  unit('kN ?/ ?m|kN[ ·]?[cm]?m|Nm|[kK][Nn]|daN|N', 'unit'),
  [
    /\b(kilo|deca)?newtons?\b/gi,
    ([, prefix]) => ({ unit: [prefix ? (/^k/i.test(prefix) ? 'kN' : 'daN') : 'N'] }),
  ],
  unit('mm[23]?|kg/m3|kg|g|°|deg|pcs', 'otherUnit'),
];
