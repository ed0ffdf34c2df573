import type { Condition } from '../../schema/types.generated.ts';

type Bounds = Pick<Condition, 'min' | 'max' | 'unit'>;

export const isWithin = ({ min = 0, max = Infinity }: Bounds, value: number): boolean =>
  value >= min && value <= max;

/** As "at least 100 and at most 240 mm". */
export function limitsText({ min, max, unit }: Bounds): string {
  const sides = [min !== undefined && `at least ${min}`, max !== undefined && `at most ${max}`];
  return `${min === max ? min : sides.filter(Boolean).join(' and ')}${unit ? ` ${unit}` : ''}`;
}
