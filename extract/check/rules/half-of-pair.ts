import { judgePairs } from '../agreement.ts';
import type { Pair } from '../agreement.ts';
import type { Entry } from '../entries.ts';
import { groupBy } from '../../group-by.ts';
import { likeStrengths } from '../ordering.ts';
import type { Rule } from '../rule.ts';
import { alongside, keyWithout } from '../series.ts';

/** Under F4 and F5 one bracket of a pair is pushed and the other pulled, so they do not share alike. */
const SHARED_FORCES = ['F1', 'F2'];

const formOf = ({ terms }: Entry): string => terms.map(({ mode }) => mode).join();

/** One bracket carries half of what two do. */
export const halfOfPair: Rule = {
  name: 'half-of-pair',
  check({ allSeries }, verdicts) {
    const shared = allSeries.filter(({ keys }) => SHARED_FORCES.includes(keys.force));
    const pairs: Pair[] = [];
    for (const group of groupBy(shared, ({ keys }) => keyWithout(keys, 'brackets')).values()) {
      const [one, two] = [1, 2].map((count) => group.find(({ keys }) => keys.brackets === count));
      for (const [single, double] of one && two ? alongside(one, two) : []) {
        if (formOf(single) === formOf(double)) pairs.push(...likeStrengths(single, double));
      }
    }
    judgePairs(pairs, { ratio: 0.5, message: 'One bracket does not carry half of what two do.' }, verdicts);
  },
};
