import { GROSS, hasNoDuration, likeFigures, spread } from '../like-figures.ts';
import { likeStrengths } from '../ordering.ts';
import type { FigureRule } from '../rule.ts';

/** Powers of k_mod are geometry too, and do vary with the fastener. No lever arm is this short, in mm. */
const LEAST_ARM = 2;
/** The constant of a numerator gains less from a longer fastener than this times the ratio of the lengths. */
const MAX_GAIN = 1.25;

/**
 * The formulas for two lengths of fastener have the bracket's lever arms in common,
 * and their constants change no more than the fastener does.
 */
export const sameLeverArms: FigureRule = {
  name: 'same-lever-arms',
  check({ fastenerSteps }, verdicts) {
    for (const { cells, lengthRatio } of fastenerSteps) {
      if (!cells.every((cell) => !cell.plain && hasNoDuration(cell))) continue;
      // Where two terms are of one failure mode, `longer-fastener` compares their leading figures.
      const leading = likeStrengths(...cells).flat();
      for (const [short, long] of likeFigures(cells)) {
        if (!short || !long || leading.includes(short)) continue;
        const isArm = short.role === 'geometry';
        const agrees = isArm
          ? Math.max(short.value, long.value) < LEAST_ARM || spread(short.value, long.value) < GROSS
          : short.value < GROSS * long.value && long.value < MAX_GAIN * lengthRatio * short.value;
        if (agrees) continue;
        verdicts.conflict({
          message: `A ${isArm ? 'lever arm' : 'constant'} is ${short.value} for one length of fastener and ${long.value} for the next.`,
          suspects: [short, long].map((figure) => ({ figure, expected: null })),
        });
      }
    }
  },
};
