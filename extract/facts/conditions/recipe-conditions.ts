import type { Condition, ConditionRecipe, Scope } from '../../../schema/types.generated.ts';
import type { Block } from '../../blocks/block.ts';
import { literally, quote } from '../../blocks/quote.ts';
import type { Extraction } from '../../extraction.ts';
import { decimal } from '../reading.ts';
import { addCondition } from './add-condition.ts';

/** A limit has to be a figure of the quoted words, so that it cannot outlive a change of the text. */
function quotesItsLimits({ contains, min, max }: ConditionRecipe): boolean {
  const figures = contains.match(/\d+(?:[.,]\d+)?/g)?.map(decimal) ?? [];
  return [min, max].every((limit) => limit === undefined || figures.includes(limit));
}

function namesRecords({ tables, patterns, products }: Extraction, scope: Scope): boolean {
  return [
    scope.tables?.every((id) => tables.some((table) => table.id === id)),
    scope.patterns?.every((id) => patterns.some((pattern) => pattern.id === id)),
    scope.products?.every((name) => products.some((product) => product.name === name)),
  ].every((exist) => exist ?? true);
}

/** Adds the conditions that the recipe states, each where its words stand exactly once in its annex. */
export function readRecipeConditions(
  extraction: Extraction,
  annexes: Map<string | null, Block[]>,
  conditions: Map<string, Condition>,
): void {
  for (const entry of extraction.recipe.conditions ?? []) {
    const { annex = null, contains, scope = {}, ...fields } = entry;
    const words = literally(contains);
    const [found, another] = (annexes.get(annex) ?? []).flatMap(
      (block) => quote(extraction, block, words) ?? [],
    );
    if (!found || another || !quotesItsLimits(entry) || !namesRecords(extraction, scope)) continue;
    const products = extraction.products.filter((product) => product.annex === annex).map(({ name }) => name);
    const reach = scope.tables || products.length === 0 ? {} : { products };
    const known = conditions.size;
    addCondition(conditions, { ...fields, scope: { ...reach, ...scope }, source: found.source });
    extraction.recipeUse.set(entry, conditions.size > known ? 'needed' : 'needless');
  }
}
