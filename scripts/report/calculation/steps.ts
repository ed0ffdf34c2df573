import type { Step } from '../../../dataset/evaluate/index.ts';
import { GUARD_NOTE, hasGuardedTerm } from '../../../schema/expression/guard.ts';
import { figureText } from '../../evaluator/numbers.ts';
import { markup } from '../../output/html.ts';
import type { Content, Html } from '../../output/html.ts';
import { math, symbol } from '../mathml.ts';
import { numberOrMath } from '../values.ts';

/** symbol = formula = numbers = result. Of a piecewise formula only the piece that governs, with its range. */
function stepLine(step: Step): Html {
  const { formula, numbers, range = null } = step.piece ?? { ...step, range: null };
  const isPlain = !Number.isNaN(Number(formula));
  const sides = isPlain ? [formula] : [...new Set([formula, numbers, figureText(step.result)])];
  const parts = sides.map((side, index) => {
    const shown =
      index === sides.length - 1 ? markup`<b>${numberOrMath(side)}</b> ${step.unit}` : numberOrMath(side);
    return markup`<span class="scroll">= ${shown}</span> `;
  });
  return markup`<li><div class="sides"><span>${symbol(step.symbol)}</span> ${parts}${range && markup`<span class="quiet">for ${math(range)}</span>`}</div><small>${step.reference}</small></li>\n`;
}

export function stepList(steps: readonly Step[]): Content {
  const isGuarded = steps.some((step) => hasGuardedTerm(step.piece?.formula ?? step.formula));
  return markup`<ol class="steps">${steps.map(stepLine)}</ol>${isGuarded && markup`<p class="caption">${GUARD_NOTE}</p>`}`;
}
