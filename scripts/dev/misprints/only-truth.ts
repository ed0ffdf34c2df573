import { asCapacity, compileExpression } from '../../../schema/expression/compile.ts';
import type { Compiled, Inputs } from '../../../schema/expression/compile.ts';
import { parseExpression } from '../../../schema/expression/parse.ts';

const LENGTHS = [1, 3, 6, 10, 15, 20, 27, 35, 45, 55, 70, 90, 120, 160, 220, 300, 450];
const AT_LENGTHS = [45, 80, 140].flatMap((b) =>
  LENGTHS.map((x) => ({ b, e: x, f: x, kmod: 0.8, R_lat: 1.8, R_ax: 0.7 })),
);

const steps = (from: number, step: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => from + index * step);

/** Between the rows and columns of the tables over two inputs, so that each of their figures has a say. */
const IN_GRIDS = [
  ...steps(4.25, 0.5, 10).flatMap((R_ax) => steps(4.25, 0.5, 10).map((R_lat) => ({ R_ax, R_lat }))),
  ...steps(85, 10, 12).flatMap((b) => steps(2.5, 5, 9).map((alpha) => ({ b, alpha }))),
];

const SAMPLES: Inputs[] = [...AT_LENGTHS, ...IN_GRIDS.map((inputs) => ({ ...inputs, kmod: 0.8 }))];

const compiled = (expression: string | null): Compiled =>
  compileExpression(parseExpression(expression ?? 'null'));

/** Whether an expression gives the true value or none, at every sample. */
export function servesOnlyTruth(expression: string | null, truth: string | null): boolean {
  const [servedAt, trueAt] = [compiled(expression), compiled(truth)];
  return SAMPLES.every((inputs) => {
    const value = asCapacity(servedAt(inputs));
    return value === null || value === trueAt(inputs);
  });
}
