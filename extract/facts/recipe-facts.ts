import type { FactRecipe, Product, Source } from '../../schema/types.generated.ts';
import type { Block } from '../blocks/block.ts';
import { literally, quote } from '../blocks/quote.ts';
import type { Extraction } from '../extraction.ts';
import { decimal } from '../vocabulary/meaning.ts';

/** A figure has to stand in the quoted words, so that it cannot outlive a change of the text. */
function quotesItsFigures({ contains, dimensions = {}, holes = [] }: FactRecipe): boolean {
  const sizes = contains.match(/\d+(?:[.,]\d+)?/g)?.map(decimal) ?? [];
  const numbers = contains.match(/\d+/g)?.map(Number) ?? [];
  return (
    Object.values(dimensions).every((size) => sizes.includes(size)) &&
    holes.every((hole) => numbers.includes(hole))
  );
}

function setDimensions(product: Product, { dimensions = {} }: FactRecipe, source: Source): void {
  product.dimensions = [
    ...product.dimensions.filter(({ name }) => !Object.hasOwn(dimensions, name)),
    ...Object.entries(dimensions).map(([name, value]) => ({ name, value, source })),
  ];
}

/** False unless the product has just one pattern for the connection with so many fasteners. */
function setHoles({ patterns }: Extraction, { name }: Product, { connection, holes }: FactRecipe): boolean {
  if (!holes) return true;
  const [pattern, another] = patterns.filter(
    (one) => one.product === name && one.connection === connection && one.flanges[0]?.count === holes.length,
  );
  if (!pattern || another) return false;
  pattern.flanges = pattern.flanges.map((flange, index) => (index === 0 ? { ...flange, holes } : flange));
  return true;
}

/** Adds the facts that the recipe states, each where its words stand in just one block of its annex. */
export function readRecipeFacts(extraction: Extraction, annexes: Map<string | null, Block[]>): void {
  for (const entry of extraction.recipe.facts ?? []) {
    const words = literally(entry.contains);
    const [found, another] = (annexes.get(entry.annex) ?? []).flatMap(
      (block) => quote(extraction, block, words) ?? [],
    );
    const products = extraction.products.filter(
      ({ name, annex }) => annex === entry.annex && (entry.products?.includes(name) ?? true),
    );
    const namesProducts = products.length > 0 && products.length >= (entry.products?.length ?? 0);
    if (!found || another || !namesProducts || !quotesItsFigures(entry)) continue;
    for (const product of products) setDimensions(product, entry, found.source);
    const placed = products.map((product) => setHoles(extraction, product, entry));
    if (!placed.includes(false))
      extraction.recipeUse.set(entry, entry.dimensions || entry.holes ? 'needed' : 'needless');
  }
}
