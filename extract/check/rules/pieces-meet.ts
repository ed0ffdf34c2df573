import { compileExpression } from '../../../schema/expression/compile.ts';
import { printExpression } from '../../../schema/expression/print.ts';
import { withValues } from '../entries.ts';
import type { Entry, Slot } from '../entries.ts';
import { differingLimits, jointsOf } from '../joints.ts';
import type { Joint } from '../joints.ts';
import { onlyReading, readingsOf, stepAt } from '../rule.ts';
import type { Rule, Verdicts } from '../rule.ts';

/** Limits are worked out from unrounded values, and not always from the final ones. */
const SLACK = 0.035;
/** Pieces that are each confirmed, at a limit that is printed twice, may miss by this much through the ETA's own arithmetic. */
const MAX_OWN_JUMP = 0.3;
/** The same for a piece that lies above the pieces on both sides of it. */
const MAX_OWN_BULGE = 0.2;
/** Wide enough to keep every limit in b clear of the poles. */
const WIDTH = 140;

interface Meeting {
  meets: boolean;
  limit: number;
  /** The piece above a point, as a multiple of the piece below. */
  ratioAt: (x: number) => number;
}

interface Jump extends Meeting {
  entry: Entry;
  joint: Joint;
  slots: Slot[];
}

function meetingAt(
  { below, above, end }: Joint,
  slots: Slot[],
  valueOf = (slot: Slot) => slot.value,
): Meeting {
  const [lower, upper, limitOf] = [below.value, above.value, end.node].map((node) =>
    compileExpression(withValues(node, slots, valueOf)),
  );
  const inputs = (x: number): Record<string, number> => ({ b: WIDTH, kmod: 0.8, e: x, f: x });
  const ratioAt = (x: number): number => (upper?.(inputs(x)) ?? NaN) / (lower?.(inputs(x)) ?? NaN);
  const limit = limitOf?.(inputs(0)) ?? NaN;
  let tolerance = SLACK;
  for (const slot of slots) {
    const value = valueOf(slot) ?? 0;
    if (slot.role === 'strength') tolerance += stepAt(slot, value) / 2 / value;
  }
  const reach = end.shape === '#' ? (end.slots[0] as Slot).step : 1.5;
  const [before, after] = [ratioAt(limit - Math.min(reach, limit / 2)), ratioAt(limit + reach)];
  const meets = Math.min(before, after) <= 1 + tolerance && Math.max(before, after) >= 1 - tolerance;
  return { meets, limit, ratioAt };
}

/** If the pieces meet at each reading of a limit, only the stretch between the readings is in doubt. */
function voidBetweenReadings({ end, start }: Joint, limit: Slot, verdicts: Verdicts): void {
  const readings = readingsOf(limit);
  const slots = [
    limit,
    ...start.slots.filter(({ value }, index) => value === null && end.slots[index] === limit),
  ];
  for (const slot of slots) verdicts.confirm(slot, Math.min(...readings));
  verdicts.conflict({
    message: `A figure of a limit is printed as ${readings.join(' and as ')}.`,
    suspects: slots.map((slot) => ({ slot, expected: Math.max(...readings) })),
    all: true,
  });
}

/** Confirms the figures of pieces that meet, and returns the jump of those that do not. */
function examine(entry: Entry, joint: Joint, verdicts: Verdicts): Jump[] {
  const terms = [...joint.below.terms, ...joint.above.terms, joint.end];
  // Limits that differ are another rule's finding.
  if (differingLimits(joint).length > 0) return [];
  if (terms.some(({ lost }) => lost)) return [];
  // Two pieces of one form can never cross: they are a step by design.
  if (joint.below.terms.map(({ mode }) => mode).join() === joint.above.terms.map(({ mode }) => mode).join())
    return [];
  const slots = terms.flatMap((term) => term.slots);
  const [doubtful, ...more] = slots.filter(({ value }) => value === null);
  if (doubtful) {
    const fits = (value: number): boolean =>
      meetingAt(joint, slots, (slot) => (slot === doubtful ? value : slot.value)).meets;
    if (more.length > 0) return [];
    if (doubtful.role === 'limit' && readingsOf(doubtful).length > 1 && readingsOf(doubtful).every(fits)) {
      voidBetweenReadings(joint, doubtful, verdicts);
      return [];
    }
    const reading = onlyReading(doubtful, fits);
    if (reading === undefined) return [];
    verdicts.confirm(doubtful, reading);
  }
  const meeting = meetingAt(joint, slots);
  if (meeting.meets) for (const slot of slots) verdicts.confirm(slot);
  // A formula in inputs that no table gives cannot be tried.
  return meeting.meets || Number.isNaN(meeting.ratioAt(meeting.limit))
    ? []
    : [{ ...meeting, entry, joint, slots }];
}

function report(jump: Jump, jumpsOfSeries: Jump[], verdicts: Verdicts): void {
  const { entry, joint, limit, slots } = jump;
  const ratio = jump.ratioAt(limit);
  const place = `${joint.end.input} = ${printExpression(joint.end.node)}`;
  const alike = jumpsOfSeries.filter((other) => Math.abs(other.ratioAt(other.limit) / ratio - 1) < 0.08);
  const confirmed = slots.every(({ role, confirmedBy }) => role === 'limit' || confirmedBy.length > 0);
  const printedTwice = joint.start.slots.every(({ value }) => value !== null);
  const next = jumpsOfSeries.find((other) => other.joint.below === joint.above);
  if (ratio > 1 + MAX_OWN_BULGE && next && next.ratioAt(next.limit) < 1) {
    verdicts.conflict({
      message: `The piece that starts at ${place} lies above both of its neighbours where they should meet.`,
      suspects: joint.above.terms.flatMap((term) => term.slots).map((slot) => ({ slot, expected: null })),
      all: true,
    });
    return;
  }
  if (Math.abs(ratio - 1) < MAX_OWN_JUMP && ((confirmed && printedTwice) || alike.length > 1)) {
    const message =
      'The pieces miss each other at their limit, though each agrees with the other load durations.';
    const printed = `${Math.round((ratio - 1) * 100)}% at ${place}`;
    verdicts.oddity({ message, entries: [entry], printed, high: ratio > 1 ? [entry] : [] });
    return;
  }
  // If both pieces are confirmed, one between them is missing, and neither is known to hold in its range.
  verdicts.conflict({
    message: `The pieces do not meet at ${place}: the second is ${ratio.toFixed(2)} times the first.`,
    suspects: slots.flatMap((slot) => (slot.role === 'limit' ? [] : { slot, expected: null })),
    firm: true,
  });
}

/** Neighbouring pieces of a formula give the same value at the limit between them. */
export const piecesMeet: Rule = {
  name: 'pieces-meet',
  check({ series }, verdicts) {
    const seen = new Set<Entry>();
    for (const { cells } of series) {
      const jumps = cells.flatMap(({ entry }) => {
        if (entry.pieces.length < 2 || seen.has(entry)) return [];
        seen.add(entry);
        return jointsOf(entry).flatMap((joint) => examine(entry, joint, verdicts));
      });
      for (const jump of jumps) report(jump, jumps, verdicts);
    }
  },
};
