import { nameKey } from '../../schema/names.ts';
import { EvaluationError } from './error.ts';
import type { Filter, Key } from './filters.ts';
import type { ProductIndex } from './issue-index.ts';
import { FAILURE_MODES, offersFor, samePlace, ULTIMATE } from './offers.ts';
import type { Offer } from './offers.ts';

/** One way to build the connection, with a resistance for each force that acts. */
export interface Setup extends Pick<Offer, Key> {
  offers: Offer[];
  /** Tags that were not asked for, but without which a force has no value. */
  assumed: string[];
}

const OPEN: Setup = {
  connection: null,
  brackets: null,
  nailing: null,
  pattern: null,
  fastener: null,
  offers: [],
  assumed: [],
};

const within = (tags: string[], others: string[]): boolean => tags.every((tag) => others.includes(tag));
const agree = <T>(a: T | null, b: T | null): boolean => a === null || b === null || a === b;

/** The tags of a query as the dataset spells them, without wane, which picks a row and not an offer. */
export function readTags(asked: readonly string[] = [], knownTags: () => string[]): string[] {
  const others = asked.filter((tag) => nameKey(tag) !== 'wane');
  if (others.length === 0) return [];
  const known = knownTags().filter((tag) => !FAILURE_MODES.some((mode) => mode === tag));
  return others.map((tag) => {
    const found = known.find((other) => nameKey(other) === nameKey(tag));
    if (found) return found;
    const choices = [...new Set(['wane', ...known])];
    const message = FAILURE_MODES.some((mode) => mode === nameKey(tag))
      ? 'Timber and steel failure are no choice: both are worked out, and the lower governs.'
      : `There is no variant "${tag}" here. The variants are ${choices.join(', ')}.`;
    throw new EvaluationError('invalid-input', message, 'variant', choices);
  });
}

export function forcesOf(index: ProductIndex): string[] {
  return [...index.rows.keys()].sort();
}

export function tagsOf(index: ProductIndex): string[] {
  return [...forcesOf(index).flatMap((force) => offersFor(index, force)), ...index.boltFactors].flatMap(
    ({ variant }) => variant,
  );
}

function isDerivedOnCondition({ derivation, variant }: Offer): boolean {
  return (
    derivation?.parts.some((part) => !within(variant, part.variant) || isDerivedOnCondition(part)) ?? false
  );
}

/** A rule's proviso is not taken for granted where the tables know the same configuration without it. */
function mayBeAssumed(index: ProductIndex, offer: Offer): boolean {
  if (!isDerivedOnCondition(offer)) return true;
  return ![...index.rows.values()].some((rows) =>
    rows.some(
      (row) =>
        row.brackets === offer.brackets &&
        row.connection === offer.connection &&
        row.pattern === offer.pattern,
    ),
  );
}

/**
 * Of offers that differ only in their tags, those that use most of the tags asked for and need no other.
 * Failing that, those that need more, unless they leave out a tag that was asked for and so may contradict it.
 */
function fitsTags(index: ProductIndex, offer: Offer, offers: Offer[], tags: string[]): boolean {
  if (offer.variant.includes(ULTIMATE) !== tags.includes(ULTIMATE)) return false;
  if (offer.variant.length === 0 && tags.length === 0) return true;
  const rivals = offers.filter((other) => samePlace(other, offer) && within(other.variant, tags));
  if (within(offer.variant, tags))
    return rivals.every((other) => other.variant.length <= offer.variant.length);
  return rivals.length === 0 && within(tags, offer.variant) && mayBeAssumed(index, offer);
}

function extend(setup: Setup, offer: Offer, tags: string[]): Setup | undefined {
  const fits =
    agree(setup.pattern, offer.pattern) &&
    agree(setup.fastener, offer.fastener) &&
    agree(setup.brackets, offer.brackets) &&
    agree(setup.connection, offer.connection);
  if (!fits) return undefined;
  const needed = offer.variant.filter((tag) => !tags.includes(tag));
  const assumed = needed.length > setup.assumed.length ? needed : setup.assumed;
  if (!within(needed, assumed) || !within(setup.assumed, assumed)) return undefined;
  return {
    connection: setup.connection ?? offer.connection,
    brackets: setup.brackets ?? offer.brackets,
    nailing: setup.nailing ?? offer.nailing,
    pattern: setup.pattern ?? offer.pattern,
    fastener: setup.fastener ?? offer.fastener,
    offers: [...setup.offers, offer],
    assumed,
  };
}

export function matchingOffers(index: ProductIndex, force: string, filters: Filter[]): Offer[] {
  return filters.reduce((offers, filter) => filter.apply(index, offers), offersFor(index, force));
}

/** Every setup that passes the filters and has a resistance for each of the forces. */
export function setupsFor(
  index: ProductIndex,
  forces: string[],
  filters: Filter[],
  tags: string[],
  from = OPEN,
): Setup[] {
  if (!forces.every((force) => index.rows.has(force))) return [];
  let setups = [from];
  for (const force of forces) {
    const offers = matchingOffers(index, force, filters).filter((offer, _, all) =>
      fitsTags(index, offer, all, tags),
    );
    const extended: Setup[] = [];
    for (const setup of setups) {
      for (const offer of offers) {
        const next = extend(setup, offer, tags);
        if (next) extended.push(next);
      }
    }
    setups = extended;
  }
  return setups;
}
