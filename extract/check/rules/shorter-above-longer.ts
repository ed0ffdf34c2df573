import { holdBelow } from '../behaviour/order.ts';
import type { BehaviourRule } from '../rule.ts';

/** At no lever arm does the formula for a shorter fastener give more than that for a longer one. */
export const shorterAboveLonger: BehaviourRule = {
  name: 'shorter-above-longer',
  check({ fastenerSteps }, restraints) {
    for (const { cells } of fastenerSteps) {
      // Figures are compared one by one under `longer-fastener`.
      if (cells.every(({ plain, figures }) => plain || figures.length < 2)) continue;
      holdBelow(cells, 'A shorter fastener carries more than a longer one.', restraints);
    }
  },
};
