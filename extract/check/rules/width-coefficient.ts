import { judgePairs } from '../agreement.ts';
import type { FigurePair } from '../agreement.ts';
import type { CheckedCell, CheckedFigure } from '../checked-cell.ts';
import type { FigureRule } from '../rule.ts';
import { counterparts } from '../series.ts';

/** A term that starts (k*b + c)/... or (k*b - c)/... */
const WIDTH_TERM = /^\/\([-+]\(\*\(#,b\),#\)/;

export const coefficientOfWidth = ({ terms }: CheckedCell): CheckedFigure | undefined =>
  terms.find(({ shape }) => WIDTH_TERM.test(shape))?.figures[0];

/** The bracket that is pulled lifts alike, alone (R5) or in a pair (R4/5), so both have one coefficient of b. */
export const widthCoefficient: FigureRule = {
  name: 'width-coefficient',
  check({ allSeries }, verdicts) {
    const pulled = allSeries.filter(({ keys }) => keys.force === 'F5');
    const pairs: FigurePair[] = [];
    for (const rows of counterparts(pulled, 'brackets', 1, 2)) {
      for (const cells of rows) {
        const [single, double] = cells.map(coefficientOfWidth);
        if (single && double) pairs.push([single, double]);
      }
    }
    const message = 'One bracket and two do not have the same coefficient of b.';
    judgePairs(pairs, { ratio: 1, message }, verdicts);
  },
};
