import { compileExpression } from '../../schema/expression/compile.ts';
import type { Inputs } from '../../schema/expression/compile.ts';
import { childrenOf, rewrite } from '../../schema/expression/tree.ts';
import type { Expression } from '../../schema/expression/tree.ts';
import type { Issue } from '../../schema/types.generated.ts';
import type { Calculation } from './calculation.ts';
import { resolve } from './capacity.ts';
import { checkRanges } from './coverage.ts';
import type { CapacityQuery } from './query.ts';
import { evaluate } from './resistance.ts';

import { checkInput, isCount } from './situation.ts';

const constant = (value: number): Expression => ({ kind: 'number', value });

const isOne = (node: Expression): boolean => node.kind === 'number' && node.value === 1;

/** Puts in what is known, and works out every part that then has no input left. */
function folded(tree: Expression, known: Map<string, Expression>): Expression {
  if (tree.kind === 'input') return known.get(tree.name) ?? tree;
  const node = rewrite(tree, (part) => (part === tree ? undefined : folded(part, known)));
  if (node.kind === 'binary' && node.operator === '*' && isOne(node.left)) return node.right;
  return childrenOf(node).every(({ kind }) => kind === 'number')
    ? constant(compileExpression(node)({}))
    : node;
}

/** Every line as an expression in the open inputs alone. */
function inlined({ lines, density, situation }: Calculation): Map<string, Expression> {
  const given = { rho_k: density, gamma_M: situation.gammaM, gamma_M_steel: situation.gammaMSteel };
  const known = new Map(
    Object.entries({ ...situation.inputs, ...given }).map(([name, value]) => [name, constant(value)]),
  );
  for (const { symbol, parsed } of lines) known.set(symbol, folded(parsed.tree, known));
  return known;
}

function limitsOf({ conditions }: Calculation, name: string): { name: string; min: number; max: number } {
  const ranges = conditions.filter(({ code, input }) => code === 'input-range' && input === name);
  return {
    name,
    min: Math.max(0, ...ranges.map(({ min }) => min ?? 0)),
    max: Math.min(Number.MAX_VALUE, ...ranges.map(({ max }) => max ?? Infinity)),
  };
}

/**
 * Resolves a query once, for plots and loops. The function takes the inputs that the query leaves open, and
 * gives the `Rd` of `capacity` or throws its refusal.
 */
export function prepareCapacity(issue: Issue, query: CapacityQuery): (inputs?: Inputs) => number {
  const { calculation } = resolve(issue, query);
  const { situation, needs, failures, conditions } = calculation;
  const limited = conditions.flatMap(({ code, input }) => (code === 'input-range' && input) || []);
  const open = [...new Set([...needs, ...limited])].filter((name) => !(name in situation.inputs));

  function checked(inputs: Inputs): number {
    const given = open.filter((name) => inputs[name] !== undefined);
    for (const name of given) checkInput(name, inputs[name] as number);
    const all = { ...Object.fromEntries(given.map((name) => [name, inputs[name]])), ...situation.inputs };
    return evaluate(calculation, all).resistance.Rd;
  }

  checkRanges(conditions, situation.inputs);
  // A sum or a mean can be positive although one of its parts is no value, so such parts are checked one by one.
  if (failures.some(({ readings }) => readings.length > 1)) return (inputs = {}) => checked(inputs);
  const design = compileExpression(inlined(calculation).get('R_d') as Expression);
  const limits = open.map((name) => ({ ...limitsOf(calculation, name), whole: isCount(name) }));
  return (inputs = {}) => {
    for (const { name, min, max, whole } of limits) {
      const value = inputs[name] as number;
      if (!(value >= min && value <= max) || (whole && !Number.isInteger(value))) return checked(inputs);
    }
    const Rd = design(inputs);
    return Rd > 0 && Rd < Infinity ? Rd : checked(inputs);
  };
}
