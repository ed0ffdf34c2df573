import { groupBy } from '../../../schema/group-by.ts';
import { memoised } from '../../../schema/memoise.ts';
import type { CheckedCell } from '../checked-cell.ts';
import { exceeds } from '../ordering.ts';
import type { FigureRule, Verdicts } from '../rule.ts';
import { alongside, keyWithout } from '../series.ts';
import type { Series } from '../series.ts';

const countsOf = memoised((nailing) => nailing.split('+').map(Number));

function hasMore({ keys: { nailing: more } }: Series, { keys: { nailing: fewer } }: Series): boolean {
  if (!more || !fewer || more === fewer) return false;
  return countsOf(more).every((count, flange) => count >= (countsOf(fewer)[flange] ?? Infinity));
}

function compare(cells: [CheckedCell, CheckedCell], verdicts: Verdicts): void {
  const more = cells[0].plain;
  const fewer = cells[1].plain;
  if (!more || !fewer || !exceeds(fewer, more)) return;
  verdicts.oddity({
    message: 'A pattern with more fasteners carries less than one with fewer.',
    cells,
    printed: `${more.value} against ${fewer.value}`,
  });
}

/** More fasteners in each flange carry no less. Where they sit matters too, so a breach is only noted. */
export const moreFasteners: FigureRule = {
  name: 'more-fasteners',
  check({ series }, verdicts) {
    // With wane, the nails nearest the corner do not count.
    const counted = series.filter(
      ({ keys, rows }) =>
        keys.nailing && !keys.variant.includes('wane') && rows.some(({ cell }) => cell.plain),
    );
    for (const group of groupBy(counted, ({ keys }) => keyWithout(keys, 'pattern')).values()) {
      for (const more of group) {
        for (const fewer of group.filter((other) => hasMore(more, other)))
          alongside(more, fewer).forEach((cells) => compare(cells, verdicts));
      }
    }
  },
};
