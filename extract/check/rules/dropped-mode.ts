import { binary } from '../../../schema/expression/tree.ts';
import { figure } from '../../cells/figure.ts';
import type { Reading } from '../../cells/figure.ts';
import { withoutStretches } from '../behaviour/ranges.ts';
import { inputsAt, LEVER_SAMPLES, leverOf, valueAt } from '../behaviour/samples.ts';
import { withValues } from '../checked-cell.ts';
import type { CheckedCell, CheckedFigure } from '../checked-cell.ts';
import type { TermAtDuration } from '../duration-courses.ts';
import { FIT, fitOf, predict } from '../laws.ts';
import type { BehaviourRule, Restraints } from '../rule.ts';

/** What a cell may exceed the missing term by, through rounding. */
const MARGIN = 1.02;
/** Between two poles, a term may govern over a millimetre or two. */
const FINE_SAMPLES = [...Array(100).keys(), ...LEVER_SAMPLES];
const GROWTH = { maxPower: 1, mayFall: false };

/** The term of a failure mode at a later duration: as its law has it, or else as high as k_mod lets it be. */
function continued(mode: TermAtDuration[], kmod: number): Reading {
  const last = mode.at(-1) as TermAtDuration;
  const { node, figures } = last.term;
  const values = figures.map((_, index) => {
    const points = mode.map((at) => {
      const { value, step } = at.term.figures[index] as CheckedFigure;
      return { kmod: at.kmod, value: value ?? NaN, step };
    });
    return fitOf(points, GROWTH) === FIT.simpleLaw ? predict(points, kmod, GROWTH) : null;
  });
  if (values.includes(null)) return binary('*', withValues(node, figures), figure(String(kmod / last.kmod)));
  return withValues(node, figures, (own) => values[figures.indexOf(own)]);
}

function holdBelowTerm(cell: CheckedCell, term: Reading, { restrain }: Restraints): void {
  const { served } = cell;
  const exceeds = (lever: number, margin = 1): boolean => {
    const inputs = inputsAt(cell, lever);
    const most = valueAt(term, inputs);
    return most > 0 && valueAt(served, inputs) > margin * most;
  };
  if (!FINE_SAMPLES.some((lever) => exceeds(lever, MARGIN))) return;
  restrain(
    cell,
    withoutStretches(served, leverOf(served) ?? leverOf(term) ?? 'e', exceeds),
    'The cell lacks a term that the longer durations have. It is not served where that term would govern.',
  );
}

const isSound = ({ term }: TermAtDuration): boolean =>
  term.figures[0]?.role !== 'limit' && term.figures.every(({ value, fault }) => value !== null && !fault);

/** A failure mode of the longer durations may be left out at a shorter one only if it no longer governs. */
export const droppedMode: BehaviourRule = {
  name: 'dropped-mode',
  check({ modes }, restraints) {
    for (const [{ rows }, all] of modes) {
      for (const mode of all.filter((one) => one.length < rows.length && one.every(isSound))) {
        const last = mode.at(-1) as TermAtDuration;
        for (const { kmod, cell } of rows) {
          if (kmod > last.kmod && cell !== last.cell) holdBelowTerm(cell, continued(mode, kmod), restraints);
        }
      }
    }
  },
};
