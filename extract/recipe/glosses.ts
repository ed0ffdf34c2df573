import { memoised } from '../../schema/memoise.ts';
import type { RecipeMeaning, TableRecipe } from '../../schema/types.generated.ts';
import type { Meaning } from '../vocabulary/meaning.ts';
import { plainWords, splitMarks } from '../vocabulary/plain-words.ts';
import { variantTitle } from '../vocabulary/titles.ts';
import type { Title } from '../vocabulary/titles.ts';

/** One line of a recipe's `means`. */
export interface Gloss {
  words: string;
  wording: RegExp;
  meaning: Meaning;
  title?: Title;
  isIgnored: boolean;
  /** Whether the words are just this note mark. */
  isMark(mark: string): boolean;
  entry: TableRecipe;
  /** Notes that the entry was needed. */
  use(): void;
}

const listOf = (...values: (string | number | readonly string[] | undefined)[]): string[] | undefined => {
  const list = values.flatMap((value) => value ?? []).map(String);
  return list.length > 0 ? list : undefined;
};

/** A recipe's keys, in the terms of the vocabulary. */
export const meaningOfKeys = (keys: RecipeMeaning): Meaning => meaningOfJson(JSON.stringify(keys));

/** Thousands of cells have the same few keys. */
const meaningOfJson = memoised((json): Meaning => {
  const keys = JSON.parse(json) as RecipeMeaning;
  const fasteners = listOf(keys.fasteners, keys.fastener)?.map((name) => {
    const [, kind = name, size = name] = /^(.*?) ?(\d[\d.]*x\d+)$/.exec(name) ?? [];
    return { kind, size };
  });
  const { coefficient, term, action, unit } = keys;
  const quantity =
    keys.quantity ?? (coefficient && 'coefficient') ?? (term && 'term') ?? (action && 'bolt-factor');
  const meaning: Meaning = {
    product: listOf(keys.products, keys.product),
    connection: listOf(keys.connections, keys.connection),
    force: listOf(keys.forces, keys.force),
    size: fasteners?.map(({ size }) => size),
    fastenerKind: fasteners && [...new Set(fasteners.map(({ kind }) => kind))],
    fastener: fasteners?.map(({ kind, size }) => `${kind}|${size}`),
    quantity: listOf(quantity),
    symbol: listOf(coefficient, term),
    [coefficient ? 'otherUnit' : unit?.endsWith('/mm') ? 'stiffnessUnit' : 'unit']: listOf(unit),
  };
  for (const key of [
    'brackets',
    'nailing',
    'figure',
    'pattern',
    'direction',
    'duration',
    'variant',
    'basis',
    'action',
    'bolt',
  ] as const)
    meaning[key] = listOf(keys[key]);
  return Object.fromEntries(Object.entries(meaning).filter(([, values]) => values));
});

const NOWHERE = /(?!)/g;

const asPattern = (words: string): string => words.replace(/[.*+?^${}()|[\]\\/]/g, '\\$&');

const wordingOf = memoised((source) => new RegExp(source, 'gu'));

function glossOf(
  printed: string,
  means: NonNullable<NonNullable<TableRecipe['means']>[string]>,
  use: () => void,
): Omit<Gloss, 'entry'> {
  const { text, marks } = splitMarks(/^\w\)$/.test(printed) ? `<sup>${printed}</sup>` : printed);
  const words = plainWords(text) || printed;
  const [before, after] = [
    /^\w/.test(words) ? '(?<![A-Za-zÀ-ž\\d])' : '',
    /\w$/.test(words) ? '(?![A-Za-zÀ-ž\\d])' : '',
  ];
  const axis = typeof means === 'object' && means.axis;
  const kind = typeof means === 'string' && means !== 'ignore' && means;
  return {
    words,
    wording: wordingOf(before + asPattern(words) + after),
    meaning: typeof means === 'object' ? meaningOfKeys(means) : {},
    title:
      typeof means === 'object' && means.requires
        ? { kind: 'requirement', name: JSON.stringify(means.requires) }
        : axis
          ? { kind: 'axis', name: axis }
          : kind
            ? { ...variantTitle(words), kind }
            : undefined,
    isIgnored: means === 'ignore',
    isMark(mark) {
      const is = text === '' && marks.includes(mark);
      if (is) use();
      return is;
    },
    use,
  };
}

/** The glosses of some entries, the longest words first. A head that is just a name in a formula is that term. */
export function glossesOf(entries: readonly TableRecipe[], use: (entry: TableRecipe) => void): Gloss[] {
  return entries
    .flatMap((entry) => {
      const given = Object.entries(entry.means ?? {}).flatMap(([words, means]) =>
        means ? glossOf(words, means, () => use(entry)) : [],
      );
      const names =
        JSON.stringify(entry.formula ?? '')
          .match(/\b[a-z]{4,}\b(?!\()/g)
          ?.filter((name) => !/^(?:value|kmod|alpha|true|null)$/.test(name)) ?? [];
      const terms = names.map((term) => ({ ...glossOf(term, { term }, () => use(entry)), wording: NOWHERE }));
      return [...given, ...terms].map((gloss) => ({ entry, ...gloss }));
    })
    .sort((a, b) => b.words.length - a.words.length);
}
