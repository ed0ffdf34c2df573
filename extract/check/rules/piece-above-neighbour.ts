import { call } from '../../../schema/expression/tree.ts';
import { handoversOf } from '../behaviour/handovers.ts';
import type { Handover } from '../behaviour/handovers.ts';
import { branchesOf, fromBranches } from '../behaviour/ranges.ts';
import { inputsAt, ORDINARY_WIDTH, valueAt } from '../behaviour/samples.ts';
import { haveSameModes } from '../checked-cell.ts';
import type { CheckedCell } from '../checked-cell.ts';
import type { BehaviourRule } from '../rule.ts';

/** The rounding of two terms and of their limit explains a step of this much. */
const MAX_STEP = 1.1;
/** A limit is rounded to this, in mm, so the pieces may meet this far from it. */
const REACH = 1;
const WIDTHS = [36, ORDINARY_WIDTH, 200];

/** Whether a value that was level or falling with the lever arm leaps up at the limit. */
function leaps(cell: CheckedCell, { below, above, limit, index }: Handover): boolean {
  // Two pieces of one form can never cross: they are a step by design.
  if (haveSameModes(cell.pieces[index - 1]?.terms ?? [], cell.pieces[index]?.terms ?? [])) return false;
  return (limit.kind === 'number' ? [ORDINARY_WIDTH] : WIDTHS).some((b) => {
    const at = valueAt(limit, inputsAt(cell, 0, b));
    const [here, beyond] = [inputsAt(cell, at, b), inputsAt(cell, at + REACH, b)];
    const [before, continued] = [valueAt(below.value, here), valueAt(below.value, beyond)];
    return continued > 0 && continued <= before && valueAt(above.value, beyond) > MAX_STEP * continued;
  });
}

/** A failure mode does not end at a limit. Where the next piece starts above it, the lower of the two is served. */
export const pieceAboveNeighbour: BehaviourRule = {
  name: 'piece-above-neighbour',
  check({ formulas }, { restrain }) {
    for (const cell of formulas) {
      for (const { below, above, index } of handoversOf(cell).filter((one) => leaps(cell, one))) {
        const lowered = { ...above, value: call('min', [below.value, above.value]) };
        restrain(
          cell,
          fromBranches(branchesOf(cell.served).with(index, lowered)),
          'A piece starts well above the one before it, so a longer lever arm would carry more. The lower of the two is served.',
        );
      }
    }
  },
};
