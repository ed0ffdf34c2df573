/** What a phrase can say of a value. Each key lists what the phrase allows, as `force: ['F2', 'F3']`. */
export type Meaning = Partial<Record<MeaningKey, readonly string[]>>;

export type MeaningKey =
  /** capacity, slip-modulus, ultimate-slip-modulus, bolt-factor, duration-factor, coefficient or term. */
  | 'quantity'
  /** The name of a coefficient, or of a term of a recipe's formula. */
  | 'symbol'
  | 'product'
  /** A name that is not known as a product: a new one, or the start of several. */
  | 'series'
  /** A product's width or height, by which it may be named. */
  | 'measure'
  | 'connection'
  /** The two halves of a connection, where a phrase names only one: beam or post; timber or rigid. */
  | 'member'
  | 'support'
  /** The member that this kind of connector is made for. It says nothing of the support. */
  | 'carried'
  | 'brackets'
  /** connection or connector. */
  | 'per'
  | 'nailing'
  /** The fasteners in one flange. Counts add up to a nailing. */
  | 'count'
  | 'boltCount'
  /** The numbers of the holes that a count was taken from. */
  | 'holes'
  /** The 2 of "2 x 8 nails", which has to be the number of connectors. */
  | 'times'
  | 'bolted'
  | 'pattern'
  | 'figure'
  /** Diameter x length of the fastener, and the kind that is printed with it, as `nail 4.0x40`. */
  | 'size'
  | 'fastener'
  | 'fastenerKind'
  | 'diameter'
  | 'length'
  | 'force'
  | 'direction'
  | 'duration'
  /** The duration that a duration factor starts from. */
  | 'from'
  | 'basis'
  | 'kmod'
  | 'gammaM'
  | 'unit'
  | 'stiffnessUnit'
  | 'otherUnit'
  | 'failure'
  | 'strengthClass'
  | 'density'
  /** What a bolt factor gives, and for which bolt. */
  | 'action'
  | 'bolt'
  | 'variant'
  /** A tag that becomes a variant only where nothing else tells two values apart. */
  | 'detail'
  /** A condition of use that a key column gives, as JSON. */
  | 'requires'
  /** A point on an axis, as `e=50`. */
  | 'at';

/** One wording, and what it means. Null where a closer look shows that the match is something else. */
export type VocabularyTerm = readonly [
  wording: RegExp,
  meaning: Meaning | ((match: string[]) => Meaning | null),
];

/** Latin, Greek and Cyrillic letters and digits. `\p{L}` in any letter case takes milliseconds to compile, each time. */
const IN_A_WORD = String.raw`[\wªµºÀ-ÖØ-öø-ɏͰ-ӿ]`;

/** A term whose wording is whole words, in any letter case. */
export const words = (wording: string, meaning: VocabularyTerm[1]): VocabularyTerm => [
  new RegExp(`(?<!${IN_A_WORD})(?:${wording})(?!${IN_A_WORD})`, wording.includes('\\p{') ? 'giu' : 'gi'),
  meaning,
];

export const meaningKeys = (meaning: Meaning): MeaningKey[] => Object.keys(meaning) as MeaningKey[];

/** Keys whose values make up a sequence, in which one may come twice. */
const IN_ORDER: ReadonlySet<MeaningKey> = new Set(['count', 'holes', 'measure']);

/** Adds what another part of the same phrase says. */
export function addTo(meaning: Meaning, more: Meaning): Meaning {
  for (const key of meaningKeys(more)) {
    const all = [...(meaning[key] ?? []), ...(more[key] ?? [])];
    meaning[key] = IN_ORDER.has(key) ? all : [...new Set(all)];
  }
  return meaning;
}

export const NUMBER = String.raw`\d+(?:[.,]\d+)?`;

export const decimal = (digits: string | undefined): number => Number(digits?.replace(',', '.'));

/** Words as a variant tag. */
export const tagOf = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/(?<=\d) ?x ?(?=\d)/g, 'x')
    .replace(/≥|>=?/g, ' from ')
    .replace(/≤|<=?/g, ' up to ')
    .replace(/and \+/g, 'and up')
    .replace(/[^a-z\d.]+|\.(?!\d)/g, '-')
    .replace(/-+/g, '-')
    .replace(/^[-.]+|-$/g, '');
