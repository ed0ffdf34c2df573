import { printExpression } from '../../../schema/expression/print.ts';
import type { Slot } from '../entries.ts';
import { jointsOf } from '../joints.ts';
import type { Joint } from '../joints.ts';
import { onlyReading } from '../rule.ts';
import type { Rule, Verdicts } from '../rule.ts';

const readingsOf = ({ value, figure }: Slot): number[] =>
  value === null ? (figure.doubt?.readings ?? []) : [value];

function compareLimits({ end, start }: Joint, verdicts: Verdicts): void {
  const printed = (): string =>
    `${printExpression(end.node)} and the next starts at ${printExpression(start.node)}`;
  if (end.shape !== start.shape || end.input !== start.input) {
    const suspects = [...end.slots, ...start.slots].map((slot) => ({ slot, expected: null }));
    verdicts.conflict({ message: `One range ends at ${printed()}.`, suspects, all: true });
    return;
  }
  end.slots.forEach((first, index) => {
    const second = start.slots[index] as Slot;
    for (const [slot, other] of [
      [first, second],
      [second, first],
    ] as const) {
      const reading =
        slot.value === null ? onlyReading(slot, (value) => readingsOf(other).includes(value)) : undefined;
      if (reading !== undefined) verdicts.confirm(slot, reading);
    }
    if (first.value === null || second.value === null || first.value === second.value) return;
    // Limits rounded apart overlap by a millimetre, where the lower value governs.
    if (end.shape === '#' && first.value - second.value === 1) return;
    const suspects = [
      { slot: first, expected: second.value },
      { slot: second, expected: first.value },
    ];
    verdicts.conflict({ message: `One range ends at ${printed()}.`, suspects, firm: true });
  });
}

/** The ranges of a piecewise cell leave no gap and do not overlap. */
export const rangesJoin: Rule = {
  name: 'ranges-join',
  check({ entries }, verdicts) {
    for (const entry of entries) {
      for (const joint of jointsOf(entry))
        if (!joint.end.lost && !joint.start.lost) compareLimits(joint, verdicts);
    }
  },
};
