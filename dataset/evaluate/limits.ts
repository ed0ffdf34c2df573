import type { Condition } from '../../schema/types.generated.ts';
import { onceEach } from './once-each.ts';

type ConditionLimits = Pick<Condition, 'min' | 'max' | 'unit'>;

export const isWithin = ({ min = 0, max = Infinity }: ConditionLimits, value: number): boolean =>
  value >= min && value <= max;

/** As "at least 100 and at most 240 mm". */
export function limitsText({ min, max, unit }: ConditionLimits): string {
  const sides = [min !== undefined && `at least ${min}`, max !== undefined && `at most ${max}`];
  return `${min === max ? min : sides.filter(Boolean).join(' and ')}${unit ? ` ${unit}` : ''}`;
}

/**
 * The input that a condition holds to a range. One that is for the designer to observe, such as a gap, goes by its
 * subject, so that a query may have it checked.
 */
export const limitedInput = onceEach(({ code, input, subject = '', min, max }: Condition): string | null => {
  if (min === undefined && max === undefined) return null;
  if (code === 'max-gap') return 'gap';
  if (code !== 'input-range' && code !== 'other') return null;
  return input ?? (/^[a-z][a-z -]*$/.test(subject) ? subject.replace(/[ -]/g, '_') : null);
});
