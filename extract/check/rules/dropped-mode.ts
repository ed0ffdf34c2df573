import { compileExpression } from '../../../schema/expression/compile.ts';
import type { Reading } from '../../cells/figure.ts';
import { figuresIn, withValues } from '../checked-cell.ts';
import type { CheckedCell, CheckedFigure } from '../checked-cell.ts';
import { FIT, fitOf, predict } from '../laws.ts';
import type { Rule } from '../rule.ts';
import type { TermAtDuration } from '../duration-courses.ts';

/** Lever arms in mm, closer together where the terms have their poles. */
const SAMPLES = [5, 15, 25, 32, 38, 45, 60, 80, 110, 150, 200, 300].map((x) => ({ b: 80, e: x, f: x }));
/** What a cell may exceed the missing term by, through rounding. */
const MARGIN = 1.02;
const GROWTH = { maxPower: 1, mayFall: false };

/** The term of a failure mode as its law has it at a later duration, if each of its figures follows one. */
function continued(mode: TermAtDuration[], kmod: number): Reading | undefined {
  const { term } = mode[0] as TermAtDuration;
  const values = term.figures.map((_, index) => {
    const points = mode.map((at) => {
      const { value, step } = at.term.figures[index] as CheckedFigure;
      return { kmod: at.kmod, value: value ?? NaN, step };
    });
    return fitOf(points, GROWTH) === FIT.simpleLaw ? predict(points, kmod, GROWTH) : null;
  });
  if (values.includes(null)) return undefined;
  return withValues(term.node, term.figures, (figure) => values[term.figures.indexOf(figure)]);
}

/** The figures of the pieces that apply where a cell gives more than `limit`. */
function figuresAbove({ parsed, figures, pieces }: CheckedCell, limit: Reading): CheckedFigure[] {
  const [valueAt, limitAt] = [
    compileExpression(withValues(parsed.reading, figures)),
    compileExpression(limit),
  ];
  const above = SAMPLES.filter((at) => limitAt(at) > 0 && valueAt(at) > MARGIN * limitAt(at));
  if (above.length === 0) return [];
  if (pieces.length === 0) return figures;
  return pieces
    .filter(({ condition }) => above.some(compileExpression(withValues(condition, figures))))
    .flatMap(({ terms }) => figuresIn(terms));
}

/** A failure mode of the longer durations may be left out at a shorter one only if it no longer governs. */
export const droppedMode: Rule = {
  name: 'dropped-mode',
  check({ modes }, verdicts) {
    modes.forEach((all, { rows }) => {
      for (const mode of all.filter(({ length }) => length >= 2 && length < rows.length)) {
        const last = mode.at(-1) as TermAtDuration;
        if (last.term.figures[0]?.role === 'limit') continue;
        for (const { kmod, cell } of rows) {
          if (kmod <= last.kmod || cell === last.cell) continue;
          if (cell.parsed.lost || cell.figures.some(({ value }) => value === null)) continue;
          const limit = continued(mode, kmod);
          const figures = limit ? figuresAbove(cell, limit) : [];
          if (figures.length === 0) continue;
          verdicts.conflict({
            message: 'The cell lacks a term that the longer durations have, and that would govern.',
            suspects: figures.map((figure) => ({ figure, expected: null })),
            all: true,
          });
        }
      }
    });
  },
};
