import { nameKey } from '../../schema/names.ts';
import type { Condition, Input } from '../../schema/types.generated.ts';
import { EvaluationError } from './error.ts';
import type { ProductIndex } from './issue-index.ts';
import type { NailKind, Query } from './query.ts';
import { line } from './sheet.ts';
import type { Line } from './sheet.ts';
import type { Situation } from './situation.ts';
import { readFastener } from './spelling.ts';

export interface Nail {
  kind: NailKind;
  diameter: number;
  length: number;
}

export const NAIL_INPUTS: readonly Input[] = [
  { name: 't_plate', unit: 'mm', description: 'Thickness of the steel plate.' },
  { name: 'f_u', unit: 'N/mm²', description: "Tensile strength of the nail's wire." },
  { name: 'M_y', unit: 'Nmm', description: "The nail's declared yield moment." },
  { name: 'f_ax', unit: 'N/mm²', description: "The nail's declared withdrawal parameter, in this timber." },
  { name: 't_pen', unit: 'mm', description: 'Length of the threaded part in the timber.' },
];

/** EN 1995-1-1: the factor of (8.14), and the most that the rope effect may add by 8.2.2(2). */
const KINDS: Record<NailKind, { yielding: number; rope: number }> = {
  threaded: { yielding: 0.3, rope: 0.5 },
  smooth: { yielding: 0.3, rope: 0.15 },
  'square-twist': { yielding: 0.45, rope: 0.25 },
};

const LEAST_WIRE_STRENGTH = 600;
const clause = (number: string): string => `EN 1995-1-1, ${number}`;

export function readNail({ nail, fastener }: Pick<Query, 'nail' | 'fastener'>): Nail | undefined {
  if (nail === undefined) return undefined;
  const kinds = Object.keys(KINDS) as NailKind[];
  const kind = kinds.find((known) => nameKey(known) === nameKey(nail));
  if (!kind) {
    throw new EvaluationError(
      'invalid-input',
      `"${nail}" is no kind of nail. The kinds are ${kinds.join(', ')}.`,
      'nail',
      kinds,
    );
  }
  const size = readFastener(fastener ?? '');
  if (size) return { kind, diameter: size.diameter, length: size.length };
  throw new EvaluationError('missing-input', 'Give the size of the nail, as in 4.0x40.', 'fastener');
}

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
function withdrawal({ kind }: Nail, { inputs, duration }: Situation, needed: boolean): Line[] {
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

function lateral({ kind }: Nail, { inputs }: Situation, plate: Condition): Line[] {
  const { yielding, rope } = KINDS[kind];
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
): Line[] {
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
