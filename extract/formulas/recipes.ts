import type { FormulaRecipe } from '../../schema/types.generated.ts';
import type { Block } from '../blocks/block.ts';
import type { Extraction } from '../extraction.ts';
import type { Section } from './sections.ts';
import { quoteStretch } from './notes.ts';

/** The recipe entries for a block of one section. */
export type RecipesFor = (block: Block) => FormulaRecipe[];

export function recipesIn(extraction: Extraction, section: Section): RecipesFor {
  const found: { entry: FormulaRecipe; only: Block | null }[] = [];
  for (const entry of extraction.recipe.formulas ?? []) {
    if (entry.annex !== undefined && entry.annex !== section.blocks[0]?.annex) continue;
    for (const block of section.blocks) {
      const start = block.text.indexOf(entry.contains);
      if (start < 0) continue;
      quoteStretch(extraction, block, start, entry.contains);
      if (!extraction.recipeUse.has(entry)) extraction.recipeUse.set(entry, 'needless');
      found.push({ entry, only: block.kind === 'formula' ? block : null });
    }
  }
  return (block) => [
    ...new Set(found.filter(({ only }) => !only || only === block).map(({ entry }) => entry)),
  ];
}

/** The first thing that `pick` finds in the entries. The entry that gives it counts as needed. */
export function fromRecipe<T>(
  extraction: Extraction,
  entries: readonly FormulaRecipe[],
  pick: (entry: FormulaRecipe) => T | undefined,
): T | undefined {
  const entry = entries.find((candidate) => pick(candidate) !== undefined);
  if (entry) extraction.recipeUse.set(entry, 'needed');
  return entry && pick(entry);
}

export function withSymbolsMended(
  extraction: Extraction,
  entries: readonly FormulaRecipe[],
  latex: string,
): string {
  let text = latex;
  for (const entry of entries) {
    for (const [printed, meant] of Object.entries(entry.symbols ?? {})) {
      if (!text.includes(printed)) continue;
      text = text.split(printed).join(meant);
      extraction.recipeUse.set(entry, 'needed');
    }
  }
  return text;
}
