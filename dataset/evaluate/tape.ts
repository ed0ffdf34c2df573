import { compileExpression } from '../../schema/expression/compile.ts';
import type { Compiled, Inputs } from '../../schema/expression/compile.ts';
import type { Expression, Operator } from '../../schema/expression/tree.ts';

/**
 * An expression as a flat list of operations on numbered slots, several times quicker than its closures.
 * It gives the value that they give, or NaN: whoever gets NaN asks them.
 */
interface Tape {
  /** The inputs go in the first slots, in the order of their names. */
  slots: Float64Array;
  run(inputs: Inputs): number;
}

const ADD = 0;
const SUBTRACT = 1;
const MULTIPLY = 2;
const DIVIDE = 3;
const BELOW = 4;
const AT_MOST = 5;
const MIN = 6;
const MAX = 7;
const PIECE = 8;
const ANY_PIECE = 9;
const CLOSURE = 10;

const OPERATIONS: Partial<Record<Operator, number>> = {
  '+': ADD,
  '-': SUBTRACT,
  '*': MULTIPLY,
  '/': DIVIDE,
  '<': BELOW,
  '<=': AT_MOST,
};
const FOLDS: Partial<Record<string, number>> = { min: MIN, max: MAX, and: MULTIPLY };

/** Four numbers an operation: what to do, its two operands' slots, and the result's. */
function play(code: Int32Array, slots: Float64Array, closures: Compiled[], inputs: Inputs): void {
  for (let at = 0; at < code.length; at += 4) {
    const a = slots[code[at + 1] as number] as number;
    const b = slots[code[at + 2] as number] as number;
    let result: number;
    // Only literal cases make the switch a jump table.
    // prettier-ignore
    switch (code[at]) {
      case 0 satisfies typeof ADD: result = a + b; break;
      case 1 satisfies typeof SUBTRACT: result = a - b; break;
      case 2 satisfies typeof MULTIPLY: result = a * b; break;
      case 3 satisfies typeof DIVIDE: result = b === 0 && !Number.isNaN(a) ? Infinity : a / b; break;
      case 4 satisfies typeof BELOW: result = a < b ? 1 : a >= b ? 0 : NaN; break;
      case 5 satisfies typeof AT_MOST: result = a <= b ? 1 : a > b ? 0 : NaN; break;
      case 6 satisfies typeof MIN: result = Math.min(a, b); break;
      case 7 satisfies typeof MAX: result = Math.max(a, b); break;
      case 8 satisfies typeof PIECE: result = a === 0 ? Infinity : a === 1 ? b : NaN; break;
      case 9 satisfies typeof ANY_PIECE: result = a === Infinity ? NaN : a; break;
      default: result = (closures[a] as Compiled)(inputs);
    }
    slots[code[at + 3] as number] = result;
  }
}

export function tapeOf(tree: Expression, names: string[]): Tape {
  const initial = names.map(() => NaN);
  const steps: number[] = [];
  const closures: Compiled[] = [];
  const placed = new Map<Expression, number>();
  const constant = (value: number): number => initial.push(value) - 1;

  function emit(operation: number, a: number, b = a): number {
    steps.push(operation, a, b, initial.length);
    return constant(NaN);
  }

  function translate(node: Expression): number {
    if (node.kind === 'number') return constant(node.value);
    if (node.kind === 'input') return names.indexOf(node.name);
    if (node.kind === 'binary') {
      const { operator, left, right } = node;
      if (operator === '>' || operator === '>=')
        return emit(operator === '>' ? BELOW : AT_MOST, slotOf(right), slotOf(left));
      const operation = OPERATIONS[operator];
      if (operation !== undefined) return emit(operation, slotOf(left), slotOf(right));
    } else if (node.kind === 'call' && node.name === 'cases') {
      const args = node.args.map(slotOf);
      const pieces = args.flatMap((holds, at) => (at % 2 ? [] : emit(PIECE, holds, args[at + 1])));
      return emit(
        ANY_PIECE,
        pieces.reduce((a, b) => emit(MIN, a, b)),
      );
    } else if (node.kind === 'call') {
      const fold = FOLDS[node.name];
      if (fold !== undefined) return node.args.map(slotOf).reduce((a, b) => emit(fold, a, b));
    }
    return emit(CLOSURE, constant(closures.push(compileExpression(node)) - 1));
  }

  function slotOf(node: Expression): number {
    if (!placed.has(node)) placed.set(node, translate(node));
    return placed.get(node) as number;
  }

  const result = slotOf(tree);
  const [code, slots] = [Int32Array.from(steps), Float64Array.from(initial)];
  return {
    slots,
    run(inputs) {
      play(code, slots, closures, inputs);
      return slots[result] as number;
    },
  };
}
