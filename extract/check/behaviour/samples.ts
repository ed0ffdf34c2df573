import { KMOD } from '../../../schema/durations.ts';
import { compileExpression } from '../../../schema/expression/compile.ts';
import type { Compiled, Inputs } from '../../../schema/expression/compile.ts';
import { inputsOf } from '../../../schema/expression/tree.ts';
import type { Reading } from '../../cells/figure.ts';
import type { CheckedCell } from '../checked-cell.ts';

/** The inputs that are the lever arm of a load. */
export const LEVERS: readonly string[] = ['e', 'f'];

/** Lever arms in mm, closer together where the terms have their poles. */
export const LEVER_SAMPLES: readonly number[] = [0, 5, 12, 20, 30, 40, 50, 65, 85, 120, 200, 300];

export const ORDINARY_WIDTH = 80;

export const leverOf = (reading: Reading): string | undefined =>
  inputsOf(reading).find((name) => LEVERS.includes(name));

/** The inputs at which a cell is tried. Nail strengths of a usual size stand in for those that a user gives. */
export function inputsAt({ drafts: [{ duration }] }: CheckedCell, lever: number, b = ORDINARY_WIDTH): Inputs {
  return { b, e: lever, f: lever, kmod: KMOD[duration ?? 'M'], R_lat: 1.8, R_ax: 0.7 };
}

const compiled = new WeakMap<Reading, Compiled>();

export function valueAt(reading: Reading, inputs: Inputs): number {
  if (reading.kind === 'number') return reading.value;
  let evaluate = compiled.get(reading);
  if (!evaluate) compiled.set(reading, (evaluate = compileExpression(reading)));
  return evaluate(inputs);
}

const curves = new WeakMap<Reading, number[]>();

/** What a cell serves at each of `LEVER_SAMPLES`, in timber of ordinary width; 0 where it serves nothing. */
export function curveOf(cell: CheckedCell): number[] {
  let curve = curves.get(cell.served);
  if (!curve) {
    curve = LEVER_SAMPLES.map((lever) => valueAt(cell.served, inputsAt(cell, lever)));
    curves.set(cell.served, (curve = curve.map((value) => (value > 0 && value < Infinity ? value : 0))));
  }
  return curve;
}

/** The most that a cell serves at any sample. */
export const greatestOf = (cell: CheckedCell): number =>
  cell.served.kind === 'number' ? cell.served.value : Math.max(...curveOf(cell));
