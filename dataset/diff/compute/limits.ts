import { directionOf } from './difference.ts';
import type { Trend } from './difference.ts';
import type { Both } from './pairing.ts';

export interface Bounds {
  min?: number | null;
  max?: number | null;
}

export function boundsText({ min = null, max = null }: Bounds, unit?: string): string {
  const suffix = unit ? ` ${unit}` : '';
  if (min !== null && max !== null) return min === max ? `${min}${suffix}` : `${min} to ${max}${suffix}`;
  if (min !== null) return `at least ${min}${suffix}`;
  return max === null ? '' : `at most ${max}${suffix}`;
}

/** A narrower range is lower. */
export function limitsDirection({ old, new: now }: Both<Bounds>): Trend {
  const exceeds = (a: Bounds, b: Bounds): boolean =>
    (a.min ?? -Infinity) < (b.min ?? -Infinity) || (a.max ?? Infinity) > (b.max ?? Infinity);
  return directionOf(exceeds(old, now), exceeds(now, old));
}

/** A shorter list of what is allowed is lower. */
export function listDirection<T>({ old, new: now }: Both<readonly T[]>): Trend {
  return directionOf(
    old.some((item) => !now.includes(item)),
    now.some((item) => !old.includes(item)),
  );
}
