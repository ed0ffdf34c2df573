import { linearFormOf } from './load-rules.ts';
import type { AppliedRule } from './load-rules.ts';

const HALVINGS = 60;

/** The loads over the multiple of them at which the left side of an inequality reaches 1. */
export function loadRatioOf({ line, values, result, rule }: AppliedRule): number {
  if (!rule || result === 0) return result;
  const loads = linearFormOf(rule).terms;
  const scaled = { ...values };
  const leftSide = (ratio: number): number => {
    for (const { load } of loads) scaled[load] = (values[load] as number) / ratio;
    return line.parsed.run(scaled);
  };
  // Most rules are linear or sums of squares, and so need no search.
  const plain = [result, Math.sqrt(result)].find((ratio) => Math.abs(leftSide(ratio) - 1) < 1e-14);
  if (plain !== undefined) return plain;
  let [failing, passing] = [0, 1];
  while (leftSide(passing) > 1 && passing < Infinity) passing *= 2;
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (failing + passing) / 2;
    if (leftSide(middle) > 1) failing = middle;
    else passing = middle;
  }
  return passing;
}
