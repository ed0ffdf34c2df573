import { memoised } from '../../../schema/memoise.ts';
import type { Draft } from '../../extraction.ts';
import { belowCeiling } from '../behaviour/ceiling.ts';
import { greatestOf } from '../behaviour/samples.ts';
import type { BehaviourRule } from '../rule.ts';

/** In kN for each mm² of a fastener's section. Wire of 600 N/mm² breaks at this, whatever the timber. */
const WIRE_STRENGTH = 0.6;
/** The share of that which timber can put on a fastener: 3,8 kN on a 4 mm nail, half as much again as the best. */
const TIMBER_SHARE = 0.5;

const sectionOf = memoised((fastener) => (Math.PI / 4) * Number(/([\d.]+)x\d+$/.exec(fastener)?.[1]) ** 2);

const mostInAFlange = memoised((nailing) => Math.max(...nailing.split('+').map(Number)));

/** NaN where the count or the size is not known, and for a value that is not about the fasteners. */
function breakingLoad({ nailing, fastener, brackets, unit, variant }: Draft): number {
  if (!nailing || !fastener || unit !== 'kN' || variant.includes('steel')) return NaN;
  return (brackets ?? 2) * mostInAFlange(nailing) * sectionOf(fastener) * WIRE_STRENGTH;
}

/** A connection carries no more than its fasteners can. */
export const fastenerLimit: BehaviourRule = {
  name: 'fastener-limit',
  check({ cells }, { restrain, oddity }) {
    for (const cell of cells) {
      const breaking = breakingLoad(cell.drafts[0]);
      const greatest = breaking > 0 ? greatestOf(cell) : NaN;
      if (greatest > breaking) {
        const message = `The value is above the ${breaking.toFixed(0)} kN at which the steel of its fasteners would break.`;
        restrain(cell, belowCeiling(cell, TIMBER_SHARE * breaking), message);
      } else if (greatest > TIMBER_SHARE * breaking) {
        const message = 'The value is more than so many fasteners are likely to carry in timber.';
        oddity({ message, cells: [cell], printed: String(Number(greatest.toPrecision(3))), high: [cell] });
      }
    }
  },
};
