import { nameKey } from '../../schema/names.ts';
import type { Issue } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import { EvaluationError } from './error.ts';
import { connectionKey, listedConnections } from './filters.ts';
import { productsOf } from './issue-index.ts';
import type { ProductIndex } from './issue-index.ts';
import { forcesFor } from './loads.ts';
import type { GivenLoad } from './loads.ts';

/** The products with `part` in one of their names; without it, all. */
export function productsIn(issues: readonly Issue[], part: string | undefined): ProductIndex[] {
  const all = issues.flatMap((issue) => [...productsOf(issue).values()]);
  if (part === undefined) return all;
  const named = all.filter(({ product: { name, family, aliases, stainlessVariants } }) =>
    [name, family ?? '', ...[...aliases, ...stainlessVariants].map((other) => other.name)].some((text) =>
      nameKey(text).includes(nameKey(part)),
    ),
  );
  if (named.length > 0) return named;
  throw new EvaluationError('unknown-product', `No product's name holds "${part}".`, 'product');
}

/** A misspelt load or filter would otherwise pass for a search that found nothing. */
export function checkLoads(products: ProductIndex[], given: GivenLoad[]): void {
  const unknown = given.find((load) => products.every((index) => forcesFor(index, load).length === 0));
  if (!unknown) return;
  const rows = products.flatMap((index) => [...index.rows.values()].flat());
  const forces = unique(rows.map(({ force }) => force)).sort();
  const directions = unique(rows.map(({ direction }) => direction)).sort();
  const others = directions.length > 0 ? `, and the directions ${directions.join(', ')}` : '';
  const message = `No product has a capacity for ${unknown.name}. The forces are ${forces.join(', ')}${others}.`;
  throw new EvaluationError('not-declared', message, 'loads', forces);
}

export function checkConnection(issues: readonly Issue[], asked: string | null | undefined): void {
  if (!asked) return;
  const known = unique(
    issues.flatMap(({ capacities, conditions }) => [
      ...unique(capacities.map(({ connection }) => connection)),
      ...conditions.flatMap(listedConnections),
    ]),
  ).sort();
  if (known.length === 0 || known.some((connection) => connectionKey(connection) === connectionKey(asked)))
    return;
  const message = `No product has a capacity for the connection "${asked}". The connections are ${known.join(', ')}.`;
  throw new EvaluationError('not-declared', message, 'connection', known);
}
