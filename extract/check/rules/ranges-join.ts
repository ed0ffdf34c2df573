import { printExpression } from '../../../schema/expression/print.ts';
import type { Slot } from '../entries.ts';
import { differingLimits, jointsOf } from '../joints.ts';
import type { Joint } from '../joints.ts';
import { onlyReading, readingsOf } from '../rule.ts';
import type { Rule, Suspect, Verdicts } from '../rule.ts';

function repairFrom(slot: Slot, other: Slot, verdicts: Verdicts): void {
  if (slot.value !== null) return;
  const reading = onlyReading(slot, (value) => readingsOf(other).includes(value));
  if (reading !== undefined) verdicts.confirm(slot, reading);
}

function suspectsAt(joint: Joint, verdicts: Verdicts): Suspect[] {
  const { end, start } = joint;
  if (end.lost || start.lost) return [];
  if (end.shape !== start.shape || end.input !== start.input) {
    return [...end.slots, ...start.slots].map((slot) => ({ slot, expected: null }));
  }
  end.slots.forEach((first, index) => {
    const second = start.slots[index] as Slot;
    repairFrom(first, second, verdicts);
    repairFrom(second, first, verdicts);
  });
  return differingLimits(joint).flatMap(([first, second]) => [
    { slot: first, expected: second.value },
    { slot: second, expected: first.value },
  ]);
}

function checkJoint(joint: Joint, verdicts: Verdicts): void {
  const suspects = suspectsAt(joint, verdicts);
  if (suspects.length === 0) return;
  const [end, start] = [joint.end, joint.start].map(({ node }) => printExpression(node));
  verdicts.conflict({
    message: `One range ends at ${end} and the next starts at ${start}.`,
    suspects,
    all: true,
  });
}

/** The ranges of a piecewise cell leave no gap and do not overlap. */
export const rangesJoin: Rule = {
  name: 'ranges-join',
  check({ formulas }, verdicts) {
    formulas.forEach((entry) => jointsOf(entry).forEach((joint) => checkJoint(joint, verdicts)));
  },
};
