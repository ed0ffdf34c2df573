import { decimal, words } from './meaning.ts';
import type { Meaning, VocabularyTerm } from './meaning.ts';

const SHANK = String.raw`annular(?:ly)?|ring(?:ed)?|ring-?shank|shank(?:ed)?|threaded|profiled|grooved|ribbed|convex|comb|anchor|anker|connector|square|twist(?:ed)?|smooth|round|wire|wood|timber|self-tapping|fully|galvani[sz]ed`;
const KIND = String.raw`(?:(?:${SHANK})[- ]){0,4}(?:nails?|screws?)|CNA|CSA`;
const SIZE = String.raw`(?:Ø ?|d ?= ?)?(1[0-2]|[3-9]|2(?=[.,]))(?:[.,](\d\d?))? ?(?:mm ?)?x ?([2-9]\d|[1-9]\d\d)(?![.,]?\d| ?x ?\d)(?: ?mm)?`;

/** CNA and CSA are the names of one maker's connector nails and screws. */
export function kindOf(printed: string): string {
  const name = /CNA|CSA/.exec(printed)?.[0];
  return (
    name ?? `${/connector/i.test(printed) ? 'connector ' : ''}${/screw/i.test(printed) ? 'screw' : 'nail'}`
  );
}

export const isNail = (kind: string): boolean => /nail|CNA/.test(kind);

export const fastenerName = (kind: string, size: string): string =>
  /^[A-Z]+$/.test(kind) ? kind + size : `${kind.replace('connector ', '')} ${size}`;

export const diameterOf = (printed: string): string => {
  const diameter = decimal(printed);
  return Number.isInteger(diameter) ? diameter.toFixed(1) : String(diameter);
};

export const fastenerLength = (fastener: string): number => Number(fastener.split('x').at(-1));

const sizesIn = (text: string): string[] =>
  [...text.matchAll(new RegExp(SIZE, 'g'))].map(
    ([, whole, fraction = '0', length]) => `${diameterOf(`${whole}.${fraction}`)}x${length}`,
  );

function sized(printed: string): Meaning {
  const size = sizesIn(printed);
  if (!/nail|screw|CNA|CSA/i.test(printed)) return { size };
  const kind = kindOf(printed);
  return { size, fastenerKind: [kind], fastener: size.map((own) => `${kind}|${own}`) };
}

/** A maker's own name for a fastener, as in "screws LBS 5,0x50". */
const BRAND = String.raw`(?:type )?[A-Z]{2,5} ?`;
const SIZES = String.raw`${SIZE}(?:(?:,| or|,? and| ?/) ?${SIZE})*`;
const EDGE = String.raw`(?<![\wÀ-ž.,])`;

export const FASTENER_SIZES: readonly VocabularyTerm[] = [
  words(`instead of (?:the )?(?:${KIND})`, {}),
  [
    new RegExp(
      `${EDGE}(?:(?:CNA|CSA) )?(?:${KIND})(?:[:,]| of(?: size)?| size)? ?\\(?(?:(?:CNA|CSA) ?)?${SIZES}`,
      'gi',
    ),
    ([all = '']) => sized(all),
  ],
  [
    new RegExp(
      `${EDGE}(?:${BRAND}(?:[Nn]ail|[Ss]crew)s? |(?:(?:${SHANK})[- ]){0,4}(?:[Nn]ail|[Ss]crew)s? ${BRAND})${SIZES}`,
      'g',
    ),
    ([all = '']) => sized(all),
  ],
  [new RegExp(`${EDGE}${SIZES}(?: (?:${KIND}))?`, 'gi'), ([all = '']) => sized(all)],
];

export const FASTENER_KINDS: readonly VocabularyTerm[] = [
  words(
    String.raw`(?<!N ?/ ?)(?:(?:CNA|CSA) )?(?:${KIND})(?: Ø ?(\d(?:[.,]\d\d?)?)(?: ?mm)?)?`,
    ([all = '', diameter]) => ({
      fastenerKind: [kindOf(all)],
      ...(diameter && { diameter: [diameterOf(diameter)] }),
    }),
  ),
  words(
    String.raw`(?:(?:anchor )?(?:bolt|anchor)s? )?(?<!kg ?/ ?)M ?(\d\d?)(?: (?:anchor )?(?:bolt|anchor)s?)?|(?:bolt|anchor)s? Ø ?(\d\d?)(?: ?mm)?`,
    ([, metric, diameter]) => ({
      detail: [`bolt-m${metric ?? diameter}`],
    }),
  ),
  words(String.raw`(?:steel )?dowels? Ø ?(\d\d?)(?: ?mm)?`, ([, diameter]) => ({
    detail: [`dowel-${diameter}`],
  })),
];
