import { judgePairs } from '../agreement.ts';
import type { FigurePair } from '../agreement.ts';
import { haveSameModes } from '../checked-cell.ts';
import { likeStrengths } from '../ordering.ts';
import type { FigureRule } from '../rule.ts';
import { counterparts } from '../series.ts';

/** Under F4 and F5 one bracket of a pair is pushed and the other pulled, so they do not share alike. */
const SHARED_FORCES = ['F1', 'F2'];

/** One bracket carries half of what two do. */
export const halfOfPair: FigureRule = {
  name: 'half-of-pair',
  check({ allSeries }, verdicts) {
    const shared = allSeries.filter(({ keys }) => SHARED_FORCES.includes(keys.force));
    const pairs: FigurePair[] = [];
    for (const rows of counterparts(shared, 'brackets', 1, 2)) {
      for (const [single, double] of rows) {
        if (haveSameModes(single.terms, double.terms)) pairs.push(...likeStrengths(single, double));
      }
    }
    judgePairs(pairs, { ratio: 0.5, message: 'One bracket does not carry half of what two do.' }, verdicts);
  },
};
