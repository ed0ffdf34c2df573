import type { Condition } from '../../schema/types.generated.ts';
import { appliesTo } from './calculation.ts';
import type { Calculation } from './calculation.ts';
import { fastenerLimits, limitsFastener } from './fastener-limits.ts';
import { connectionKey, listedConnections } from './filters.ts';
import type { ProductIndex } from './issue-index.ts';
import { limitedInput } from './limits.ts';
import { onceEach } from './once-each.ts';
import type { ConditionOfUse } from './results.ts';

type ConditionCode = Condition['code'];

/** Rules that show in the working where they are used, and are otherwise of no concern to the designer. */
const CALCULATION_RULES: readonly ConditionCode[] = [
  'half-of-pair',
  'double-of-single',
  'pair-at-zero-eccentricity',
  'sum-of-opposite',
  'fullest-pattern',
  'longer-fastener',
  'interpolate-fastener',
  'equivalent-fastener',
  'exclusive-forces',
  'thick-plate',
  'thin-plate',
];

/** What every query is held to, or the calculation sees to. */
const ALWAYS_CHECKED: readonly ConditionCode[] = [
  'wane-not-allowed',
  'wane-allowed',
  'durations-only',
  'service-class',
  'density-cap',
  'glulam-classes',
  'for-connection',
  'double-of-single',
  'sum-of-opposite',
  'fullest-pattern',
  'longer-fastener',
  'interpolate-fastener',
];

/** A few words for a list's row, where the code alone does not say what there is to check. */
const LABELS: Partial<Record<ConditionCode, string>> = {
  'half-of-pair': 'rotation prevented',
  'pair-at-zero-eccentricity': 'rotation prevented',
  'equivalent-fastener': 'fastener performs as well',
  'fastener-diameter': 'fastener diameter',
  'fastener-length': 'fastener length',
};

export const rulesUsed = ({ failures }: Calculation): Condition[] => failures.flatMap(({ rules }) => rules);

function concerns(condition: Condition, calculation: Calculation): boolean {
  const { code, subject } = condition;
  const { situation, rating } = calculation;
  if (code === 'service-class-3') return situation.serviceClass === 3;
  if (code === 'corrosion-protection') return situation.stainless === null;
  if (code === 'glulam-classes') return situation.timber?.startsWith('GL') ?? false;
  if (code === 'for-connection') {
    const asked = situation.connection && connectionKey(situation.connection);
    return (
      rating.connection === null &&
      listedConnections(condition).some((own) => !asked || connectionKey(own) === asked)
    );
  }
  // It does not pass to a single connector whose value is derived from a pair's.
  if (subject === 'opposite-sides') return rating.brackets !== 1;
  if (limitsFastener(condition))
    return rating.fastener === null && fastenerLimits(calculation).includes(condition);
  if (subject === 'stainless-fasteners' && isGeneral(condition))
    return situation.stainless !== null || situation.serviceClass === 3;
  return true;
}

function isChecked(condition: Condition, { situation }: Calculation): boolean {
  const { code } = condition;
  const input = limitedInput(condition);
  if (input !== null) return input === 'rho_k' || input in situation.inputs;
  if (code === 'strength-class') return situation.timber !== null;
  if (code === 'service-class-3') return situation.stainless !== null;
  if (code === 'corrosion-protection') return situation.serviceClass !== 3;
  return limitsFastener(condition) ? situation.fastener !== undefined : ALWAYS_CHECKED.includes(code);
}

/** Whether it holds for every product and connection of its ETA. */
const isGeneral = ({ scope }: Condition): boolean => Object.keys(scope).every((key) => key === 'forces');

function labelOf({ code, subject, input, min, max, unit }: Condition): string {
  if (code === 'input-range') {
    const range =
      min === max ? `= ${min}` : [min && `≥ ${min}`, max && `≤ ${max}`].filter(Boolean).join(', ');
    return [input, range, unit].filter(Boolean).join(' ');
  }
  const named = code === 'other' || code === 'service-class-3' ? subject : undefined;
  return LABELS[code] ?? (named ?? code).replaceAll('-', ' ');
}

const shownAs = onceEach((condition: Condition): Omit<ConditionOfUse, 'checked'> => {
  const { code, description, source } = condition;
  const general =
    isGeneral(condition) && !['rotation-prevented', 'service-class-3'].includes(code) && !LABELS[code];
  return {
    code,
    description,
    page: source.page,
    line: source.line,
    label: labelOf(condition),
    input: limitedInput(condition),
    general,
  };
});

const forDesigner = onceEach(({ conditions }: ProductIndex) =>
  conditions.filter(({ code }) => !CALCULATION_RULES.includes(code)),
);

/** The conditions that a result rests on, and for each whether the query has settled it. */
export function conditionsOf(calculations: Calculation[]): ConditionOfUse[] {
  const byText = new Map<string, ConditionOfUse>();
  for (const calculation of calculations) {
    const add = (condition: Condition): void => {
      if (byText.has(condition.description)) return;
      byText.set(condition.description, {
        ...shownAs(condition),
        checked: isChecked(condition, calculation),
      });
    };
    for (const { rules } of calculation.failures) rules.forEach(add);
    for (const condition of forDesigner(calculation.index))
      if (appliesTo(condition, calculation.rating) && concerns(condition, calculation)) add(condition);
  }
  return [...byText.values()];
}
