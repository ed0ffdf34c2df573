import type { Inputs } from '../../schema/expression/compile.ts';
import { forcesIn, isLoad } from '../../schema/forces.ts';
import { inScope } from '../../schema/scope.ts';
import type { Formula } from '../../schema/types.generated.ts';
import { clauseOf } from './design-value.ts';
import { axisOf } from './directions.ts';
import { EvaluationError } from './error.ts';
import type { ProductIndex } from './issue-index.ts';
import { refuseOpposites } from './loads.ts';
import { onceEach } from './once-each.ts';
import type { Rating } from './ratings.ts';
import { requireInputs } from './resistance.ts';
import { line } from './working-lines.ts';
import type { WorkingLine } from './working-lines.ts';

export interface ActingForce {
  rating: Rating;
  load: number;
  /** Left out where the rule takes loads alone. */
  Rd?: number;
}

/** A rule of the ETA as it was worked out. */
export interface AppliedRule {
  line: WorkingLine;
  values: Record<string, number>;
  result: number;
  rule: Formula | undefined;
}

interface LoadTerm {
  load: string;
  resistance: string;
  forces: string[];
}

/** A rule as a line, with its loads and its other inputs told apart. */
export const linearFormOf = onceEach((rule: Formula) => {
  const isAdded = rule.role === 'added-load';
  const symbol = isAdded ? `delta_${rule.symbol}` : 'utilisation';
  const own = line(symbol, rule.expression, isAdded ? 'kN' : null, clauseOf(rule));
  const { inputs } = own.parsed;
  const terms: LoadTerm[] = inputs
    .filter(isLoad)
    .map((load) => ({ load, resistance: `R${load.slice(1)}`, forces: forcesIn(load) }));
  const needs = inputs.filter(
    (name) => !terms.some(({ load, resistance }) => name === load || name === resistance),
  );
  return { line: own, terms, needs };
});

const PLAIN_SUM = /^F\w+\/R\w+(?: \+ F\w+\/R\w+)*$/;

/** The term that a force enters: that of its number, unless the rule means another direction by that number. */
export function termFor(rule: Formula, rating: Rating): LoadTerm | undefined {
  if (!inScope(rule.scope, rating)) return undefined;
  const { terms } = linearFormOf(rule);
  const { force, direction } = rating;
  const numbered = terms.find(({ forces }) => forces.includes(force));
  const written = rule.directions;
  if (!written || direction === null) return numbered;
  if (direction === 'lateral') {
    // Which way sideways is not known, but in a plain sum every term counts alike.
    const isLevel = (other: string): boolean => /along|across/.test(axisOf(written[other] ?? ''));
    return (
      numbered ??
      (PLAIN_SUM.test(rule.expression) ? terms.find(({ forces }) => forces.some(isLevel)) : undefined)
    );
  }
  const meant = written[force];
  if (numbered && (!meant || meant === 'lateral' || axisOf(meant) === axisOf(direction))) return numbered;
  return (
    terms.find(({ forces }) => forces.some((other) => written[other] === direction)) ??
    terms.find(({ forces }) => forces.some((other) => axisOf(written[other] ?? '') === axisOf(direction)))
  );
}

function refuseSharing(term: LoadTerm, rule: Formula, forces: string[]): never {
  if (forces.every((force) => term.forces.includes(force))) refuseOpposites(forces);
  const message = `The rule of ${clauseOf(rule)} has one term for ${forces.join(' and ')}, so it cannot combine them.`;
  throw new EvaluationError('missing-rule', message, 'loads');
}

export function applyRule(
  { issue }: ProductIndex,
  rule: Formula,
  acting: ActingForce[],
  inputs: Inputs,
): AppliedRule {
  const { line, terms, needs } = linearFormOf(rule);
  requireInputs(issue, needs, inputs);
  const values: Record<string, number> = {};
  for (const name of needs) values[name] = inputs[name] as number;
  const renumbered: string[] = [];
  for (const term of terms) {
    const entering = acting.filter(({ rating }) => termFor(rule, rating) === term);
    if (entering.length > 1)
      refuseSharing(
        term,
        rule,
        entering.map(({ rating }) => rating.force),
      );
    const [own] = entering;
    values[term.load] = own?.load ?? 0;
    // A term without a load is zero, whatever stands for its resistance.
    values[term.resistance] = own?.Rd ?? 1;
    if (own && !term.forces.includes(own.rating.force))
      renumbered.push(`${own.rating.force} acts as ${term.forces.join(' or ')}`);
  }
  const result = line.parsed.run(values);
  if (!(result >= 0 && result < Infinity)) {
    const message = `The rule of ${clauseOf(rule)} has no value at these inputs.`;
    throw new EvaluationError('out-of-range', message, 'inputs', needs);
  }
  const reference = [line.reference, ...renumbered].join('; ');
  return { line: renumbered.length > 0 ? { ...line, reference } : line, values, result, rule };
}
