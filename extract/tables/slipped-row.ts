import { isEmpty } from '../grid/grid.ts';
import type { GridCell } from '../grid/grid.ts';
import { NOTHING } from './layers.ts';
import type { Layer } from './layers.ts';
import type { TableLine } from './lines.ts';
import { isNumber } from './value-cell.ts';

const decimalsOf = ({ text }: GridCell): number => /[.,](\d+)/.exec(text)?.[1]?.length ?? 0;

/** A row that ends in an empty cell has lost one further left, if a key in it is rounded unlike all others of its column. */
function slippedLeft(cells: readonly GridCell[], columns: readonly TableLine[]): GridCell | undefined {
  const last = cells.at(-1);
  if (!last || !isEmpty(last) || columns.at(-1)?.title) return undefined;
  return cells.find((cell, at) => {
    const others = columns[at]?.title ? columns[at].cells.filter((own) => own !== cell && isNumber(own)) : [];
    return isNumber(cell) && others.length > 0 && others.every((own) => decimalsOf(own) !== decimalsOf(cell));
  });
}

/** A row has gained a cell if it fills a last column that has no head of its own. */
function slippedRight(cells: readonly GridCell[], columns: readonly TableLine[]): GridCell | undefined {
  const [before, last] = columns.slice(-2);
  const cell = cells.at(-1);
  const hasNoHead = !last?.title && last?.labels.every((label) => before?.labels.includes(label));
  return hasNoHead && cell && cell !== cells.at(-2) && isNumber(cell) ? cell : undefined;
}

export function slippedRowLayer(cells: readonly GridCell[], columns: readonly TableLine[]): Layer {
  const odd = slippedLeft(cells, columns) ?? slippedRight(cells, columns);
  if (!odd) return NOTHING;
  const message = 'A row does not fit the heads: its cells may have slipped.';
  return { ...NOTHING, gaps: [{ words: null, message, source: odd.source }] };
}
