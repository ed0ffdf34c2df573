import type { Condition } from '../../schema/types.generated.ts';
import type { CalculationContext } from './declared-value.ts';
import { EvaluationError } from './error.ts';
import { isWithin, limitsText } from './limits.ts';
import type { Rating } from './ratings.ts';
import { classesOf } from './timber-tables.ts';
import { meetsClass, partsOfClass } from './timber.ts';
import type { Timber } from './timber.ts';

const isDensityRange = ({ code, input }: Condition): boolean => code === 'input-range' && input === 'rho_k';

function refuse({ timber, density }: Timber, covered: string): never {
  const message = `${covered}, not ${density} kg/m³${timber ? ` (${timber})` : ''}.`;
  throw new EvaluationError('out-of-range', message, timber ? 'timber' : 'density');
}

/** Whether the ETA allows timber above its range of densities, which then counts as the top of that range. */
function allowsDenser({ situation: { timber }, conditions }: CalculationContext, top: number): boolean {
  const { family, grade } = partsOfClass(timber ?? '');
  return conditions.some((condition) =>
    condition.code === 'glulam-classes'
      ? family === 'GL' && isWithin(condition, grade)
      : condition.code === 'density-cap' && (condition.max ?? Infinity) <= top,
  );
}

function checkDensityRange(context: CalculationContext): void {
  const { situation, index } = context;
  const { id, density } = index.issue.assessment;
  const [min, max] = [density.min ?? undefined, density.max ?? undefined];
  if (isWithin({ min, max }, situation.density)) return;
  if (max !== undefined && situation.density > max && allowsDenser(context, max)) return;
  const covered = [min !== undefined && `from ${min}`, max !== undefined && `up to ${max}`];
  refuse(situation, `${id} covers densities ${covered.filter(Boolean).join(' ')} kg/m³`);
}

/** Where an ETA gives a least density beside its list of classes, a timber without a class is held to that alone. */
const goesByDensity = ({ index, situation }: CalculationContext, { scope }: Condition): boolean =>
  situation.timber === null && index.issue.assessment.density.min !== null && Object.keys(scope).length === 0;

export function checkTimber(context: CalculationContext, rating: Rating): void {
  const { situation, conditions } = context;
  const { id, forTimber } = context.index.issue.assessment;
  if (forTimber === false) {
    const message = `${id} is not for timber, so EN 1995-1-1 gives no design value for it. "show" prints what it declares.`;
    throw new EvaluationError('not-covered', message, 'product');
  }
  checkDensityRange(context);
  for (const condition of conditions) {
    const { code, subject = '', source } = condition;
    if (isDensityRange(condition) && !isWithin(condition, situation.density))
      refuse(
        situation,
        `Table ${rating.table} holds for a density of ${limitsText(condition)} (line ${source.line})`,
      );
    if (code === 'strength-class' && !meetsClass(situation, subject) && !goesByDensity(context, condition))
      refuse(situation, `This capacity holds for ${subject} or better (line ${source.line})`);
  }
  if (rating.timberTags.length > 0 && !classesOf(rating).some((least) => meetsClass(situation, least)))
    refuse(
      situation,
      `This value of table ${rating.table} holds for ${classesOf(rating).join(' or ')}, or better`,
    );
}

/** Whether the ETA gives this value for a timber of its own, which `checkTimber` has then held the query to. */
export const namesItsTimber = ({ conditions }: CalculationContext, rating: Rating): boolean =>
  rating.timberTags.length > 0 ||
  conditions.some(
    (condition) =>
      Object.keys(condition.scope).length > 0 &&
      (condition.code === 'strength-class' || (isDensityRange(condition) && condition.min)),
  );

/** The density as it enters the formulas. */
export function cappedDensity({ index, situation, conditions }: CalculationContext): number {
  let density = Math.min(situation.density, index.issue.assessment.density.max ?? Infinity);
  for (const { code, max } of conditions)
    if (code === 'density-cap') density = Math.min(density, max ?? density);
  return density;
}
