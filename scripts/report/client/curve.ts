import { asCapacity, compileExpression } from '../../../schema/expression/compile.ts';
import type { Inputs } from '../../../schema/expression/compile.ts';
import { nodesOf, RANK } from '../../../schema/expression/tree.ts';
import type { Expression } from '../../../schema/expression/tree.ts';

export type CurvePoint = [x: number, y: number];

/** A stretch over which the same conditions hold. Without points, it is a gap. */
export interface CurveStretch {
  from: number;
  to: number;
  points: CurvePoint[];
}

interface CurveJump {
  at: number;
  before: number;
  after: number;
}

const SAMPLES = 400;
/** As a share of the whole range: limits closer than this are one. */
const RESOLUTION = 1e-9;
/** Printed figures are rounded, so pieces that are meant to meet miss each other by about this share. */
const LEAST_JUMP = 0.03;

/** Where `stateAt` changes between two positions. A gap narrower than a step shows too, as its two sides differ. */
function changesBetween(stateAt: (x: number) => string, from: number, to: number, closest: number): number[] {
  if (stateAt(from) === stateAt(to)) return [];
  const middle = (from + to) / 2;
  if (to - from < closest) return [middle];
  return [...changesBetween(stateAt, from, middle, closest), ...changesBetween(stateAt, middle, to, closest)];
}

/** An expression over one input from 0 to `end`, cut wherever a condition turns or the value ceases. */
export function trace(tree: Expression, inputs: Inputs, over: string, end: number): CurveStretch[] {
  const formula = compileExpression(tree);
  const valueAt = (x: number): number | null => asCapacity(formula({ ...inputs, [over]: x }));
  const conditions = nodesOf(tree)
    .filter((node) => node.kind === 'binary' && RANK[node.operator] === RANK['<'])
    .map(compileExpression);
  const stateAt = (x: number): string =>
    [valueAt(x) === null, ...conditions.map((holds) => holds({ ...inputs, [over]: x }))].join();
  const [step, closest] = [end / SAMPLES, end * RESOLUTION];
  const changes = Array.from({ length: SAMPLES }, (_, index) =>
    changesBetween(stateAt, index * step, (index + 1) * step, closest),
  );
  const limits = [0, ...changes.flat(), end];
  return limits.slice(1).flatMap((to, index) => {
    const from = limits[index] as number;
    if (to - from < 4 * closest) return [];
    const steps = Math.ceil((to - from) / step);
    const points = Array.from({ length: steps + 1 }, (_, at): CurvePoint[] => {
      const x = from + closest + ((to - from - 2 * closest) * at) / steps;
      const y = valueAt(x);
      return y === null ? [] : [[x, y]];
    });
    return { from, to, points: points.flat() };
  });
}

export function jumpsOf(stretches: CurveStretch[]): CurveJump[] {
  return stretches.flatMap(({ from, points }, index) => {
    const [before, after] = [stretches[index - 1]?.points.at(-1)?.[1], points[0]?.[1]];
    return before && after && Math.abs(after - before) > LEAST_JUMP * Math.max(before, after)
      ? { at: from, before, after }
      : [];
  });
}

export function gapsOf(stretches: CurveStretch[]): Pick<CurveStretch, 'from' | 'to'>[] {
  const gaps: Pick<CurveStretch, 'from' | 'to'>[] = [];
  stretches.forEach(({ from, to, points }, index) => {
    if (points.length > 0) return;
    const continued = stretches[index - 1]?.points.length === 0 ? gaps.pop() : undefined;
    gaps.push({ from: continued?.from ?? from, to });
  });
  return gaps;
}
