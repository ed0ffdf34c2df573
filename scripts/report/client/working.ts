import { directionText } from '../../../dataset/evaluate/directions.ts';
import { EvaluationError } from '../../../dataset/evaluate/index.ts';
import type { CapacityResult } from '../../../dataset/evaluate/index.ts';
import { figureText } from '../../evaluator/numbers.ts';
import { markup } from '../../output/html.ts';
import type { Content, Html } from '../../output/html.ts';
import { conditionChecklist, warningList } from '../calculation/remarks.ts';
import { stepList } from '../calculation/steps.ts';
import { folded } from '../elements.ts';
import { listed } from '../wording.ts';

export function answerHtml(result: CapacityResult | EvaluationError): Html {
  if (result instanceof EvaluationError)
    return markup`<span class="refusal">No design value. ${result.message}</span>`;
  const { Rd, unit, force, direction, governs, assumptions } = result;
  const remark = listed(
    `${force} acts ${directionText(direction)}`,
    assumptions.duration && `load ${assumptions.duration}`,
    governs && `${governs} failure governs`,
  );
  const name = markup`<i>R</i><sub>${force.replace(/^F/, '')},d</sub>`;
  return markup`<strong>${name} = ${figureText(Rd)} ${unit}</strong> <span class="quiet">${remark}</span>`;
}

/** What is peculiar to this value stands open. What holds for the whole ETA is folded. */
export function working(result: CapacityResult | EvaluationError): Content {
  if (result instanceof EvaluationError) return null;
  const open = result.conditions.filter(({ checked }) => !checked);
  return [
    warningList(result.warnings),
    conditionChecklist(
      open.filter(({ general }) => !general),
      'to-check',
    ),
    stepList(result.steps),
    folded('Further conditions of use', [
      conditionChecklist(
        open.filter(({ general }) => general),
        'to-check',
      ),
      conditionChecklist(
        result.conditions.filter(({ checked }) => checked),
        'checked',
      ),
    ]),
  ];
}
