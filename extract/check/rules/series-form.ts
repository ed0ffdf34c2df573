import type { CheckedCell } from '../checked-cell.ts';
import type { FigureRule } from '../rule.ts';
import type { TermAtDuration } from '../duration-courses.ts';

const isTerm = (mode: TermAtDuration[]): boolean => mode[0]?.term.figures[0]?.role !== 'limit';

const has = (mode: TermAtDuration[], cell: CheckedCell | undefined): boolean =>
  mode.some((at) => at.cell === cell);

/** A failure mode that governs at a longer and at a shorter duration does not skip the one between. */
export const seriesForm: FigureRule = {
  name: 'series-form',
  check({ modes }, verdicts) {
    modes.forEach((all, { rows }) => {
      if (all.length < 2) return;
      const terms = all.filter(isTerm);
      if (terms.every(({ length }) => length === rows.length)) return;
      rows.forEach(({ cell }, index) => {
        if (cell.terms.some(({ lost }) => lost)) return;
        const missing = terms.filter((mode) => !has(mode, cell));
        if (missing.length === 0) return;
        const skipped = missing.some(
          (mode) => has(mode, rows[index - 1]?.cell) && has(mode, rows[index + 1]?.cell),
        );
        const strays = terms.filter((mode) => mode.length === 1 && has(mode, cell)).flat();
        const replaced = strays.length > 0 && missing.some((mode) => mode.length === 4);
        if (!skipped && !replaced) return;
        const figures = replaced ? strays.flatMap(({ term }) => term.figures) : cell.figures;
        verdicts.conflict({
          message: 'The cell lacks a term that the load durations around it have.',
          suspects: figures.map((figure) => ({ figure, expected: null })),
          all: !replaced,
        });
      });
    });
  },
};
