import { groupBy } from '../../group-by.ts';
import type { Pair } from '../agreement.ts';
import { plainSlot } from '../entries.ts';
import { onlyReading, stepAt } from '../rule.ts';
import type { Rule } from '../rule.ts';
import { alongside, keyWithout } from '../series.ts';
import { coefficientOfWidth } from './width-coefficient.ts';

const isTwice = ([lift, coefficient]: Pair, value: number): boolean =>
  Math.abs(value - 2 * (coefficient.value ?? NaN)) <=
  stepAt(lift, value) / 2 + coefficient.step + 0.003 * value;

/**
 * A sideways load at e lifts one bracket of a pair by e/b of itself, so the coefficient of b in R4/5 is half of R1.
 * A rib adds to that, so the rule only confirms, and only series that bear it out.
 */
export const liftFromWidth: Rule = {
  name: 'lift-from-width',
  check({ series }, verdicts) {
    const pairsOfBrackets = series.filter(
      ({ keys }) => keys.brackets === 2 && (keys.force === 'F1' || keys.force === 'F4'),
    );
    for (const group of groupBy(pairsOfBrackets, ({ keys }) => keyWithout(keys, 'force')).values()) {
      const [lifted, pushed] = ['F1', 'F4'].map((force) => group.find(({ keys }) => keys.force === force));
      const pairs = (lifted && pushed ? alongside(lifted, pushed) : []).flatMap(([a, b]): Pair[] => {
        const [lift, coefficient] = [plainSlot(a), coefficientOfWidth(b)];
        return lift && coefficient ? [[lift, coefficient]] : [];
      });
      const fitting = pairs.map((pair) => onlyReading(pair[0], (value) => isTwice(pair, value)));
      const legible = fitting.filter((_, index) => pairs[index]?.[0].value !== null);
      const isBorneOut = legible.length >= 2 || (pairs.length > 3 && !fitting.includes(undefined));
      if (!isBorneOut || legible.includes(undefined)) continue;
      for (const [index, [lift]] of pairs.entries()) verdicts.confirm(lift, fitting[index]);
    }
  },
};
