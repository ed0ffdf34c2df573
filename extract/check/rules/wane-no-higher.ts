import { groupBy } from '../../../schema/group-by.ts';
import { exceeds, likeStrengths } from '../ordering.ts';
import type { FigureRule } from '../rule.ts';
import { alongside, keyWithout } from '../series.ts';
import type { Series } from '../series.ts';

const withWane = ({ keys }: Series): boolean => keys.variant.includes('wane');

/** A timber with wane carries no more than a sound one. */
export const waneNoHigher: FigureRule = {
  name: 'wane-no-higher',
  check({ series }, verdicts) {
    const products = new Set(series.filter(withWane).map(({ keys }) => keys.product));
    const candidates = series.filter(({ keys }) => products.has(keys.product));
    const keyOf = ({ keys }: Series): string =>
      keyWithout(keys, 'variant') + keys.variant.filter((tag) => tag !== 'wane').join();
    for (const group of groupBy(candidates, keyOf).values()) {
      const [waney, sound] = [group.find(withWane), group.find((one) => !withWane(one))];
      const pairs = waney && sound ? alongside(waney, sound).flatMap((cells) => likeStrengths(...cells)) : [];
      for (const pair of pairs.filter((one) => exceeds(...one))) {
        const suspects = pair.map((figure) => ({ figure, expected: null }));
        verdicts.conflict({ message: 'The value with wane is above the one without.', suspects });
      }
    }
  },
};
