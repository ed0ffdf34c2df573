import type { Recipe, SentenceCondition } from '../../schema/types.generated.ts';

/** A recipe as the readers take it. */
export interface LoadedRecipe extends Recipe {
  /** The entries that migration added. Their owner cannot mend them, so they are never stale or needless. */
  inherited?: ReadonlySet<object>;
}

type RecipeEntry = Record<string, unknown>;

/** The keys by which an entry names what it is about. */
const NAMING_KEYS = ['annex', 'contains', 'code', 'name', 'hash'];

const subjectOf = (entry: RecipeEntry): string => JSON.stringify(NAMING_KEYS.map((key) => entry[key]));

const listsOf = (recipe: Recipe): [string, RecipeEntry[]][] =>
  Object.entries(recipe).filter(([, value]) => Array.isArray(value));

/** An entry with the fields and keys that only the bundled one has. */
function completed(own: RecipeEntry, bundled: RecipeEntry): RecipeEntry {
  const keys = own.keys && bundled.keys ? { keys: { ...bundled.keys, ...own.keys } } : {};
  return { ...bundled, ...own, ...keys };
}

/** What another ETA's recipe knows of wording alone: the conditions that are tied to no annex and no record. */
export function wordingOf({ sentences = [] }: Recipe): Recipe {
  const isGeneral = ({ scope = {}, id }: SentenceCondition): boolean =>
    !id && !scope.products && !scope.tables && !scope.patterns;
  return {
    formatVersion: 2,
    sentences: sentences.filter(({ annex, conditions }) => !annex && conditions?.every(isGeneral)),
  };
}

/**
 * Format 1 was read by code that knew what format 2 keeps in the bundled recipes, so their entries are added.
 * The recipe's own entries come first, and keep their values where a bundled one is about the same thing.
 */
export function migrateRecipe(own: Recipe, bundled: readonly Recipe[]): LoadedRecipe {
  const lists = new Map(listsOf(own).map(([name, entries]) => [name, [...entries]]));
  const inherited = new Set<object>();
  for (const [name, entries] of bundled.flatMap(listsOf)) {
    const list = lists.get(name) ?? [];
    const subjects = list.map(subjectOf);
    for (const entry of entries) {
      const at = subjects.indexOf(subjectOf(entry));
      if (at < 0) inherited.add(entry);
      if (at < 0) list.push(entry);
      else if (!inherited.has(list[at] as object)) list[at] = completed(list[at] as RecipeEntry, entry);
    }
    lists.set(name, list);
  }
  return { ...own, ...Object.fromEntries(lists), formatVersion: 2, inherited };
}
