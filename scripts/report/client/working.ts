import { EvaluationError } from '../../../dataset/evaluate/index.ts';
import type { CapacityResult, Step } from '../../../dataset/evaluate/index.ts';
import { figure } from '../../evaluator/numbers.ts';
import { joined, markup } from '../../output/html.ts';
import type { Content, Html } from '../../output/html.ts';
import { bullets, folded, scrolling } from '../elements.ts';
import { symbol } from '../mathml.ts';
import { numberOrMath } from '../values.ts';
import { listed, placeOf } from '../wording.ts';

/** symbol = formula = numbers = result */
function stepLine({ symbol: name, formula, numbers, result, unit, reference }: Step): Html {
  const isPlain = !Number.isNaN(Number(formula));
  const sides = isPlain ? [formula] : [...new Set([formula, numbers, figure(result)])].map(numberOrMath);
  return markup`${scrolling(markup`${joined([symbol(name), ...sides], ' = ')} ${unit}`)}<small>${reference}</small>`;
}

export function answer(result: CapacityResult | EvaluationError): Html {
  if (result instanceof EvaluationError)
    return markup`<span class="refusal">No design value. ${result.message}</span>`;
  const { Rd, unit, force, governs, assumptions } = result;
  const remark = listed(
    assumptions.duration && `load ${assumptions.duration}`,
    governs && `${governs} failure governs`,
  );
  const name = markup`<i>R</i><sub>${force.replace(/^F/, '')},d</sub>`;
  return markup`<strong>${name} = ${figure(Rd)} ${unit}</strong> <span class="quiet">${remark}</span>`;
}

export function working(result: CapacityResult | EvaluationError): Content {
  if (result instanceof EvaluationError) return null;
  const conditions = result.conditions.map((condition) => `${condition.description} (${placeOf(condition)})`);
  return [
    bullets(result.steps.map(stepLine), 'steps'),
    bullets(result.warnings, 'warnings'),
    folded('Conditions of use', bullets(conditions)),
  ];
}
