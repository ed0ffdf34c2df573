import { asCapacity, compileExpression } from '../../../schema/expression/compile.ts';
import type { Inputs } from '../../../schema/expression/compile.ts';
import { parseExpression } from '../../../schema/expression/parse.ts';
import { binary, call, input, inputsOf, NO_VALUE } from '../../../schema/expression/tree.ts';
import type { Expression } from '../../../schema/expression/tree.ts';
import type { Capacity, Condition, Input } from '../../../schema/types.generated.ts';
import { figureText } from '../../evaluator/numbers.ts';
import { markup } from '../../output/html.ts';
import type { Content } from '../../output/html.ts';
import { listed } from '../wording.ts';
import { drawChart, rounded } from './chart.ts';
import { gapsOf, jumpsOf, trace } from './curve.ts';
import type { CurveStretch } from './curve.ts';

/** The usual right end of the x axis, by unit. It moves out to take in the formula's last limit. */
const USUAL_END = new Map(Object.entries({ mm: 200, '°': 60, kN: 5 }));
const FARTHEST_LIMIT = 5;
const FIRST_CHOICES = ['e', 'f'];

const treesOf = ({ expression, printed }: Capacity): Expression[] =>
  [expression, printed === expression ? null : printed].map((text) =>
    text ? parseExpression(text) : NO_VALUE,
  );

/** The inputs that a capacity can be plotted over, an eccentricity first. */
export function axesOf(row: Capacity, declared: readonly Input[]): Input[] {
  const used = treesOf(row).flatMap(inputsOf);
  const rank = ({ name }: Input): number => Number(!FIRST_CHOICES.includes(name));
  return declared
    .filter(({ name, unit }) => used.includes(name) && USUAL_END.has(unit ?? ''))
    .sort((a, b) => rank(a) - rank(b));
}

/** Outside the range that the ETA allows there is no value. */
function within(tree: Expression, limits: Condition[], inputs: Inputs, over: string): Expression {
  const number = (value: number): Expression => ({ kind: 'number', value });
  const tests = limits.flatMap(({ input: name = '', min = 0, max = Infinity }) =>
    name === over || inputs[name] !== undefined
      ? [binary('>=', input(name), number(min)), binary('<=', input(name), number(max))]
      : [],
  );
  return tests.length > 0 ? call('cases', [call('and', tests), tree]) : tree;
}

function remarks(served: CurveStretch[], printed: CurveStretch[], name: string, end: number): string[] {
  const hasValues = (stretches: CurveStretch[]): boolean => stretches.some(({ points }) => points.length > 0);
  const gaps = gapsOf(served).map(({ from, to }) =>
    to >= end
      ? `No value from ${name} = ${rounded(from)} on.`
      : `No value between ${name} = ${rounded(from)} and ${rounded(to)}.`,
  );
  const jumps = jumpsOf(hasValues(served) ? served : printed).map(
    ({ at, before, after }) =>
      `Jumps from ${figureText(before)} to ${figureText(after)} at ${name} = ${rounded(at)}.`,
  );
  const found = [...jumps, ...gaps];
  return [
    ...(found.length > 0 ? found : ['No jump and no gap.']),
    ...(hasValues(printed) ? ['Dashed: as printed, and not served.'] : []),
  ];
}

/** The table's value over one input, with the others held. */
export function plot(row: Capacity, { name, unit }: Input, inputs: Inputs, limits: Condition[]): Content {
  const trees = treesOf(row);
  const missing = [...new Set(trees.flatMap(inputsOf))].filter(
    (other) => other !== name && !Number.isFinite(inputs[other]),
  );
  if (missing.length > 0)
    return markup`<figcaption>Enter ${missing.join(', ')} to see the plot.</figcaption>`;
  const [servedTree, printedTree] = trees.map((tree) => within(tree, limits, inputs, name)) as [
    Expression,
    Expression,
  ];
  const traces = (end: number): CurveStretch[][] =>
    [servedTree, printedTree].map((tree) => trace(tree, inputs, name, end));
  const usual = USUAL_END.get(unit ?? '') as number;
  const position = inputs[name] ?? NaN;
  const isInReach = position >= 0 && position <= FARTHEST_LIMIT * usual;
  const turns = traces(FARTHEST_LIMIT * usual).flatMap((stretches) => stretches.map(({ from }) => from));
  const end = Math.max(usual, ...[...turns, isInReach ? position : 0].map((x) => 1.2 * x));
  const [served = [], printed = []] = traces(end);
  const value = isInReach ? asCapacity(compileExpression(servedTree)(inputs)) : null;
  const chart = drawChart({
    served,
    printed,
    end,
    xTitle: `${name} (${unit})`,
    yTitle: listed(`${row.basis} value (${row.unit})`, row.duration && `load ${row.duration}`),
    here: value === null ? undefined : [position, value],
  });
  return markup`${chart}<figcaption>${remarks(served, printed, name, end).join(' ')}</figcaption>`;
}
