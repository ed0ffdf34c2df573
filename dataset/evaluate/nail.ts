import { nameKey } from '../../schema/names.ts';
import type { Condition } from '../../schema/types.generated.ts';
import { EvaluationError } from './error.ts';
import type { ProductIndex } from './issue-index.ts';
import { leastPenetration, NAIL_KINDS } from './nail-kinds.ts';
import type { Nail } from './nail-kinds.ts';
import { line } from './working-lines.ts';
import type { WorkingLine } from './working-lines.ts';
import type { Situation } from './situation.ts';

const LEAST_WIRE_STRENGTH = 600;
const clause = (number: string): string => `EN 1995-1-1, ${number}`;

/** The rule that says whether the plate counts as thick or thin for this kind of nail. */
export function plateRule(nail: Nail, conditions: Condition[]): Condition {
  const rule = conditions.find(
    ({ code, subject = '' }) =>
      (code === 'thick-plate' || code === 'thin-plate') && nameKey(subject).includes(nameKey(nail.kind)),
  );
  if (rule) return rule;
  const message = `The ETA prescribes no plate model for ${nail.kind} nails here. Give R_lat and R_ax instead.`;
  throw new EvaluationError('missing-rule', message, 'nail');
}

/** Withdrawal falls to nothing at a short penetration: 8.3.2(7) and (8). */
function withdrawal({ kind }: Nail, { inputs, duration }: Situation, needed: boolean): WorkingLine[] {
  if ('R_ax' in inputs) return [];
  if (kind !== 'smooth') {
    if (!needed && !('f_ax' in inputs))
      return [line('R_ax', 0, 'kN', 'no f_ax is given, so no rope effect is counted')];
    const formula = 'f_ax*d*min(t_pen, t_1)*max(0, min(1, min(t_pen, t_1)/(2*d) - 3))/1000';
    return [line('R_ax', formula, 'kN', clause('(8.23), 8.3.2(7)'))];
  }
  if (needed && (duration === 'P' || duration === 'L')) {
    const message = `Smooth nails may not carry permanent or long-term axial load (${clause('8.3.2(1)')}).`;
    throw new EvaluationError('not-covered', message, 'nail');
  }
  return [
    ...('f_ax' in inputs ? [] : [line('f_ax', '20*rho_k^2/10^6', 'N/mm²', clause('(8.25)'))]),
    line('R_ax', 'f_ax*d*t_1*max(0, min(1, t_1/(4*d) - 2))/1000', 'kN', clause('(8.24), 8.3.2(7)')),
  ];
}

function lateral({ kind }: Nail, { inputs }: Situation, plate: Condition): WorkingLine[] {
  const { yielding, rope } = NAIL_KINDS[kind];
  const roped = (mode: string): string => `${mode} + min(250*R_ax, ${rope}*${mode})`;
  const wire = 'f_u' in inputs ? 'f_u' : LEAST_WIRE_STRENGTH;
  const material = [
    line('f_h', '0.082*rho_k*d^(-0.3)', 'N/mm²', clause('(8.15), not pre-drilled')),
    ...('M_y' in inputs ? [] : [line('M_y', `${yielding}*${wire}*d^2.6`, 'Nmm', clause('(8.14)'))]),
  ];
  if (plate.code === 'thin-plate') {
    const reference = clause('(8.9), thin plate');
    return [
      ...material,
      line('F_b', '1.15*sqrt(2*M_y*f_h*d)', 'N', reference),
      line('R_lat', `min(0.4*f_h*t_1*d, ${roped('F_b')})/1000`, 'kN', reference),
    ];
  }
  const reference = clause('(8.10), thick plate');
  return [
    ...material,
    line('F_d', 'f_h*t_1*d*(sqrt(2 + 4*M_y/(f_h*d*t_1^2)) - 1)', 'N', reference),
    line('F_e', '2.3*sqrt(M_y*f_h*d)', 'N', reference),
    line('R_lat', `min(f_h*t_1*d, ${roped('F_d')}, ${roped('F_e')})/1000`, 'kN', reference),
  ];
}

/** The lines that give R_lat and R_ax of one nail, as far as the query does not give them. */
export function nailLines(
  index: ProductIndex,
  nail: Nail,
  situation: Situation,
  plate: Condition,
  used: string[],
): WorkingLine[] {
  const { inputs } = situation;
  const sheet = index.product.dimensions.find(({ name }) => name === 'thickness');
  const thickness =
    sheet && !('t_plate' in inputs) ? [line('t_plate', sheet.max ?? sheet.value, 'mm', 'the product')] : [];
  return [
    line('d', nail.diameter, 'mm', `${nail.kind} nail`),
    ...thickness,
    line('t_1', `max(0, ${nail.length} - t_plate)`, 'mm', 'penetration'),
    ...withdrawal(nail, situation, used.includes('R_ax')),
    ...('R_lat' in inputs ? [] : lateral(nail, situation, plate)),
  ];
}

export function checkPenetration(nail: Nail, penetration: number): void {
  const least = leastPenetration(nail);
  if (penetration >= least) return;
  const message = `A ${nail.kind} nail of ${nail.diameter} mm must penetrate at least ${Number(least.toFixed(1))} mm (${clause('8.3.1.2')}); this one penetrates ${penetration} mm.`;
  throw new EvaluationError('not-covered', message, 'fastener');
}
