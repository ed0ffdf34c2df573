import { allOf } from '../../cells/lowest.ts';
import { HAIR, polesOf } from '../behaviour/poles.ts';
import type { Pole } from '../behaviour/poles.ts';
import { leverTest, withoutRange } from '../behaviour/ranges.ts';
import { inputsAt, valueAt } from '../behaviour/samples.ts';
import type { Reading } from '../../cells/figure.ts';
import type { CheckedCell } from '../checked-cell.ts';
import type { BehaviourRule } from '../rule.ts';

/** In mm. It is the least lever arm that the ETAs allow for such a fraction, where they state one. */
const LEAST_ARM = 10;
/** No connector carries this, in any unit. */
const UNBOUNDED = 1e5;
const WIDTHS = [20, 36, 45, 60, 200];

const isUnbounded = (cell: CheckedCell, { at, side }: Pole): boolean =>
  at + side * HAIR > 0 &&
  WIDTHS.some((b) => valueAt(cell.served, inputsAt(cell, at + side * HAIR, b)) > UNBOUNDED);

function nearPole({ lever, at, side }: Pole): Reading {
  if (side < 0) return allOf([leverTest(lever, '>', at - LEAST_ARM), leverTest(lever, '<=', at)]);
  const start = at > LEAST_ARM ? [leverTest(lever, '>=', at)] : [];
  return allOf([...start, leverTest(lever, '<', at + LEAST_ARM)]);
}

/** A moment over a lever arm grows without limit as the arm shrinks, unless another term caps it. */
export const uncappedPole: BehaviourRule = {
  name: 'uncapped-pole',
  check({ formulas }, { restrain }) {
    // A term that is a number, in a list without ranges, caps all the others.
    const open = formulas.filter(
      ({ terms, pieces }) => pieces.length > 0 || terms.every(({ shape }) => shape !== '#'),
    );
    for (const cell of open) {
      for (const pole of polesOf(cell, cell.served)) {
        if (!isUnbounded(cell, pole)) continue;
        restrain(
          cell,
          withoutRange(cell.served, nearPole(pole)),
          `The formula has a pole at ${pole.lever} = ${pole.at} and no cap. It is not served within ${LEAST_ARM} mm of the pole.`,
        );
      }
    }
  },
};
