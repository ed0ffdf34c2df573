import { nameKey } from '../../../schema/names.ts';
import type { Alias, Pattern, Product } from '../../../schema/types.generated.ts';
import type { Alignment } from './alignment.ts';
import { sideOf, describedBy } from './difference.ts';
import type { Difference } from './difference.ts';
import { differingFacts, factDifference, stated } from './facts.ts';
import type { Fact } from './facts.ts';
import { boundsText } from './limits.ts';
import { isMatched, latestOf, mapBoth, mapPair } from './pairing.ts';
import type { Pair } from './pairing.ts';

const STAINLESS = 'stainless version';

function factsOf(product: Product, name: string): Fact[] {
  const about = (subject: string, source = product.source): Omit<Fact, 'text'> => ({
    subject: `${name}, ${subject}`,
    source,
  });
  return [
    ...stated(product.name, about('name')),
    ...stated(product.material, about('material')),
    ...stated(product.coating, about('coating')),
    ...product.stainlessVariants.flatMap((variant) => stated(variant.name, about(STAINLESS))),
    ...product.dimensions.flatMap(({ name: dimension, value, max = value, source }) =>
      stated(boundsText({ min: value, max }, 'mm'), about(dimension, source)),
    ),
    ...product.holes.flatMap(({ flange, size, count, source }) =>
      stated(String(count), about(describedBy(`holes of ${size} mm`, flange && `flange ${flange}`), source)),
    ),
  ];
}

function aliasesOf(product: Product, name: string): Fact[] {
  const of = (owner: string, aliases: Alias[]): Fact[] =>
    aliases.map((alias) => ({
      subject: describedBy(owner, alias.country),
      text: alias.name,
      source: product.source,
    }));
  return [
    ...of(name, product.aliases),
    ...product.stainlessVariants.flatMap((variant) => of(variant.name, variant.aliases)),
  ];
}

function compareProduct(pair: Pair<Product>): Difference[] {
  const { name } = latestOf(pair);
  if (!isMatched(pair)) {
    const sides = mapPair(pair, ({ source }) => sideOf(name, source));
    const direction = pair.new ? 'none' : 'lower';
    return [{ entity: 'product', subject: name, products: [name], direction, adverse: 'lower', ...sides }];
  }
  const compare = (entity: Difference['entity'], list: typeof factsOf): Difference[] =>
    differingFacts(mapBoth(pair, (product) => list(product, name))).map((facts) =>
      factDifference(entity, [name], facts),
    );
  const facts = compare('product', factsOf).map((fact): Difference => {
    const isWithdrawn = fact.old !== null && fact.subject.endsWith(STAINLESS);
    return isWithdrawn ? { ...fact, direction: 'lower', adverse: 'lower' } : fact;
  });
  return [...facts, ...compare('alias', aliasesOf)];
}

function fastenersText({ nailing, flanges }: Pattern): string {
  const parts = flanges.map(({ holes, bolts, fastener }) =>
    describedBy(
      holes.length > 0 && `holes ${holes.toSorted((a, b) => a - b).join(' ')}`,
      bolts && `${bolts} bolt${bolts === 1 ? '' : 's'}`,
      fastener,
    ),
  );
  return [nailing, parts.some(Boolean) && parts.join(' / ')].filter(Boolean).join(': ') || 'no count given';
}

/** A connection that was nailed to the old pattern is not covered by a changed one, whichever has more nails. */
function comparePattern(pair: Pair<Pattern>): Difference[] {
  const { product, connection, name, nailing } = latestOf(pair);
  const renailed = isMatched(pair) && fastenersText(pair.old) !== fastenersText(pair.new);
  if (isMatched(pair) && !renailed && nameKey(pair.old.name ?? '') === nameKey(name ?? '')) return [];
  return [
    {
      entity: 'pattern',
      subject: describedBy(product, connection, name ?? nailing),
      products: [product],
      direction: renailed ? 'mixed' : pair.new ? 'none' : 'lower',
      adverse: 'lower',
      ...mapPair(pair, (pattern) => ({
        ...sideOf(describedBy(pattern.name, fastenersText(pattern)), pattern.source),
        id: pattern.id,
      })),
    },
  ];
}

/** Products, their aliases and their nail patterns. */
export function compareProducts({ products, patterns }: Alignment): Difference[] {
  return [...products.flatMap(compareProduct), ...patterns.flatMap(comparePattern)];
}
