import type { Fragment } from './parts.ts';

/** One value of a row. */
export interface LooseValue {
  fragment: Fragment;
  /** The column that it was printed in. */
  printedAt: number;
  /** Whether little is lost by leaving it out. */
  isDebris: boolean;
}

/** What it costs to read a text in one column. */
export type Misfit = (text: string) => number;

const COST = { drop: 4.5, dropDebris: 1.2, newShift: 1, shift: 0.1 };

/** A piece in a column, with the placing of those to its left. */
interface Placing {
  piece: LooseValue;
  column: number;
  before: Placing | undefined;
}

interface Path {
  cost: number;
  last: Placing | undefined;
}

function pathsWith(piece: LooseValue, paths: readonly Path[], misfits: readonly Misfit[]): Path[] {
  const costs = misfits.map((misfit) => misfit(piece.fragment.text));
  const byLastColumn = new Map<number, Path>();
  const isBest = (cost: number, column: number): boolean =>
    cost < (byLastColumn.get(column)?.cost ?? Infinity);
  for (const { cost, last } of paths) {
    const lastColumn = last?.column ?? -1;
    const lastShift = last ? last.column - last.piece.printedAt : 0;
    const without = cost + (piece.isDebris ? COST.dropDebris : COST.drop);
    if (isBest(without, lastColumn)) byLastColumn.set(lastColumn, { cost: without, last });
    for (let column = lastColumn + 1; column < costs.length; column++) {
      const shift = column - piece.printedAt;
      const moving = COST.newShift * Math.min(2, Math.abs(shift - lastShift)) + COST.shift * Math.abs(shift);
      const total = cost + moving + (costs[column] ?? 0);
      if (isBest(total, column))
        byLastColumn.set(column, { cost: total, last: { piece, column, before: last } });
    }
  }
  return [...byLastColumn.values()];
}

/** The cheapest way to lay a row's pieces into the columns, in order. */
export function cheapestPlacing(
  pieces: readonly LooseValue[],
  misfits: readonly Misfit[],
): (LooseValue | undefined)[] {
  let paths: Path[] = [{ cost: 0, last: undefined }];
  for (const piece of pieces) paths = pathsWith(piece, paths, misfits);
  const placed: (LooseValue | undefined)[] = [];
  for (let placing = paths.sort((a, b) => a.cost - b.cost)[0]?.last; placing; placing = placing.before)
    placed[placing.column] = placing.piece;
  return [...placed];
}
