import { belowCeiling } from '../behaviour/ceiling.ts';
import { greatestOf } from '../behaviour/samples.ts';
import type { BehaviourRule } from '../rule.ts';

/** In kN. Newtons that were taken for kilonewtons lie above, and the reverse below. */
const [LEAST, MOST] = [0.02, 1000];
/** Only the largest hold-downs and beam connectors carry more. */
const UNUSUAL = 300;

/** A value has a size that a timber connector can have in its unit. */
export const plausibleSize: BehaviourRule = {
  name: 'plausible-size',
  check({ cells }, { restrain, oddity }) {
    for (const cell of cells.filter(({ drafts }) => drafts[0].unit === 'kN')) {
      const greatest = greatestOf(cell);
      if (greatest > MOST) {
        const message = `No timber connector carries over ${MOST} kN. The unit may be wrong.`;
        restrain(cell, belowCeiling(cell, UNUSUAL), message);
      } else if (greatest > UNUSUAL || (greatest > 0 && greatest < LEAST)) {
        oddity({
          message: 'The value is of an unusual size for a timber connector. The unit may be wrong.',
          cells: [cell],
          printed: String(Number(greatest.toPrecision(3))),
          high: greatest > UNUSUAL ? [cell] : [],
        });
      }
    }
  },
};
