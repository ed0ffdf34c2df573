import { call } from '../../../schema/expression/tree.ts';
import type { Reading } from '../../cells/figure.ts';
import { handoversOf } from '../behaviour/handovers.ts';
import { branchesOf, fromBranches } from '../behaviour/ranges.ts';
import { inputsAt, valueAt } from '../behaviour/samples.ts';
import type { BehaviourRule } from '../rule.ts';

/** How far from their limit the two terms are tried, as a multiple of it. */
const AWAY = 4;
const ROUNDING = 1.02;

/** Ranges pick the lower of two failure modes. Where each picks the higher, they are the wrong way round. */
export const swappedRanges: BehaviourRule = {
  name: 'swapped-ranges',
  check({ formulas }, { restrain }) {
    for (const cell of formulas.filter(({ pieces }) => pieces.length === 2)) {
      for (const { below, above, limit } of handoversOf(cell)) {
        const at = valueAt(limit, inputsAt(cell, 0));
        const isHigher = (own: Reading, other: Reading, lever: number): boolean => {
          const inputs = inputsAt(cell, lever);
          const lower = valueAt(other, inputs);
          return lower > 0 && valueAt(own, inputs) > ROUNDING * lower;
        };
        if (!isHigher(below.value, above.value, at / AWAY) || !isHigher(above.value, below.value, at * AWAY))
          continue;
        const value = call('min', [below.value, above.value]);
        const [, , ...withheld] = branchesOf(cell.served);
        const ranges = [below, above].map(({ condition }) => ({ condition, value }));
        const isEndless = withheld.length === 0 && !cell.pieces[0]?.lower && !cell.pieces[1]?.upper;
        restrain(
          cell,
          isEndless ? value : fromBranches([...ranges, ...withheld]),
          'The ranges are the wrong way round: each picks the higher of the two terms. The lower one is served.',
        );
      }
    }
  },
};
