import { nameKey } from '../../schema/names.ts';
import type { Issue } from '../../schema/types.generated.ts';
import { isFailureMode } from '../../schema/variants.ts';
import { ratingsFor } from './derived-ratings.ts';
import { EvaluationError } from './error.ts';
import { filtersOf } from './filters.ts';
import { productIndex, stainlessName } from './issue-index.ts';
import type { ProductIndex } from './issue-index.ts';
import type { Query } from './query.ts';
import type { Demand } from './setups.ts';
import { readSituation } from './situation.ts';
import { classesInTag } from './timber.ts';

function tagsOf(index: ProductIndex): string[] {
  const ratings = [...index.rows.keys()].sort().flatMap((force) => ratingsFor(index, force));
  return [
    ...ratings.flatMap(({ variant, timberTags }) => [...variant, ...timberTags]),
    ...index.boltFactors.flatMap(({ variant }) => variant),
  ];
}

/** The tags of a query as the dataset spells them, without wane, which picks a row and not a rating. */
function readTags(products: ProductIndex[], asked: readonly string[] = []): string[] {
  const others = asked.filter((tag) => nameKey(tag) !== 'wane');
  if (others.length === 0) return [];
  const known = products.flatMap(tagsOf).filter((tag) => !isFailureMode(tag));
  return others.map((tag) => {
    const found = known.find((other) => nameKey(other) === nameKey(tag));
    if (found) return found;
    const choices = [...new Set(['wane', ...known])];
    const message = isFailureMode(nameKey(tag))
      ? 'Timber and steel failure are no choice: both are worked out, and the lower governs.'
      : `There is no variant "${tag}" here. The variants are ${choices.join(', ')}.`;
    throw new EvaluationError('invalid-input', message, 'variant', choices);
  });
}

export function demandOf(
  issues: readonly Issue[],
  products: ProductIndex[],
  query: Omit<Query, 'product'>,
): Demand {
  const situation = readSituation(query, issues);
  const all = readTags(products, query.variant);
  const timberTags = all.filter((tag) => classesInTag(tag).length > 0);
  const tags = all.filter((tag) => !timberTags.includes(tag));
  return { filters: filtersOf(query), tags, timberTags, situation };
}

/** What a query about one product asks. */
export function productDemand(issue: Issue, query: Query): { index: ProductIndex; demand: Demand } {
  const index = productIndex(issue, query.product);
  const demand = demandOf([issue], [index], query);
  demand.situation.stainless = stainlessName(index.product, query.matched ?? query.product);
  return { index, demand };
}
