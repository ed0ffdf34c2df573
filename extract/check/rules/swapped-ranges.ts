import { call } from '../../../schema/expression/tree.ts';
import type { Reading } from '../../cells/figure.ts';
import { branchesOf, fromBranches } from '../behaviour/ranges.ts';
import { inputsAt, LEVERS, valueAt } from '../behaviour/samples.ts';
import { withValues } from '../checked-cell.ts';
import type { CheckedCell } from '../checked-cell.ts';
import { jointsOf } from '../joints.ts';
import type { Joint } from '../joints.ts';
import type { BehaviourRule } from '../rule.ts';

/** How far from their limit the two terms are tried, as a multiple of it. */
const AWAY = 4;
const ROUNDING = 1.02;

/** Judged as printed, so that a piece is not served in the wrong range because the other one is withheld. */
function isSwapped(cell: CheckedCell, { below, above, end }: Joint): boolean {
  const valueOf = (node: Reading, lever: number): number =>
    valueAt(withValues(node, cell.figures), inputsAt(cell, lever));
  const isHigher = (own: Reading, other: Reading, lever: number): boolean => {
    const lower = valueOf(other, lever);
    return lower > 0 && valueOf(own, lever) > ROUNDING * lower;
  };
  const limit = valueOf(end.node, 0);
  return isHigher(below.value, above.value, limit / AWAY) && isHigher(above.value, below.value, limit * AWAY);
}

function lowerOfBoth({ served, pieces }: CheckedCell): Reading {
  const [below, above, ...withheld] = branchesOf(served);
  if (!below || !above || [below, above].some(({ value }) => value.kind === 'null')) return { kind: 'null' };
  const value = call('min', [below.value, above.value]);
  const isEndless = withheld.length === 0 && !pieces[0]?.lower && !pieces[1]?.upper;
  return isEndless ? value : fromBranches([{ ...below, value }, { ...above, value }, ...withheld]);
}

/** Ranges pick the lower of two failure modes. Where each picks the higher, they are the wrong way round. */
export const swappedRanges: BehaviourRule = {
  name: 'swapped-ranges',
  check({ formulas }, { restrain }) {
    for (const cell of formulas.filter(
      ({ pieces, served }) => pieces.length === 2 && served.kind !== 'null',
    )) {
      if (!jointsOf(cell).some((joint) => LEVERS.includes(joint.end.input) && isSwapped(cell, joint)))
        continue;
      const message =
        'The ranges are the wrong way round: each picks the higher of the two terms. Only the lower one may be served.';
      restrain(cell, lowerOfBoth(cell), message);
    }
  },
};
