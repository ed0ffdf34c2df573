import { groupBy } from '../../schema/group-by.ts';
import type { CheckedCell, CheckedFigure, KnownFigure } from './checked-cell.ts';

/** Tables by load duration have better witnesses, and a formula that was filled in for each is judged there. */
export const hasNoDuration = ({ drafts }: CheckedCell): boolean => drafts[0].duration === null;

/** How many times the greater of two values is the lesser. */
export const spread = (a: number, b: number): number => Math.max(a / b, b / a);

/** A misprint is taken for one only if it is this far from what the figures around it say. */
export const GROSS = 1.3;

const isKnown = (figure: CheckedFigure): figure is KnownFigure => figure.value !== null;

/**
 * For each place in a formula, the figures that the cells have there, in the order of the cells.
 * A figure that is printed once for several cells counts once.
 */
export function likeFigures(cells: readonly CheckedCell[]): KnownFigure[][] {
  const placed = cells.flatMap(({ terms }) =>
    terms.flatMap(({ shape, figures }, index) => {
      const hasRival = terms.some((other, at) => at !== index && other.shape === shape);
      // Terms of one form, such as the rows of a table over e, are told apart only by their place.
      const term = hasRival || terms.length > 2 ? `${shape} ${index} of ${terms.length}` : shape;
      return figures.map((figure, at) => ({ figure, place: `${term} ${at}` }));
    }),
  );
  return [...groupBy(placed, ({ place }) => place).values()].map((alike) =>
    [...new Map(alike.map(({ figure }) => [figure.asRead, figure])).values()].filter(isKnown),
  );
}
