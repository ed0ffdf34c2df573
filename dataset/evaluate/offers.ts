import { inScope } from '../../schema/scope.ts';
import type { Capacity, Condition } from '../../schema/types.generated.ts';
import { groupBy } from './issue-index.ts';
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
  derivation: Derivation | null;
}

export const FAILURE_MODES = ['timber', 'steel'] as const;
export const ULTIMATE = 'ultimate';
const HELD = 'rotation-prevented';
const ROW_TAGS: readonly string[] = ['wane', ...FAILURE_MODES];

/** Ultimate values get a tag whether or not the dataset gives one, so that they are used only when asked for. */
function chosenTags({ variant, basis }: Capacity): string[] {
  const tags = variant.length > 0 ? variant.filter((tag) => !ROW_TAGS.includes(tag)) : variant;
  return basis === 'ultimate' && !tags.includes(ULTIMATE) ? [...tags, ULTIMATE] : tags;
}

const placeOf = (keys: Pick<Offer, 'connection' | 'brackets' | 'pattern' | 'fastener'>): string =>
  `${keys.pattern ?? keys.connection}|${keys.brackets}|${keys.fastener}`;
export const offerKey = (offer: Offer): string => `${placeOf(offer)}|${offer.variant.join()}`;

function printedOffers(index: ProductIndex, force: string): Offer[] {
  const groups = groupBy(index.rows.get(force) ?? [], (row) => `${placeOf(row)}|${chosenTags(row).join()}`);
  return Array.from(groups.values(), (rows) => {
    const first = rows[0] as Capacity;
    const { product, table, connection, brackets, pattern, nailing, fastener } = first;
    const variant = chosenTags(first);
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
      rows,
      derivation: null,
    };
  });
}

export function derive(keys: Offer, changes: Partial<Offer>, derivation: Derivation): Offer {
  return { ...keys, ...changes, rows: [], derivation };
}

/** Fasteners per bracket, from a nailing such as 4+6. */
export function fastenersIn(nailing: string | null): number | null {
  const counts = nailing?.split('+').map(Number);
  return counts?.every(Number.isInteger) ? counts.reduce((sum, count) => sum + count) : null;
}

/** A rule that links one bracket with two may be stated under the table of either. */
function linkedBy(rule: Condition, offer: Offer, printed: Offer[]): boolean {
  const scope = { ...rule.scope, brackets: undefined };
  if (inScope(scope, offer)) return true;
  const sameNailing = (other: Offer): boolean =>
    other.connection === offer.connection && other.pattern === offer.pattern;
  return printed.some((other) => sameNailing(other) && inScope(scope, { ...offer, table: other.table }));
}

function singleFromPair(rule: Condition, printed: Offer[], how: Pick<Derivation, 'formula' | 'at'>): Offer[] {
  return printed
    .filter((pair) => pair.brackets === 2 && linkedBy(rule, pair, printed))
    .map((pair) => {
      const variant = [...new Set([...pair.variant, HELD])].sort();
      return derive(pair, { brackets: 1, variant }, { rule, parts: [pair], ...how });
    });
}

function pairFromOpposites(index: ProductIndex, rule: Condition, singles: Offer[]): Offer[] {
  return singles.flatMap((single) => {
    const force = rule.scope.forces?.find((other) => other !== single.force);
    const opposite =
      force && printedOffers(index, force).find((other) => offerKey(other) === offerKey(single));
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

function derivedOffers(index: ProductIndex, rule: Condition, printed: Offer[]): Offer[] {
  const singles = (): Offer[] =>
    printed.filter((offer) => offer.brackets === 1 && linkedBy(rule, offer, printed));
  switch (rule.code as string) {
    case 'half-of-pair':
      return singleFromPair(rule, printed, { formula: (pair) => `${pair}/2` });
    case 'pair-at-zero-eccentricity':
      return singleFromPair(rule, printed, { formula: (pair) => pair, at: { e: 0 } });
    case 'double-of-single':
      return singles().map((one) =>
        derive(one, { brackets: 2 }, { rule, parts: [one], formula: (a) => `2*${a}` }),
      );
    case 'sum-of-opposite':
      return pairFromOpposites(index, rule, singles());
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
  const byKey = new Map(printed.map((offer) => [offerKey(offer), offer]));
  for (const rule of index.conditions) {
    if (rule.scope.forces?.includes(force) === false) continue;
    for (const offer of derivedOffers(index, rule, printed)) {
      if (!byKey.has(offerKey(offer))) byKey.set(offerKey(offer), offer);
    }
  }
  const offers = [...byKey.values()];
  index.offers.set(force, offers);
  return offers;
}

export function rowsOf(offer: Offer): Capacity[] {
  return offer.derivation ? offer.derivation.parts.flatMap(rowsOf) : offer.rows;
}
