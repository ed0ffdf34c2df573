import type { GridCell } from '../grid/grid.ts';
import { NOTHING } from './layers.ts';
import type { Layer } from './layers.ts';
import type { TableLine } from './lines.ts';
import { isEmpty } from './sections.ts';
import { isNumber } from './value-cell.ts';

const decimalsOf = ({ text }: GridCell): number => /[.,](\d+)/.exec(text)?.[1]?.length ?? 0;

/** A row that ends in an empty cell has lost one further left, if a key in it is rounded unlike all others of its column. */
export function slippedRowLayer(cells: readonly GridCell[], columns: readonly TableLine[]): Layer {
  const last = cells.at(-1);
  if (!last || !isEmpty(last) || columns.at(-1)?.title) return NOTHING;
  const odd = cells.find((cell, at) => {
    const others = columns[at]?.title ? columns[at].cells.filter((own) => own !== cell && isNumber(own)) : [];
    return isNumber(cell) && others.length > 0 && others.every((own) => decimalsOf(own) !== decimalsOf(cell));
  });
  if (!odd) return NOTHING;
  const message = 'A row may have slipped: it ends in an empty cell, and a key in it looks like a value.';
  return { ...NOTHING, gaps: [{ words: null, message, source: odd.source }] };
}
