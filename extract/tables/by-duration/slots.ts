import type { Source } from '../../../schema/types.generated.ts';
import { sourceOf } from '../../blocks/block.ts';
import type { Line } from '../../blocks/block.ts';
import type { Fragment } from './grid.ts';
import type { RowGroup } from './row-groups.ts';

/** The place of one cell: a column in the rows of one duration. */
export interface Slot {
  fragments: Fragment[];
  /** The first of its rows, which is all that an empty cell has for a source. */
  line: Line;
}

export function slotsOf(groups: readonly RowGroup[], column: number): Slot[] {
  return groups.flatMap(({ rows }) => {
    const fragments = rows.flatMap((row) => row.fragments[column] ?? []);
    return rows[0] ? { fragments, line: rows[0].row.line } : [];
  });
}

export function cellSource({ fragments, line }: Slot): Source {
  const [first = line, ...rest] = fragments.map((fragment) => fragment.line);
  return sourceOf([first, ...rest], fragments.map(({ raw }) => raw).join('\n'));
}

/** `-` and `/` declare no capacity. A `/` is sometimes read as 1, and a `-` as `_`. */
export function declaresNothing(slots: readonly Slot[]): boolean {
  const texts = slots.flatMap(({ fragments }) => fragments.map(({ text }) => text));
  return texts.filter((text) => /^[-/_]+$/.test(text)).length * 2 > texts.length;
}

/** A value that spans all durations is printed once, in the middle. */
export function isMergedInMiddle(filled: readonly boolean[]): boolean {
  return (
    filled.length > 2 &&
    filled.every((isFilled, index) => isFilled === (index === Math.floor(filled.length / 2)))
  );
}
