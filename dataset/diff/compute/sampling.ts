import { compileExpression } from '../../../schema/expression/compile.ts';
import type { Compiled } from '../../../schema/expression/compile.ts';
import { binary, inputsOf, nodesOf, RANK } from '../../../schema/expression/tree.ts';
import type { Expression } from '../../../schema/expression/tree.ts';

export type InputPoint = Record<string, number>;

export interface InputRange {
  min: number;
  max: number;
}

const STEPS_ALONG_A_LINE = 24;
const LINES_PER_INPUT = 12;
const BISECTIONS = 44;
/** How far beside a limit to look, as a share of the input's range. */
const BESIDE = 1e-6;
/** Irrational steps spread the lines evenly, and the same on every run. */
const STRIDES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37].map(Math.sqrt);

const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** Expressions that are zero where a node changes its behaviour: a bound, a pole, a knot, another term governing. */
function limitsOf(node: Expression): Expression[] {
  if (node.kind === 'binary') {
    if (RANK[node.operator] === RANK['<']) return [binary('-', node.left, node.right)];
    return node.operator === '/' ? [node.right] : [];
  }
  if (node.kind !== 'call') return [];
  const { name, args } = node;
  if (name === 'interp') {
    return args.filter((_, index) => index % 2).map((knot) => binary('-', args[0] as Expression, knot));
  }
  if (name !== 'min' && name !== 'max') return [];
  return args.flatMap((term, index) =>
    args.slice(index + 1, index + 6).map((next) => binary('-', term, next)),
  );
}

function zeroesOf(valueAt: (x: number) => number, steps: number[]): number[] {
  const values = steps.map(valueAt);
  return steps.flatMap((step, index) => {
    const [here, next] = [values[index] as number, values[index + 1] ?? NaN];
    if (here === 0) return [step];
    if (!(here * next < 0)) return [];
    let [low, high] = [step, steps[index + 1] as number];
    for (let round = 0; round < BISECTIONS; round++) {
      const middle = (low + high) / 2;
      if (valueAt(middle) * here > 0) low = middle;
      else high = middle;
    }
    // Rounding lands on a printed limit exactly, which tells < from <=.
    return [rounded(high, 9)];
  });
}

/** Closer together at the low end, where a formula such as 81/e bends most. */
function stepsThrough({ min, max }: InputRange): number[] {
  const inner = Array.from({ length: STEPS_ALONG_A_LINE - 1 }, (_, step) =>
    rounded(min + (max - min) * ((step + 1) / STEPS_ALONG_A_LINE) ** 2, 3),
  );
  return [min, ...inner.filter((step) => step > min && step < max), max];
}

/** The steps, and each limit with a point on either side of it and one half way to the next. */
function pointsAlong(name: string, steps: number[], start: InputPoint, limits: Compiled[]): InputPoint[] {
  const range = { min: steps[0] as number, max: steps.at(-1) as number };
  const span = range.max - range.min;
  const probe = { ...start };
  const zeroes = limits.flatMap((limit) =>
    zeroesOf((x) => {
      probe[name] = x;
      return limit(probe);
    }, steps),
  );
  const around = [...new Set(zeroes)]
    .sort((a, b) => a - b)
    .flatMap((zero, index, all) => [
      zero,
      zero - span * BESIDE,
      zero + span * BESIDE,
      (zero + (all[index + 1] ?? range.max)) / 2,
    ]);
  return [...steps, ...around]
    .filter((x) => x >= range.min && x <= range.max)
    .map((x) => ({ ...start, [name]: x }));
}

/** Inputs at which to compare expressions: lines through the ranges, along one input at a time. */
export function samplePoints(trees: Expression[], ranges: Map<string, InputRange>): InputPoint[] {
  if (ranges.size === 0) return [{}];
  const limits = trees
    .flatMap((tree) => nodesOf(tree).flatMap(limitsOf))
    .map((limit) => ({ inputs: inputsOf(limit), valueAt: compileExpression(limit) }));
  const starts = Array.from({ length: ranges.size > 1 ? LINES_PER_INPUT : 1 }, (_, line): InputPoint => {
    const values = [...ranges].map(([name, { min, max }], index) => {
      const share = ((line + 1) * (STRIDES[index % STRIDES.length] as number)) % 1;
      return [name, Math.min(max, Math.max(min, rounded(min + (max - min) * share ** 2, 2)))] as const;
    });
    return Object.fromEntries(values);
  });
  return [...ranges].flatMap(([name, range]) => {
    const own = limits.filter(({ inputs }) => inputs.includes(name)).map(({ valueAt }) => valueAt);
    const steps = stepsThrough(range);
    return starts.flatMap((start) => pointsAlong(name, steps, start, own));
  });
}
