import type { TableRecipe } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import { sourceOf } from '../blocks/block.ts';
import type { TableBlock } from '../blocks/block.ts';
import type { Extraction, Outcome } from '../extraction.ts';
import type { Grid } from '../grid/grid.ts';
import { byDuration } from './by-duration/by-duration.ts';
import { byLabel } from './by-label/by-label.ts';
import { boltFactors, durationFactorPanels, slipModuli } from './factors.ts';
import { squeezed } from '../vocabulary/mentions.ts';
import type { Panel } from './panel.ts';
import { printedGrid } from './printed-grid.ts';
import { unplacedWords } from './unplaced-words.ts';

const UNIT = /(?<=[([] ?)(?:[kK]|da)?N(?:[cm]?m|\/mm?)?(?= ?[)\]])|(?<=\bin )N\b|\b(?:[kK]|da)N\b(?!\/)/g;

/** The unit and the basis, as far as they are legible. Where they are not, the reader asks for them. */
function quantityWords({ text, caption }: TableBlock, isByDuration: boolean): string[] {
  const printed = `${text}\n${caption?.text ?? ''}`;
  const joined = squeezed(printed);
  const units = unique([...(printed.match(UNIT) ?? []), ...(joined.match(UNIT) ?? [])]).map(
    (unit) => `[${unit}]`,
  );
  if (!/odif|har[ac]|R_?\{?[\d/]+[,.]k/.test(joined)) return units;
  // A head that no longer starts with a capital has lost its first word.
  const isModified = isByDuration
    ? !/^(?!.*odif).*Characteristiccapacity/.test(squeezed(text))
    : /odif/.test(joined);
  return [isModified ? 'modified' : 'characteristic', ...units];
}

function panelsOf(extraction: Extraction, block: TableBlock, recipe?: TableRecipe): Panel[] | null {
  const factors = durationFactorPanels(block) ?? boltFactors(block);
  if (factors) return factors;
  const panels =
    slipModuli(extraction, block) ??
    byDuration(extraction, block, recipe?.keys) ??
    byLabel(extraction, block);
  const said = panels ? quantityWords(block, panels[0]?.rows[0]?.keys.duration !== undefined) : [];
  return panels && panels.map((panel) => ({ ...panel, words: [...(panel.words ?? ['capacity']), ...said] }));
}

/**
 * The grids that were printed where OCR left this block: one for each head that it holds.
 * Null if it is of no kind that recurs, and an outcome if it has lost too much.
 */
export function repairTable(
  extraction: Extraction,
  block: TableBlock,
  recipe?: TableRecipe,
): Grid[] | Outcome | null {
  const panels = panelsOf(extraction, block, recipe);
  if (!panels) return null;
  if (panels.length === 0)
    return { outcome: 'unreadable', reason: 'What is left of its head does not show what the columns hold.' };
  const namesProducts = [recipe?.keys, recipe?.rows?.[0], recipe?.columns?.[0]].some(
    (keys) => keys?.products,
  );
  if (
    !namesProducts &&
    panels.some(({ keys, rows }) => keys.products?.length === 0 && rows.some((row) => !row.keys.products))
  )
    return { outcome: 'unreadable', reason: 'The text does not show which products it is for.' };
  const source = sourceOf([block.lines[0]], block.lines[0].text);
  const grids = panels.map((panel) => printedGrid(panel, source, recipe));
  const unplaced = unplacedWords(extraction, block, grids);
  return grids.map((grid) => ({ ...grid, unplaced }));
}
