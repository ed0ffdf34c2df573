import type { TableRecipe } from '../../schema/types.generated.ts';
import type { TableBlock } from '../blocks/block.ts';
import { reportDoubtfulReading } from '../doubtful-reading.ts';
import type { Extraction, Outcome } from '../extraction.ts';
import { DURATION_LAYOUTS } from './by-duration/layouts.ts';
import { FACTOR_LAYOUTS } from './factors/layouts.ts';
import { KEYED_LAYOUTS } from './keyed/layouts.ts';

const LAYOUTS = [...FACTOR_LAYOUTS, ...DURATION_LAYOUTS, ...KEYED_LAYOUTS];

export const isOcr = ({ blocks }: Extraction): boolean =>
  blocks.some(({ kind, text }) => kind === 'table' && text.includes('</td>'));

export function readOldLayouts(
  extraction: Extraction,
  block: TableBlock,
  recipe: TableRecipe | undefined,
): Outcome | null {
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
