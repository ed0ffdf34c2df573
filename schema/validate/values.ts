import { ExpressionError, parseExpression } from '../expression/parse.ts';
import { nodesOf } from '../expression/tree.ts';
import { memoised } from '../memoise.ts';
import type { Capacity, Formula, Issue, Status } from '../types.generated.ts';
import type { Fault } from './shape.ts';

interface StoredValue {
  error?: string;
  inputs: string[];
  /** Its value, if it is a plain number. */
  number: number | null;
  hasLostPiece: boolean;
}

function read(expression: string): StoredValue {
  try {
    const tree = parseExpression(expression);
    const nodes = nodesOf(tree);
    return {
      inputs: nodes.filter((node) => node.kind === 'input').map(({ name }) => name),
      number: tree.kind === 'number' ? tree.value : null,
      hasLostPiece: nodes.some((node) => node.kind === 'null'),
    };
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return { error: error.message, inputs: [], number: null, hasLostPiece: false };
  }
}

function expressionProblem(reading: StoredValue, declared: ReadonlySet<string>): string | undefined {
  if (reading.error) return `expected an expression: ${reading.error}`;
  const unknown = reading.inputs.find((name) => !declared.has(name));
  return unknown && `expected only declared inputs in its expression, found "${unknown}"`;
}

function statusProblem(status: Status, served: unknown): string | undefined {
  const withheld = status === 'disputed' || status === 'unreadable';
  if (withheld === (served === null)) return undefined;
  return withheld ? `expected no value with status ${status}` : `expected a value with status ${status}`;
}

function capacityProblem(capacity: Capacity, reading: StoredValue | undefined): string | undefined {
  const { status, value, expression, reason, confirmedBy } = capacity;
  const number = reading?.number ?? null;
  if (value !== number) return `expected the value ${number} of its expression, found ${value}`;
  if (status === 'partial' && !reading?.hasLostPiece) return 'expected a null piece with status partial';
  if (status === 'verified' && !confirmedBy?.length)
    return 'expected the rules that confirm it in confirmedBy';
  if (expression === null && !reason) return 'expected the reason why it is withheld';
  return statusProblem(status, expression);
}

function symbolsOf(formula: Formula, formulas: ReadonlyMap<string, Formula>): Set<string> {
  const used = formula.uses.map((id) => formulas.get(id)?.symbol ?? '');
  // A table may give a quotient, as I_p/z_max, whose parts stand apart in the formula.
  const constants = formula.constants.flatMap((constant) => constant.split('/'));
  return new Set([...formula.inputs.map(({ name }) => name), ...constants, ...used]);
}

/** Expressions that do not parse or take undeclared inputs, and values that disagree with their status. */
export function valueFaults(issue: Issue): Fault[] {
  const faults: Fault[] = [];
  const inputs = new Set(issue.inputs.map(({ name }) => name));
  const formulas = new Map(issue.formulas.map((formula) => [formula.id, formula]));
  const readOnce = memoised(read);
  const readingOf = (expression: string | null): StoredValue | undefined =>
    expression === null ? undefined : readOnce(expression);
  function check<C extends keyof Issue>(
    collection: C,
    problemOf: (record: Issue[C] extends (infer R)[] ? R : never) => string | undefined,
  ): void {
    (issue[collection] as never[]).forEach((record, index) => {
      const problem = problemOf(record);
      if (problem) faults.push({ path: [collection, index], problem });
    });
  }

  check('capacities', (capacity) => {
    const reading = readingOf(capacity.expression);
    return (reading && expressionProblem(reading, inputs)) ?? capacityProblem(capacity, reading);
  });
  check('boltFactors', ({ expression, status }) => {
    const reading = readingOf(expression);
    return (reading && expressionProblem(reading, inputs)) ?? statusProblem(status, expression);
  });
  check('formulas', (formula) => expressionProblem(read(formula.expression), symbolsOf(formula, formulas)));
  check('coefficients', ({ status, value }) => statusProblem(status, value));
  check('durationFactors', ({ status, factor }) => statusProblem(status, factor));
  check('slipModuli', ({ status, value }) => statusProblem(status, value));
  return faults;
}
