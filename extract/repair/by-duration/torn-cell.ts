import type { Source } from '../../../schema/types.generated.ts';
import { sourceOf } from '../../blocks/block.ts';
import type { Line } from '../../blocks/block.ts';
import type { DurationRow, Fragment } from './parts.ts';
import type { RowGroup } from './row-groups.ts';

/** The place of one cell: a column in the rows of one duration. */
export interface TornCell {
  fragments: Fragment[];
  /** The first of its rows, which is all that an empty cell has for a source. */
  line: Line;
}

export function tornCellsOf(groups: readonly RowGroup[], column: number): TornCell[] {
  return groups
    .filter(({ rows }) => rows.length > 0)
    .map(({ rows }) => ({
      fragments: rows.map((row) => row.fragments[column]).filter((fragment) => fragment !== undefined),
      line: (rows[0] as DurationRow).row.line,
    }));
}

export function cellSource({ fragments, line }: TornCell): Source {
  const only = fragments.length === 1 && fragments[0];
  if (only) return sourceOf([only.line], only.raw);
  const lines = [fragments[0]?.line ?? line, fragments.at(-1)?.line ?? line] as const;
  return sourceOf(lines, fragments.map(({ raw }) => raw).join('\n'));
}

/** `-` and `/` declare no capacity, and nor do empty cells. A `/` is sometimes read as 1, and a `-` as `_`. */
export function areUndeclared(columns: readonly TornCell[][]): boolean {
  let printed = 0;
  let dashes = 0;
  for (const tornCells of columns) {
    for (const { fragments } of tornCells) {
      printed += fragments.length;
      dashes += fragments.filter(({ text }) => /^[-/_]+$/.test(text)).length;
    }
  }
  return printed === 0 || dashes * 2 > printed;
}

/** A value that spans all durations is printed once, in the middle. */
export function isMergedInMiddle(filled: readonly boolean[]): boolean {
  return (
    filled.length > 2 &&
    filled.every((isFilled, index) => isFilled === (index === Math.floor(filled.length / 2)))
  );
}
