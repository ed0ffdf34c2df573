import { holdBelow } from '../behaviour/order.ts';
import type { BehaviourRule } from '../rule.ts';
import { counterparts } from '../series.ts';

/** One bracket carries no more than two, of which it is one. */
export const oneAboveTwo: BehaviourRule = {
  name: 'one-above-two',
  check({ allSeries }, restraints) {
    for (const pair of counterparts(allSeries, 'brackets', 1, 2).flat()) {
      const [{ plain: single }, { plain: double }] = pair;
      if (single && double && Number(single.value) <= Number(double.value)) continue;
      holdBelow(pair, 'One bracket carries more than two.', restraints);
    }
  },
};
