import { memoised } from '../../schema/memoise.ts';
import { inScope } from '../../schema/scope.ts';
import type { Capacity, Condition } from '../../schema/types.generated.ts';
import type { ProductIndex, ScopeKeys } from './issue-index.ts';

/** How a rule of the ETA makes one resistance from others. */
export interface Derivation {
  rule: Condition;
  parts: Offer[];
  formula: (...parts: string[]) => string;
  /** Inputs that the rule fixes. */
  at?: Record<string, number>;
}

/** One way to a resistance. Its variant holds only the tags that a user chooses between. */
export interface Offer extends ScopeKeys {
  nailing: string | null;
  /** Its rows for every duration and failure mode, with and without wane; empty if it is derived. */
  rows: Capacity[];
  modes: (typeof FAILURE_MODES)[number][];
  derivation: Derivation | null;
}

type Place = 'connection' | 'brackets' | 'pattern' | 'fastener';

export const FAILURE_MODES = ['timber', 'steel'] as const;
export const ULTIMATE = 'ultimate';
const HELD = 'rotation-prevented';
const ROW_TAGS: readonly string[] = ['wane', ...FAILURE_MODES];

/** Ultimate values get a tag whether or not the dataset gives one, so that they are used only when asked for. */
function chosenTags({ variant, basis }: Capacity): string[] {
  const tags = variant.length > 0 ? variant.filter((tag) => !ROW_TAGS.includes(tag)) : variant;
  return basis === 'ultimate' && !tags.includes(ULTIMATE) ? [...tags, ULTIMATE] : tags;
}

export const samePlace = (a: Pick<Offer, Place>, b: Pick<Offer, Place>): boolean =>
  a.fastener === b.fastener &&
  a.pattern === b.pattern &&
  a.brackets === b.brackets &&
  a.connection === b.connection;

const sameTags = (a: string[], b: string[]): boolean =>
  a.length === b.length && a.every((tag) => b.includes(tag));
const isTwin = (a: Offer, b: Offer): boolean => samePlace(a, b) && sameTags(a.variant, b.variant);

/** Every offer is made here: objects of one shape keep `select` quick. */
function offerAt(keys: Capacity | Offer, variant: string[], derivation: Derivation | null): Offer {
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
    variant,
    rows: [],
    modes: [],
    derivation,
  };
}

function printedOffers(index: ProductIndex, force: string): Offer[] {
  const offers: Offer[] = [];
  for (const row of index.rows.get(force) ?? []) {
    const variant = chosenTags(row);
    let offer = offers.findLast((known) => samePlace(known, row) && sameTags(known.variant, variant));
    if (!offer) {
      offer = offerAt(row, variant, null);
      offers.push(offer);
    }
    offer.rows.push(row);
    if (row.variant.length === 0) continue;
    for (const mode of FAILURE_MODES)
      if (row.variant.includes(mode) && !offer.modes.includes(mode)) offer.modes.push(mode);
  }
  return offers;
}

export function derive(keys: Offer, changes: Partial<Offer>, derivation: Derivation): Offer {
  const offer = Object.assign(offerAt(keys, keys.variant, derivation), changes);
  offer.modes = FAILURE_MODES.filter((mode) => derivation.parts.some((part) => part.modes.includes(mode)));
  return offer;
}

const sumOf = memoised((nailing) => {
  const counts = nailing.split('+').map(Number);
  return counts.every(Number.isInteger) ? counts.reduce((sum, count) => sum + count) : null;
});

/** Fasteners per bracket, from a nailing such as 4+6. */
export const fastenersIn = (nailing: string | null): number | null =>
  nailing === null ? null : sumOf(nailing);

function singleFromPair(rule: Condition, printed: Offer[], how: Pick<Derivation, 'formula' | 'at'>): Offer[] {
  return printed
    .filter((pair) => pair.brackets === 2 && inScope(rule.scope, pair))
    .map((pair) => {
      const variant = pair.variant.includes(HELD) ? pair.variant : [...pair.variant, HELD].sort();
      return derive(
        pair,
        { brackets: 1, variant },
        { rule, parts: [pair], formula: how.formula, at: how.at },
      );
    });
}

const singlesOf = (rule: Condition, printed: Offer[]): Offer[] =>
  printed.filter((offer) => offer.brackets === 1 && inScope(rule.scope, offer));

function pairFromOpposites(index: ProductIndex, rule: Condition, singles: Offer[]): Offer[] {
  return singles.flatMap((single) => {
    const force = rule.scope.forces?.find((other) => other !== single.force);
    const opposite = force && printedOffers(index, force).find((other) => isTwin(other, single));
    if (!opposite) return [];
    return derive(
      single,
      { brackets: 2 },
      { rule, parts: [single, opposite], formula: (a, b) => `${a} + ${b}` },
    );
  });
}

/** Where each force has its own pattern, the one with most fasteners carries the others' forces too. */
function onFullestPattern(index: ProductIndex, rule: Condition, printed: Offer[]): Offer[] {
  return printed.flatMap((offer) => {
    const count = fastenersIn(offer.nailing);
    if (count === null || !inScope(rule.scope, offer)) return [];
    return index.patterns
      .filter(
        ({ connection, nailing }) => connection === offer.connection && (fastenersIn(nailing) ?? 0) >= count,
      )
      .map(({ id, nailing }) =>
        derive(offer, { pattern: id, nailing }, { rule, parts: [offer], formula: (a) => a }),
      );
  });
}

function pairFromSingle(rule: Condition, printed: Offer[]): Offer[] {
  return singlesOf(rule, printed).map((one) =>
    derive(one, { brackets: 2 }, { rule, parts: [one], formula: (a) => `2*${a}` }),
  );
}

function derivedOffers(index: ProductIndex, rule: Condition, printed: Offer[]): Offer[] {
  switch (rule.code) {
    case 'half-of-pair':
      return singleFromPair(rule, printed, { formula: (pair) => `${pair}/2` });
    case 'pair-at-zero-eccentricity':
      return singleFromPair(rule, printed, { formula: (pair) => pair, at: { e: 0 } });
    case 'double-of-single':
      return pairFromSingle(rule, printed);
    case 'sum-of-opposite':
      return pairFromOpposites(index, rule, singlesOf(rule, printed));
    case 'fullest-pattern':
      return onFullestPattern(index, rule, printed);
    default:
      return [];
  }
}

/** What the tables print for a force, and what the ETA's rules add. A printed value goes before a derived one. */
export function offersFor(index: ProductIndex, force: string): Offer[] {
  const known = index.offers.get(force);
  if (known) return known;
  const printed = printedOffers(index, force);
  const offers = [...printed];
  for (const rule of index.conditions) {
    if (rule.scope.forces?.includes(force) === false) continue;
    for (const offer of derivedOffers(index, rule, printed)) {
      if (!offers.some((other) => isTwin(other, offer))) offers.push(offer);
    }
  }
  index.offers.set(force, offers);
  return offers;
}
