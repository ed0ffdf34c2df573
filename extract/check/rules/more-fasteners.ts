import { plainSlot } from '../entries.ts';
import { groupBy } from '../../group-by.ts';
import { exceeds } from '../ordering.ts';
import type { Rule } from '../rule.ts';
import { alongside, keyWithout } from '../series.ts';
import type { Series } from '../series.ts';

const countsOf = ({ keys }: Series): number[] => keys.nailing?.split('+').map(Number) ?? [];

function hasMore(a: Series, b: Series): boolean {
  const [more, fewer] = [countsOf(a), countsOf(b)];
  return (
    a.keys.nailing !== b.keys.nailing && more.every((count, flange) => count >= (fewer[flange] ?? Infinity))
  );
}

/** More fasteners in each flange carry no less. Where they sit matters too, so a breach is only noted. */
export const moreFasteners: Rule = {
  name: 'more-fasteners',
  check({ series }, verdicts) {
    // With wane, the nails nearest the corner do not count.
    const counted = series.filter(
      ({ keys, cells }) =>
        keys.nailing && !keys.variant.includes('wane') && cells.some(({ entry }) => plainSlot(entry)),
    );
    for (const group of groupBy(counted, ({ keys }) => keyWithout(keys, 'pattern')).values()) {
      if (group.length < 2) continue;
      const pairs = group.flatMap((more) =>
        group.flatMap((fewer) => (hasMore(more, fewer) ? alongside(more, fewer) : [])),
      );
      for (const entries of pairs) {
        const [more, fewer] = entries.map(plainSlot);
        if (!more || !fewer || !exceeds([fewer, more])) continue;
        verdicts.oddity({
          message: 'A pattern with more fasteners carries less than one with fewer.',
          entries,
          printed: `${more.value} against ${fewer.value}`,
        });
      }
    }
  },
};
