import { memoised } from '../../schema/memoise.ts';
import type { ScopeKeys } from '../../schema/scope.ts';
import type { Capacity, Condition, Direction } from '../../schema/types.generated.ts';
import { FAILURE_MODES } from '../../schema/variants.ts';
import type { ProductIndex } from './issue-index.ts';
import { classesInTag } from './timber.ts';

/** How a rule of the ETA makes one resistance from others. */
export interface Derivation {
  rule: Condition;
  parts: Rating[];
  formula: (...parts: string[]) => string;
  /** Inputs that the rule fixes. */
  at?: Record<string, number>;
}

/** One way to a resistance. Its variant holds only the tags that a user chooses between. */
export interface Rating extends ScopeKeys {
  nailing: string | null;
  direction: Direction | null;
  /** The tags that name strength classes, between which the query's timber chooses. */
  timberTags: string[];
  /** Its rows for every duration and failure mode, with and without wane; empty if it is derived. */
  rows: Capacity[];
  modes: (typeof FAILURE_MODES)[number][];
  derivation: Derivation | null;
}

type PlaceKey = 'connection' | 'brackets' | 'pattern' | 'fastener';

export const ULTIMATE = 'ultimate';
const ROW_TAGS: readonly string[] = ['wane', ...FAILURE_MODES];

const isTimberTag = (tag: string): boolean => classesInTag(tag).length > 0;

/** Ultimate values get a tag whether or not the dataset gives one, so that they are used only when asked for. */
function chosenTags({ variant, basis }: Capacity): string[] {
  const tags =
    variant.length > 0 ? variant.filter((tag) => !ROW_TAGS.includes(tag) && !isTimberTag(tag)) : variant;
  return basis === 'ultimate' && !tags.includes(ULTIMATE) ? [...tags, ULTIMATE] : tags;
}

export const samePlace = (a: Pick<Rating, PlaceKey>, b: Pick<Rating, PlaceKey>): boolean =>
  a.fastener === b.fastener &&
  a.pattern === b.pattern &&
  a.brackets === b.brackets &&
  a.connection === b.connection;

const sameTags = (a: string[], b: string[]): boolean =>
  a.length === b.length && a.every((tag) => b.includes(tag));
export const isTwin = (a: Rating, b: Rating): boolean =>
  samePlace(a, b) && sameTags(a.variant, b.variant) && sameTags(a.timberTags, b.timberTags);

/** Every rating is made here: objects of one shape keep `select` quick. */
function ratingAt(keys: Capacity | Rating, variant: string[], derivation: Derivation | null): Rating {
  const { product, table, connection, brackets, pattern, nailing, fastener, force } = keys;
  return {
    product,
    table,
    connection,
    brackets,
    pattern,
    nailing,
    fastener,
    force,
    direction: keys.direction ?? null,
    variant,
    timberTags: 'timberTags' in keys ? keys.timberTags : keys.variant.filter(isTimberTag),
    rows: [],
    modes: [],
    derivation,
  };
}

export function printedRatings(index: ProductIndex, force: string): Rating[] {
  const ratings: Rating[] = [];
  for (const row of index.rows.get(force) ?? []) {
    const [variant, timberTags] = [chosenTags(row), row.variant.filter(isTimberTag)];
    let rating = ratings.findLast(
      (known) =>
        samePlace(known, row) && sameTags(known.variant, variant) && sameTags(known.timberTags, timberTags),
    );
    if (!rating) {
      rating = ratingAt(row, variant, null);
      ratings.push(rating);
    }
    rating.rows.push(row);
    if (row.variant.length === 0) continue;
    for (const mode of FAILURE_MODES)
      if (row.variant.includes(mode) && !rating.modes.includes(mode)) rating.modes.push(mode);
  }
  return ratings;
}

export function derive(keys: Rating, changes: Partial<Rating>, derivation: Derivation): Rating {
  const rating = Object.assign(ratingAt(keys, keys.variant, derivation), changes);
  rating.modes = FAILURE_MODES.filter((mode) => derivation.parts.some((part) => part.modes.includes(mode)));
  return rating;
}

const sumOf = memoised((nailing) => {
  const counts = nailing.split('+').map(Number);
  return counts.every(Number.isInteger) ? counts.reduce((sum, count) => sum + count) : null;
});

/** Fasteners per bracket, from a nailing such as 4+6. */
export const fastenerCount = (nailing: string | null): number | null =>
  nailing === null ? null : sumOf(nailing);
