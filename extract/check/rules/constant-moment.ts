import { isCall, nodesOf } from '../../../schema/expression/tree.ts';
import type { Reading } from '../../cells/figure.ts';
import { inputsAt, LEVERS, valueAt } from '../behaviour/samples.ts';
import type { CheckedCell, CheckedFigure } from '../checked-cell.ts';
import { GROSS, spread } from '../like-figures.ts';
import type { FigureRule } from '../rule.ts';

/** Rows whose moments differ by less than this are governed by one. */
const SAME = 1.1;

interface MomentRow {
  moment: number;
  figure: CheckedFigure | undefined;
}

function rowsOf(cell: CheckedCell, points: Reading[]): MomentRow[] {
  const inputs = inputsAt(cell, 0);
  return points.flatMap((value, index) => {
    if (index % 2 === 0) return [];
    const figure = cell.terms.find(({ node }) => node === value)?.figures[0];
    return { moment: valueAt(points[index - 1] as Reading, inputs) * valueAt(value, inputs), figure };
  });
}

/**
 * Where a moment governs, the value times the lever arm is the same from row to row. The first row may be
 * lower, as another mode caps it; no other one row stands far from the rest.
 */
export const constantMoment: FigureRule = {
  name: 'constant-moment',
  check({ formulas }, verdicts) {
    for (const cell of formulas.filter(({ terms, pieces }) => terms.length > 2 && pieces.length < 2)) {
      for (const {
        args: [over, ...points],
      } of nodesOf(cell.parsed.reading).filter((node) => isCall(node, 'interp'))) {
        if (over?.kind !== 'input' || !LEVERS.includes(over.name) || points.length < 6) continue;
        const rows = rowsOf(cell, points);
        rows.forEach(({ moment, figure }, index) => {
          const others = rows.filter((_, at) => at !== index).map((row) => row.moment);
          const [least, most] = [Math.min(...others), Math.max(...others)];
          if (!figure || !(spread(least, most) < SAME)) return;
          if (!(moment > GROSS * most || (index > 0 && moment < least / GROSS))) return;
          verdicts.conflict({
            message:
              'The other rows give one moment, the value times the lever arm, and this row is far from it.',
            suspects: [{ figure, expected: (Number(figure.value) * least) / moment }],
          });
        });
      }
    }
  },
};
