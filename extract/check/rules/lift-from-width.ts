import type { FigurePair } from '../agreement.ts';
import { onlyReading, stepAt } from '../doubts.ts';
import type { FigureRule } from '../rule.ts';
import { counterparts } from '../series.ts';
import { coefficientOfWidth } from './width-coefficient.ts';

const isTwice = ([lift, coefficient]: FigurePair, value: number): boolean =>
  Math.abs(value - 2 * (coefficient.value ?? NaN)) <=
  stepAt(lift, value) / 2 + coefficient.step + 0.003 * value;

/**
 * A sideways load at e lifts one bracket of a pair by e/b of itself, so the coefficient of b in R4/5 is half of R1.
 * A rib adds to that, so the rule only confirms, and only series that bear it out.
 */
export const liftFromWidth: FigureRule = {
  name: 'lift-from-width',
  check({ series }, verdicts) {
    const ofTwoBrackets = series.filter(({ keys }) => keys.brackets === 2);
    for (const rows of counterparts(ofTwoBrackets, 'force', 'F1', 'F4')) {
      const pairs: FigurePair[] = [];
      for (const [lifted, pushed] of rows) {
        const coefficient = coefficientOfWidth(pushed);
        if (lifted.plain && coefficient) pairs.push([lifted.plain, coefficient]);
      }
      if (pairs.length < 2) continue;
      const fitting = pairs.map((pair) => onlyReading(pair[0], (value) => isTwice(pair, value)));
      const legible = fitting.filter((_, index) => pairs[index]?.[0].value !== null);
      const isBorneOut = legible.length >= 2 || (pairs.length > 3 && !fitting.includes(undefined));
      if (!isBorneOut || legible.includes(undefined)) continue;
      for (const [index, [lift]] of pairs.entries()) verdicts.confirm(lift, fitting[index]);
    }
  },
};
