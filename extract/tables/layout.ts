import type { TableRecipe } from '../../schema/types.generated.ts';
import type { TableBlock } from '../blocks/block.ts';
import type { Extraction, Outcome } from '../extraction.ts';

/** A reader for one layout of table. */
export interface Layout {
  name: string;
  /** Adds the block's records, or returns null, having added nothing, if the block has another layout. */
  read(extraction: Extraction, block: TableBlock, recipe: TableRecipe | undefined): Outcome | null;
}
