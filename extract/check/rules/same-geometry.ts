import { groupBy } from '../../../schema/group-by.ts';
import { figuresIn } from '../checked-cell.ts';
import type { CheckedCell, CheckedFigure } from '../checked-cell.ts';
import type { FigureRule } from '../rule.ts';

const isDoubtfulArm = ({ role, value }: CheckedFigure): boolean => value === null && role === 'geometry';

const tableOf = ({ drafts }: CheckedCell): string => drafts[0].table;

/** The lever arms and exponents of a failure mode are the same throughout a table, so a legible term settles a damaged one. */
export const sameGeometry: FigureRule = {
  name: 'same-geometry',
  check({ formulas }, verdicts) {
    const tables = new Set(formulas.filter(({ figures }) => figures.some(isDoubtfulArm)).map(tableOf));
    for (const ofTable of groupBy(
      formulas.filter((cell) => tables.has(tableOf(cell))),
      tableOf,
    ).values()) {
      const terms = ofTable.flatMap((cell) => cell.terms);
      const legible = new Set(
        terms.filter(({ figures }) => figures.every(({ asRead }) => !asRead.doubt)).map(({ mode }) => mode),
      );
      const damaged = terms.filter(({ figures, mode }) => figures.some(isDoubtfulArm) && legible.has(mode));
      for (const figure of figuresIn(damaged).filter(isDoubtfulArm))
        verdicts.confirm(figure, figure.asRead.value);
    }
  },
};
