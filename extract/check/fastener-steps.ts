import { groupBy } from '../../schema/group-by.ts';
import { memoised } from '../../schema/memoise.ts';
import type { CheckedCell } from './checked-cell.ts';
import { alongside, keyWithout } from './series.ts';
import type { Series } from './series.ts';

/** Two cells whose keys differ only in the length of the fastener, the shorter first, with no length between. */
export interface FastenerStep {
  cells: [CheckedCell, CheckedCell];
  /** The longer fastener's length over the shorter one's. */
  lengthRatio: number;
}

/** `CNA4.0x40` is of the kind `CNA4.0x`, and 40 long. */
export const fastenerSizeOf = memoised((fastener) => {
  const split = fastener.lastIndexOf('x') + 1;
  return { kind: fastener.slice(0, split), length: Number(fastener.slice(split)) };
});

export function fastenerStepsOf(series: readonly Series[]): FastenerStep[] {
  const sized = series.flatMap((one) =>
    one.keys.fastener ? { one, size: fastenerSizeOf(one.keys.fastener) } : [],
  );
  return [
    ...groupBy(sized, ({ one, size }) => keyWithout(one.keys, 'fastener') + size.kind).values(),
  ].flatMap((group) => {
    group.sort((a, b) => a.size.length - b.size.length);
    return group.slice(1).flatMap((longer, index) => {
      const shorter = group[index] as typeof longer;
      const lengthRatio = longer.size.length / shorter.size.length;
      return alongside(shorter.one, longer.one).map((cells) => ({ cells, lengthRatio }));
    });
  });
}
