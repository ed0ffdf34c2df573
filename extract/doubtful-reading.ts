import type { FormulaRecipe, TableRecipe } from '../schema/types.generated.ts';
import { addFinding } from './extraction.ts';
import type { Draft, Extraction } from './extraction.ts';

/** Where a recipe has had to choose a reading, whoever uses the capacities is told so. */
export function reportDoubtfulReading(
  extraction: Extraction,
  entry: TableRecipe | FormulaRecipe,
  drafts: Draft[],
): void {
  const [first] = drafts;
  if (!entry.doubtful || !first) return;
  extraction.recipeUse.set(entry, 'needed');
  addFinding(extraction, first.id, {
    rule: 'doubtful-reading',
    severity: 'oddity',
    message: entry.reason ?? '',
    table: first.table,
    products: [...new Set(drafts.map(({ product }) => product))],
    records: [...new Set(drafts.map(({ id }) => id))],
    sources: [first.cell.source],
  });
}
