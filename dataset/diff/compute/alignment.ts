import { nameKey } from '../../../schema/names.ts';
import type { Capacity, Issue, Pattern, Product } from '../../../schema/types.generated.ts';
import { isMatched, mapBoth, pairUp } from './pairing.ts';
import type { Age, Both, PairingKey, Pair } from './pairing.ts';

/** Which product, pattern and capacity of the old issue is which of the new. */
export interface Alignment {
  issues: Both<Issue>;
  products: Pair<Product>[];
  patterns: Pair<Pattern>[];
  capacities: Pair<Capacity>[];
  /** A product's name in the new issue, or its old name if it has gone. */
  productName: (name: string, age: Age) => string;
  /** The same for the name of one of a product's patterns. */
  patternName: (product: string, name: string | null, age: Age) => string | null;
}

export const keyOf = (...parts: unknown[]): string => JSON.stringify(parts);

/** A product that is renamed keeps its other name as an alias in one of the issues. */
function pairProducts(issues: Both<Issue>): Pair<Product>[] {
  const byAlias = (holder: Age): PairingKey<Product> => {
    const owners = new Map(
      issues[holder].products.flatMap(({ name, aliases }) =>
        aliases.map((alias) => [nameKey(alias.name), name] as const),
      ),
    );
    return ({ name }, age) => (age === holder ? name : (owners.get(nameKey(name)) ?? null));
  };
  const products = mapBoth(issues, (issue) => issue.products);
  return pairUp(products, ({ name }) => nameKey(name), byAlias('new'), byAlias('old'));
}

function holesOf({ flanges }: Pattern): number[][] | null {
  const lists = flanges.map(({ holes }) => holes.toSorted((a, b) => a - b));
  return lists.some(({ length }) => length) ? lists : null;
}

/** A pattern's name may be only a serial number, so its holes and counts are asked first. */
function pairPatterns(issues: Both<Issue>, productName: Alignment['productName']): Pair<Pattern>[] {
  const by =
    (trait: (pattern: Pattern) => unknown): PairingKey<Pattern> =>
    (pattern, age) => {
      const value = trait(pattern);
      return value ? keyOf(productName(pattern.product, age), pattern.connection, value) : null;
    };
  return pairUp(
    mapBoth(issues, (issue) => issue.patterns),
    by((pattern) => [pattern.nailing, pattern.name, holesOf(pattern)]),
    by(holesOf),
    by(({ nailing, name }) => [nailing, name]),
    by(({ nailing }) => nailing),
    by(({ name }) => [name]),
  );
}

export function align(issues: Both<Issue>): Alignment {
  const products = pairProducts(issues);
  const newNames = new Map(products.filter(isMatched).map((pair) => [pair.old.name, pair.new.name]));
  const productName: Alignment['productName'] = (name, age) => (age === 'old' && newNames.get(name)) || name;

  const patterns = pairPatterns(issues, productName);
  const patternNumbers = mapBoth(
    issues,
    (_, age) => new Map(patterns.map((pair, index) => [pair[age]?.id, index])),
  );
  const newPatterns = new Map(
    patterns.filter(isMatched).map((pair) => [keyOf(pair.old.product, pair.old.name), pair.new]),
  );
  const patternName: Alignment['patternName'] = (product, name, age) =>
    (age === 'old' && name && newPatterns.get(keyOf(product, name))?.name) || name;

  const capacities = pairUp(
    mapBoth(issues, (issue) => issue.capacities),
    ({ product, connection, pattern, nailing, brackets, fastener, force, duration, variant }, age) => {
      const nails = pattern === null ? nailing : (patternNumbers[age].get(pattern) ?? pattern);
      return keyOf(
        productName(product, age),
        connection,
        nails,
        brackets,
        fastener,
        force,
        duration,
        variant,
      );
    },
  );
  return { issues, products, patterns, capacities, productName, patternName };
}
