import { judgePairs } from '../agreement.ts';
import type { Pair } from '../agreement.ts';
import { plainSlot } from '../entries.ts';
import { groupBy } from '../group-by.ts';
import type { Rule } from '../rule.ts';
import { alongside, keyWithout } from '../series.ts';

/** Under F4 and F5 one bracket of a pair is pushed and the other pulled, so they do not share alike. */
const SHARED_FORCES = ['F1', 'F2'];

/** One bracket carries half of what two do. */
export const halfOfPair: Rule = {
  name: 'half-of-pair',
  check({ allSeries }, verdicts) {
    const numbers = allSeries.filter(({ keys }) => SHARED_FORCES.includes(keys.force));
    const pairs: Pair[] = [];
    for (const group of groupBy(numbers, ({ keys }) => keyWithout(keys, 'brackets')).values()) {
      const [one, two] = [1, 2].map((count) => group.find(({ keys }) => keys.brackets === count));
      for (const entries of one && two ? alongside(one, two) : []) {
        const [single, double] = entries.map(plainSlot);
        if (single && double) pairs.push([single, double]);
      }
    }
    judgePairs(pairs, { ratio: 0.5, message: 'One bracket does not carry half of what two do.' }, verdicts);
  },
};
