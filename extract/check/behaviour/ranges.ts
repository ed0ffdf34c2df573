import { binary, call, input, isCall, NO_VALUE } from '../../../schema/expression/tree.ts';
import type { Operator } from '../../../schema/expression/tree.ts';
import { figure } from '../../cells/figure.ts';
import type { Figure, Reading } from '../../cells/figure.ts';
import { allOf } from '../../cells/lowest.ts';

/** One range of a formula, with what it gives there. */
export interface Branch {
  condition: Reading;
  value: Reading;
}

/** No lever arm of a connector is longer, in mm. What holds here is taken to hold beyond. */
const LONGEST_LEVER = 600;

const OPPOSITES: Partial<Record<Operator, Operator>> = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' };

/** A formula without ranges has one branch, which holds everywhere. */
export function branchesOf(reading: Reading): Branch[] {
  if (!isCall(reading, 'cases')) return [{ condition: { kind: 'true' }, value: reading }];
  const { args } = reading;
  return args.flatMap((value, index) => (index % 2 ? { condition: args[index - 1] as Reading, value } : []));
}

export function fromBranches(branches: readonly Branch[]): Reading {
  const [only] = branches;
  if (branches.length === 1 && only?.condition.kind === 'true') return only.value;
  return call(
    'cases',
    branches.flatMap(({ condition, value }) => [condition, value]),
  );
}

export const leverTest = (lever: string, operator: Operator, limit: number): Reading =>
  binary<Figure>(operator, input(lever), figure(String(Number(limit.toFixed(2)))));

export const testsOf = (condition: Reading): Reading[] =>
  isCall(condition, 'and') ? condition.args : condition.kind === 'true' ? [] : [condition];

/** `reading` with no value in `range`. Where ranges overlap, `null` wins. */
export function withoutRange(reading: Reading, range: Reading): Reading {
  if (range.kind === 'true') return NO_VALUE;
  const opposite = range.kind === 'binary' && OPPOSITES[range.operator];
  if (opposite && !isCall(reading, 'cases'))
    return call<Figure>('cases', [range, NO_VALUE, binary(opposite, range.left, range.right), reading]);
  return fromBranches([...branchesOf(reading), { condition: range, value: NO_VALUE }]);
}

/** `reading` with no value wherever `isUnsafe`, from the last safe millimetre to the next. */
export function withoutStretches(
  reading: Reading,
  lever: string,
  isUnsafe: (lever: number) => boolean,
): Reading {
  let narrowed = reading;
  for (let from = 0; from <= LONGEST_LEVER; from++) {
    if (!isUnsafe(from)) continue;
    let to = from + 1;
    while (to <= LONGEST_LEVER && isUnsafe(to)) to++;
    const tests = [
      ...(from > 0 ? [leverTest(lever, '>', from - 1)] : []),
      ...(to <= LONGEST_LEVER ? [leverTest(lever, '<', to)] : []),
    ];
    narrowed = withoutRange(narrowed, allOf(tests));
    from = to;
  }
  return narrowed;
}
