import { groupBy } from '../../../schema/group-by.ts';
import type { CheckedCell, KnownFigure } from '../checked-cell.ts';
import { GROSS, hasNoDuration, likeFigures, spread } from '../like-figures.ts';
import type { FigureRule } from '../rule.ts';

/** With fewer sizes, figures that have nothing to do with each other may lie on a curve by chance. */
const LEAST_SIZES = 6;
/** Each size is compared with a curve through all the others. */
const MOST_SIZES = 100;
/** How far from the curve the figures of a regular range lie. */
const SCATTER = 1.2;

const countOf = ({ drafts }: CheckedCell): number =>
  (drafts[0].nailing ?? '').split('+').reduce((sum, count) => sum + Number(count), 0);

/** The power of the count of fasteners that fits the figures best. */
function curveThrough(figures: KnownFigure[]): (figure: KnownFigure) => number {
  const points = figures.map(({ cell, value }) => ({ x: Math.log(countOf(cell)), y: Math.log(value) }));
  const mean = (of: (point: { x: number; y: number }) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [x0, y0] = [mean(({ x }) => x), mean(({ y }) => y)];
  const power = mean(({ x, y }) => (x - x0) * (y - y0)) / mean(({ x }) => (x - x0) ** 2);
  return ({ cell }) => Math.exp(y0 + power * (Math.log(countOf(cell)) - x0));
}

/** In a range whose factors follow the count of fasteners from size to size, no one size stands far apart. */
export const sizeOrder: FigureRule = {
  name: 'size-order',
  check({ formulas }, verdicts) {
    // A tabulated capacity depends on where the fasteners sit too, and real ranges have outliers.
    const counted = formulas.filter((cell) => hasNoDuration(cell) && countOf(cell) > 0);
    const columnOf = ({
      drafts: [{ table, connection, brackets, fastener, force, variant }],
    }: CheckedCell): string => [table, connection, brackets, fastener, force, variant].join();
    for (const column of groupBy(counted, columnOf).values()) {
      for (const figures of column.length >= LEAST_SIZES && column.length <= MOST_SIZES
        ? likeFigures(column)
        : []) {
        if (new Set(figures.map(({ cell }) => countOf(cell))).size < LEAST_SIZES) continue;
        for (const figure of figures) {
          const others = figures.filter((other) => other !== figure);
          const curve = curveThrough(others);
          const isRegular = others.every((other) => spread(other.value, curve(other)) < SCATTER);
          if (!isRegular || !(spread(figure.value, curve(figure)) > GROSS)) continue;
          verdicts.conflict({
            message:
              'The figure is far from the curve that the other sizes follow with their count of fasteners.',
            suspects: [{ figure, expected: curve(figure) }],
          });
        }
      }
    }
  },
};
