import type { ProductMatch } from '../../dataset/find-product.ts';

/** A stainless version shares the capacities of its product, on one condition. */
export function stainlessWarnings({ kind, matched, product }: ProductMatch): string[] {
  return kind === 'stainless'
    ? [`${matched} is the stainless version of ${product}: its values hold with stainless fasteners.`]
    : [];
}
