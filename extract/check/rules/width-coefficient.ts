import { judgePairs } from '../agreement.ts';
import type { Pair } from '../agreement.ts';
import type { Entry, Slot } from '../entries.ts';
import type { Rule } from '../rule.ts';
import { counterparts } from '../series.ts';

/** A term that starts (k*b + c)/... or (k*b - c)/... */
const WIDTH_TERM = /^\/\([-+]\(\*\(#,b\),#\)/;

export const coefficientOfWidth = ({ terms }: Entry): Slot | undefined =>
  terms.find(({ shape }) => WIDTH_TERM.test(shape))?.slots[0];

/** The bracket that is pulled lifts alike, alone (R5) or in a pair (R4/5), so both have one coefficient of b. */
export const widthCoefficient: Rule = {
  name: 'width-coefficient',
  check({ allSeries }, verdicts) {
    const pulled = allSeries.filter(({ keys }) => keys.force === 'F5');
    const pairs: Pair[] = [];
    for (const cells of counterparts(pulled, 'brackets', 1, 2)) {
      for (const entries of cells) {
        const [single, double] = entries.map(coefficientOfWidth);
        if (single && double) pairs.push([single, double]);
      }
    }
    const message = 'One bracket and two do not have the same coefficient of b.';
    judgePairs(pairs, { ratio: 1, message }, verdicts);
  },
};
