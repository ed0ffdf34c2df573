import type { ConditionOfUse } from '../../../dataset/evaluate/results.ts';
import { markup } from '../../output/html.ts';
import type { Content } from '../../output/html.ts';
import { bullets } from '../elements.ts';
import { sourceText } from '../wording.ts';

export const warningList = (warnings: readonly string[]): Content => bullets([...warnings], 'warnings');

/** A condition that the designer has to check has a box to tick. */
export function conditionChecklist(
  conditions: readonly ConditionOfUse[],
  style: 'to-check' | 'checked',
): Content {
  const items = conditions.map(
    (condition) =>
      markup`${condition.description} <span class="quiet whole">(${sourceText(condition)})</span>`,
  );
  return bullets(items, style);
}
