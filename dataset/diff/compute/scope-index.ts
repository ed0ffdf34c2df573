import { groupBy } from '../../../schema/group-by.ts';
import { inScope } from '../../../schema/scope.ts';
import type { Capacity, Scope } from '../../../schema/types.generated.ts';

function addressesOf({ tables, patterns, products }: Scope): string[] {
  return (
    tables?.map((id) => `table ${id}`) ??
    patterns?.map((id) => `pattern ${id}`) ??
    products?.map((name) => `product ${name}`) ?? ['all']
  );
}

/** Finds the rules that apply to a capacity without trying those of other products. */
export function indexByScope<T extends { scope: Scope }>(rules: readonly T[]): (capacity: Capacity) => T[] {
  const entries = rules.flatMap((rule) => addressesOf(rule.scope).map((address) => ({ address, rule })));
  const index = groupBy(entries, ({ address }) => address);
  return (capacity) => {
    const { product, table, pattern } = capacity;
    const found: T[] = [];
    for (const address of ['all', `product ${product}`, `table ${table}`, `pattern ${pattern}`]) {
      for (const { rule } of index.get(address) ?? []) if (inScope(rule.scope, capacity)) found.push(rule);
    }
    return found;
  };
}
