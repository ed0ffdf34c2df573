import { groupBy } from '../../../schema/group-by.ts';
import { isConfirmed } from '../checked-cell.ts';
import type { CheckedFigure, CellTerm } from '../checked-cell.ts';
import type { FigureRule } from '../rule.ts';

const isPrintedAgain = (a: CellTerm, b: CellTerm): boolean =>
  a.figures.every(({ asRead }, index) => asRead !== b.figures[index]?.asRead);

const valueOf = ({ value, asRead }: CheckedFigure): number | undefined =>
  value ?? (asRead.doubt?.readings.length === 1 ? asRead.doubt.readings[0] : undefined);

const isOpen = ({ figures }: CellTerm): boolean => !figures.every(isConfirmed);

/** A mode in which the steel fails is the same for every fastener and pattern, so its term is printed again. */
export const repeatedTerm: FigureRule = {
  name: 'repeated-term',
  check({ formulas }, verdicts) {
    // A formula that was filled in is printed once, and a bare number may recur by chance.
    const printed = formulas.filter(({ parsed }) => !parsed.formula);
    for (const ofForce of groupBy(printed, ({ drafts }) => drafts[0].product + drafts[0].force).values()) {
      const terms: CellTerm[] = [];
      ofForce.forEach((cell) =>
        terms.push(...cell.terms.filter(({ figures, lost }) => figures.length > 1 && !lost)),
      );
      const openShapes = new Set(terms.filter(isOpen).map(({ shape }) => shape));
      const candidates = terms.filter(({ shape }) => openShapes.has(shape));
      for (const alike of groupBy(
        candidates,
        ({ shape, figures }) => shape + figures.map(valueOf).join(),
      ).values()) {
        if (alike.length < 2) continue;
        const legible = alike
          .filter(({ figures }) => figures.every(({ value }) => value !== null))
          .slice(0, 3);
        for (const term of alike.filter(isOpen)) {
          // Among the many terms of tables by load duration, two may be equal by chance.
          const needed = term.figures[0]?.cell.drafts[0].duration ? 2 : 1;
          if (legible.filter((other) => isPrintedAgain(term, other)).length < needed) continue;
          for (const figure of term.figures) verdicts.confirm(figure, valueOf(figure));
        }
      }
    }
  },
};
