import type { Capacity, Scope } from './types.generated.ts';

type ScopeKeys = Pick<
  Capacity,
  'product' | 'table' | 'connection' | 'brackets' | 'pattern' | 'fastener' | 'force' | 'variant'
>;

const allows = <T>(list: readonly T[] | undefined, value: T | null): boolean =>
  !list || (value !== null && list.includes(value));

export function inScope(scope: Scope, capacity: ScopeKeys): boolean {
  return (
    allows(scope.products, capacity.product) &&
    allows(scope.tables, capacity.table) &&
    allows(scope.connections, capacity.connection) &&
    allows(scope.brackets, capacity.brackets) &&
    allows(scope.patterns, capacity.pattern) &&
    allows(scope.fasteners, capacity.fastener) &&
    allows(scope.forces, capacity.force) &&
    (!scope.variants || scope.variants.some((tag) => capacity.variant.includes(tag)))
  );
}
