import type { Product, Source } from '../../../schema/types.generated.ts';

export function newProduct(
  name: string,
  annex: string | null,
  source: Source,
  family: string | null = null,
): Product {
  return {
    name,
    family,
    annex,
    aliases: [],
    stainlessVariants: [],
    material: null,
    coating: null,
    dimensions: [],
    holes: [],
    source,
  };
}
