import { compileExpression } from '../../schema/expression/compile.ts';
import type { Inputs } from '../../schema/expression/compile.ts';
import { binary, call, childrenOf, rewrite } from '../../schema/expression/tree.ts';
import type { Expression } from '../../schema/expression/tree.ts';
import type { Issue } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import { servedRowsUsed } from './calculation.ts';
import type { Calculation } from './calculation.ts';
import { resolve } from './capacity.ts';
import { checkRanges } from './coverage.ts';
import { limitedInput } from './limits.ts';
import { leastPenetration } from './nail-kinds.ts';
import type { CapacityQuery } from './query.ts';
import { evaluate } from './resistance.ts';
import { checkInput, isCount } from './situation.ts';

interface InputLimits {
  name: string;
  min: number;
  max: number;
  whole: boolean;
  needed: boolean;
}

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

/** A sum or a lowest value can be sound although one of its parts is no value, so the parts are tested too. */
function designTree(calculation: Calculation): Expression {
  const known = inlined(calculation);
  const { failures, situation } = calculation;
  const parts = servedRowsUsed(calculation).length > 1 ? failures.flatMap(({ lines }) => lines) : [];
  const tests = parts.flatMap(({ symbol }) => {
    const part = known.get(symbol) as Expression;
    return [binary('<', constant(0), part), binary('<', part, constant(Infinity))];
  });
  if (situation.nail)
    tests.push(binary('>=', known.get('t_1') as Expression, constant(leastPenetration(situation.nail))));
  const design = known.get('R_d') as Expression;
  return tests.length > 0 ? call('cases', [call('and', tests), design]) : design;
}

function limitsOf({ conditions, needs }: Calculation, name: string): InputLimits {
  const ranges = conditions.filter((condition) => limitedInput(condition) === name);
  return {
    name,
    min: Math.max(0, ...ranges.map(({ min }) => min ?? 0)),
    max: Math.min(Number.MAX_VALUE, ...ranges.map(({ max }) => max ?? Infinity)),
    whole: isCount(name),
    needed: needs.includes(name),
  };
}

/**
 * Resolves a query once, for plots and loops. The function takes the inputs that the query leaves open, and
 * gives the `Rd` of `capacity` or throws its refusal.
 */
export function prepareCapacity(issue: Issue, query: CapacityQuery): (inputs?: Inputs) => number {
  const { calculation } = resolve(issue, query);
  const { situation, needs, conditions } = calculation;
  const limited = unique(conditions.map(limitedInput)).filter((name) => name !== 'rho_k');
  const open = [...new Set([...needs, ...limited])].filter((name) => !(name in situation.inputs));

  function checked(inputs: Inputs): number {
    const given = open.filter((name) => inputs[name] !== undefined);
    for (const name of given) checkInput(name, inputs[name] as number);
    const all = { ...Object.fromEntries(given.map((name) => [name, inputs[name]])), ...situation.inputs };
    return evaluate(calculation, all).resistance.Rd;
  }

  checkRanges(conditions, situation.inputs);
  const run = compileExpression(designTree(calculation));
  const limits = open.map((name) => limitsOf(calculation, name));
  return (inputs = {}) => {
    for (const { name, min, max, whole, needed } of limits) {
      const value = inputs[name];
      if (value === undefined && !needed) continue;
      if (typeof value !== 'number' || !(value >= min && value <= max) || (whole && value % 1 !== 0))
        return checked(inputs);
    }
    const Rd = run(inputs);
    return Rd > 0 && Rd < Infinity ? Rd : checked(inputs);
  };
}
