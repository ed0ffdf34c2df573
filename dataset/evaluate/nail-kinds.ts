import { nameKey } from '../../schema/names.ts';
import type { Input } from '../../schema/types.generated.ts';
import { EvaluationError } from './error.ts';
import type { NailKind, Query } from './query.ts';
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

/**
 * EN 1995-1-1: the factor of (8.14), the most that the rope effect may add by 8.2.2(2), and the least penetration
 * in diameters by 8.3.1.2.
 */
export const NAIL_KINDS: Record<NailKind, { yielding: number; rope: number; penetration: number }> = {
  threaded: { yielding: 0.3, rope: 0.5, penetration: 6 },
  smooth: { yielding: 0.3, rope: 0.15, penetration: 8 },
  'square-twist': { yielding: 0.45, rope: 0.25, penetration: 6 },
};

export const leastPenetration = ({ kind, diameter }: Nail): number => NAIL_KINDS[kind].penetration * diameter;

export function readNail({ nail, fastener }: Pick<Query, 'nail' | 'fastener'>): Nail | undefined {
  if (nail === undefined) return undefined;
  const kinds = Object.keys(NAIL_KINDS) as NailKind[];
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
