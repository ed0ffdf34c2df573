import { groupBy } from '../../schema/group-by.ts';
import { memoised } from '../../schema/memoise.ts';
import type { TableRecipe } from '../../schema/types.generated.ts';
import type { TableBlock } from '../blocks/block.ts';
import { foldSpace } from '../cells/glyphs.ts';
import { reportDoubtfulReading } from '../doubtful-reading.ts';
import type { Extraction, Outcome } from '../extraction.ts';
import { DURATION_LAYOUTS } from './by-duration/layouts.ts';
import { KEYED_LAYOUTS } from './keyed/layouts.ts';
import { FACTOR_LAYOUTS } from './factors/layouts.ts';

const LAYOUTS = [...FACTOR_LAYOUTS, ...DURATION_LAYOUTS, ...KEYED_LAYOUTS];

const UNKNOWN_PRODUCT = 'Its entry in the recipe names a product that the text does not define.';

const folded = memoised(foldSpace);

/** An entry that fits several blocks is applied to none, and so is reported as stale. */
function recipesByBlock(extraction: Extraction, blocks: TableBlock[]): Map<TableBlock, TableRecipe> {
  const recipes = new Map<TableBlock, TableRecipe>();
  const products = new Set(extraction.products.map(({ name }) => name));
  const byAnnex = groupBy(blocks, ({ annex }) => annex);
  for (const entry of extraction.recipe.tables ?? []) {
    const [block, another] =
      byAnnex
        .get(entry.annex ?? null)
        ?.filter(({ text }) => folded(text).includes(folded(entry.contains ?? ''))) ?? [];
    const named = [entry.keys, ...(entry.rows ?? []), ...(entry.columns ?? [])].flatMap(
      (keys) => keys?.products ?? [],
    );
    if (!block || another || recipes.has(block)) continue;
    if (named.some((name) => !products.has(name))) {
      extraction.outcomes.set(block, { outcome: 'unreadable', reason: UNKNOWN_PRODUCT });
      continue;
    }
    recipes.set(block, entry);
    const renumbers = entry.number !== undefined && entry.number !== block.number;
    extraction.recipeUse.set(entry, renumbers || entry.notData || entry.unreadable ? 'needed' : 'needless');
    if (renumbers) [block.number, block.caption] = [entry.number ?? null, null];
  }
  return recipes;
}

function readTable(
  extraction: Extraction,
  block: TableBlock,
  recipe: TableRecipe | undefined,
): Outcome | null {
  if (block.exceeded) return { outcome: 'unreadable', reason: block.exceeded };
  if (recipe?.notData) return { outcome: 'not-data', reason: recipe.reason };
  if (recipe?.unreadable) return { outcome: 'unreadable', reason: recipe.reason };
  const known = extraction.drafts.length;
  for (const layout of LAYOUTS) {
    const outcome = layout.read(extraction, block, recipe);
    if (!outcome) continue;
    const table = recipe?.columns && extraction.tables.findLast(({ id }) => id === outcome.table);
    if (table) table.columnsFromRecipe = true;
    if (recipe) reportDoubtfulReading(extraction, recipe, extraction.drafts.slice(known));
    return outcome;
  }
  return null;
}

/** Offers each table block that no earlier stage has taken to the layout readers. */
export function readTables(extraction: Extraction): void {
  const blocks = extraction.blocks.filter((block) => block.kind === 'table');
  const recipes = recipesByBlock(extraction, blocks);
  for (const block of blocks) {
    const outcome = extraction.outcomes.has(block) ? null : readTable(extraction, block, recipes.get(block));
    if (outcome) extraction.outcomes.set(block, outcome);
  }
}
