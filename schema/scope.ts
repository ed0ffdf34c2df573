import type { Capacity, Scope } from './types.generated.ts';

export type ScopeKeys = Pick<
  Capacity,
  'product' | 'table' | 'connection' | 'brackets' | 'pattern' | 'fastener' | 'force' | 'variant'
>;

const lists = <T>(list: readonly T[], value: T | null): boolean => value !== null && list.includes(value);

export function inScope(scope: Scope, capacity: ScopeKeys): boolean {
  const { products, tables, connections, brackets, patterns, fasteners, forces, variants } = scope;
  return (
    (!forces || forces.includes(capacity.force)) &&
    (!connections || lists(connections, capacity.connection)) &&
    (!tables || tables.includes(capacity.table)) &&
    (!products || products.includes(capacity.product)) &&
    (!brackets || lists(brackets, capacity.brackets)) &&
    (!patterns || lists(patterns, capacity.pattern)) &&
    (!fasteners || lists(fasteners, capacity.fastener)) &&
    (!variants || variants.some((tag) => capacity.variant.includes(tag)))
  );
}
