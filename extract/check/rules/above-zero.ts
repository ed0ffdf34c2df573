import type { CheckedFigure } from '../checked-cell.ts';
import type { FigureRule } from '../rule.ts';

const isZero = ({ value, role }: CheckedFigure): boolean => value === 0 && role === 'strength';

/** An ETA prints a dash where it declares nothing, so a capacity or a factor of zero is a misreading. */
export const aboveZero: FigureRule = {
  name: 'above-zero',
  check({ cells }, verdicts) {
    for (const { figures } of cells.filter((cell) => cell.figures.some(isZero))) {
      for (const figure of figures.filter(isZero))
        verdicts.conflict({
          message: 'The value is zero.',
          suspects: [{ figure, expected: null }],
          firm: true,
        });
    }
  },
};
