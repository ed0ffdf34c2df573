import { nameKey } from '../../schema/names.ts';
import type { AllowedFastener, Condition } from '../../schema/types.generated.ts';
import type { CalculationContext } from './declared-value.ts';
import { EvaluationError } from './error.ts';
import { ownBeforeGeneral } from './issue-index.ts';
import { isWithin, limitsText } from './limits.ts';
import { isListedSize, isScrew } from './listed-fasteners.ts';
import type { Nail } from './nail-kinds.ts';
import type { Rating } from './ratings.ts';

const LIMITED = { 'fastener-diameter': 'diameter', 'fastener-length': 'length' } as const;

export const limitsFastener = ({ code }: Condition): boolean => code in LIMITED;

const names = (text: string, { kind }: Nail): boolean => nameKey(text).includes(nameKey(kind));

/** A limit for a kind of nail applies where the query names that kind, and one for nails to all but screws. */
function isFor(
  { subject }: Condition,
  { index, situation: { nail, fastener } }: CalculationContext,
): boolean {
  if (subject === 'nail') return nail !== undefined || !fastener || !isScrew(index, fastener);
  return !subject || (nail !== undefined && names(subject, nail));
}

export function fastenerLimits(context: CalculationContext): Condition[] {
  const applying = context.conditions.filter(
    (condition) => limitsFastener(condition) && isFor(condition, context),
  );
  return Object.keys(LIMITED).flatMap((code) =>
    ownBeforeGeneral(applying.filter((condition) => condition.code === code)),
  );
}

/** Threaded nails stand in for connector nails. Another kind that the ETA lists is held to the sizes listed for it. */
function checkListedKind(id: string, allowed: AllowedFastener[], nail: Nail): void {
  const listed = nail.kind === 'threaded' ? [] : allowed.filter(({ kind }) => names(kind, nail));
  if (listed.length === 0 || listed.some((entry) => isListedSize(entry, nail))) return;
  const lines = listed.map(({ source }) => source.line).join(', ');
  const message = `${id} lists no ${nail.kind} nail of ${nail.diameter}x${nail.length} (line ${lines}).`;
  throw new EvaluationError('not-covered', message, 'fastener');
}

/** A tabulated fastener is the ETA's own choice, so only one that the user brings is checked. */
export function checkFastener(context: CalculationContext, rating: Rating): void {
  const { fastener, nail } = context.situation;
  if (!fastener || rating.fastener !== null) return;
  for (const limit of fastenerLimits(context)) {
    const size = LIMITED[limit.code as keyof typeof LIMITED];
    if (isWithin(limit, fastener[size])) continue;
    const message = `The fastener's ${size} must be ${limitsText(limit)} for ${rating.product} (line ${limit.source.line}); it is ${fastener[size]}.`;
    throw new EvaluationError('not-covered', message, 'fastener');
  }
  const { id, fasteners } = context.index.issue.assessment;
  if (nail) checkListedKind(id, fasteners, nail);
}
