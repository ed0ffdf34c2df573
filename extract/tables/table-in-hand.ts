import type { HeadMeaning, TableRecipe } from '../../schema/types.generated.ts';
import type { TableBlock } from '../blocks/block.ts';
import type { Extraction } from '../extraction.ts';
import type { GridCell } from '../grid/grid.ts';
import { meaningKeys } from '../vocabulary/meaning.ts';
import { readLabel } from './labels.ts';
import type { Label, Lexicon } from './labels.ts';
import type { Reader } from './heads.ts';
import type { Notes } from './surroundings.ts';

/** A table where it stands in its ETA. */
export interface TableInHand {
  extraction: Extraction;
  block: TableBlock;
  entry?: TableRecipe;
  notes: Notes;
  reader: Reader;
}

function inWords(means: Parameters<Reader['note']>[1]): string | null {
  if (!means) return null;
  if ('kind' in means) return `keys: ${means.kind}`;
  const shown = meaningKeys(means).filter((key) => key !== 'fastener');
  return (
    shown
      .map((key) => `${key.replace(/[A-Z]/g, ' $&').toLowerCase()} ${means[key]?.join(', ')}`)
      .join('; ') || 'no bearing'
  );
}

/** A reader of labels for one table. It keeps the meanings of all labels that are no plain keys in `meanings`. */
export function readerOf(lexicon: Lexicon, meanings: Map<GridCell, HeadMeaning>): Reader {
  const labels = new Map<GridCell, Label>();
  return {
    lexicon,
    labelOf: (cell) => labels.get(cell) ?? (labels.set(cell, readLabel(cell, lexicon)).get(cell) as Label),
    note({ cell }, means) {
      const { text, source, column } = cell;
      if (column !== undefined && text && !meanings.has(cell))
        meanings.set(cell, {
          text,
          means: inWords(means),
          line: source.line,
          ...(column >= 0 && { column }),
        });
    },
  };
}
