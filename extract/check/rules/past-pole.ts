import { call, NO_VALUE } from '../../../schema/expression/tree.ts';
import { allOf } from '../../cells/lowest.ts';
import { HAIR, polesOf } from '../behaviour/poles.ts';
import type { Pole } from '../behaviour/poles.ts';
import { branchesOf, leverTest, fromBranches, testsOf, withoutRange } from '../behaviour/ranges.ts';
import type { Branch } from '../behaviour/ranges.ts';
import { inputsAt, valueAt } from '../behaviour/samples.ts';
import type { CheckedCell } from '../checked-cell.ts';
import type { BehaviourRule } from '../rule.ts';

/** The narrower the timber, the sooner a range starts and a numerator turns negative. */
const WIDTHS = [1, 20, 40, 200];

/** Whether a branch uses a fraction on the wrong side of its pole, and gets a positive value from it. */
function overruns(cell: CheckedCell, { condition }: Branch, { fraction, at, side }: Pole): boolean {
  const lever = at - side * HAIR;
  return WIDTHS.some((b) => {
    const inputs = inputsAt(cell, lever, b);
    const value = lever >= 0 && valueAt(condition, inputs) ? valueAt(fraction, inputs) : NaN;
    return value > 0 && value < Infinity;
  });
}

/** Just short of its pole the rounding of the numerator counts for much, so a level piece before it caps it. */
function capped(branch: Branch, before: Branch | undefined): Branch {
  if (before?.value.kind !== 'number') return branch;
  return { ...branch, value: call('min', [before.value, branch.value]) };
}

/** A fraction means nothing past its pole, where narrow timber makes it negative over negative. */
export const pastPole: BehaviourRule = {
  name: 'past-pole',
  check({ formulas }, { restrain }) {
    // Without the width, a numerator keeps its sign.
    for (const cell of formulas.filter(({ terms }) => terms.some(({ shape }) => /\bb\b/.test(shape)))) {
      const branches = branchesOf(cell.served);
      branches.forEach((branch, index) => {
        const pole = polesOf(cell, branch.value).find((one) => overruns(cell, branch, one));
        if (!pole) return;
        const past = leverTest(pole.lever, pole.side > 0 ? '<=' : '>=', pole.at);
        const served = branchesOf(cell.served).with(index, capped(branch, branches[index - 1]));
        const range = allOf([...testsOf(branch.condition), past]);
        restrain(
          cell,
          served.length > 1
            ? fromBranches([...served, { condition: range, value: NO_VALUE }])
            : withoutRange(cell.served, past),
          `In narrow timber a piece reaches its pole at ${pole.lever} = ${pole.at}, where it grows without limit. ` +
            'It is not served past the pole, nor above a level piece before it.',
        );
      });
    }
  },
};
