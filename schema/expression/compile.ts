import { argumentPairs } from './tree.ts';
import type { Expression, FunctionName, Operator } from './tree.ts';

export type Inputs = Readonly<Record<string, number | undefined>>;

/** NaN stands for no value, and conditions give 1 or 0. */
export type Compiled = (inputs: Inputs) => number;

const RADIANS = Math.PI / 180;

const truth = (holds: boolean, a: number, b: number): number =>
  holds ? 1 : Number.isNaN(a) || Number.isNaN(b) ? NaN : 0;

function compileBinary(operator: Operator, left: Compiled, right: Compiled): Compiled {
  const using =
    (apply: (a: number, b: number) => number): Compiled =>
    (inputs) =>
      apply(left(inputs), right(inputs));
  switch (operator) {
    case '+':
      return (inputs) => left(inputs) + right(inputs);
    case '-':
      return (inputs) => left(inputs) - right(inputs);
    case '*':
      return (inputs) => left(inputs) * right(inputs);
    case '/':
      return using((a, b) => (b === 0 && !Number.isNaN(a) ? Infinity : a / b));
    case '^':
      return using((a, b) => (Number.isNaN(a) ? NaN : a ** b));
    case '<':
      return using((a, b) => truth(a < b, a, b));
    case '<=':
      return using((a, b) => truth(a <= b, a, b));
    case '>':
      return using((a, b) => truth(a > b, a, b));
    case '>=':
      return using((a, b) => truth(a >= b, a, b));
  }
}

function compileCases(args: Compiled[]): Compiled {
  const pieces = argumentPairs(args);
  return (inputs) => {
    let lowest: number | undefined;
    for (const piece of pieces) {
      const holds = piece[0](inputs);
      if (Number.isNaN(holds)) return NaN;
      if (holds) lowest = Math.min(lowest ?? Infinity, piece[1](inputs));
    }
    return lowest ?? NaN;
  };
}

function compileInterpolation(position: Compiled, args: Compiled[]): Compiled {
  const points = argumentPairs(args);
  return (inputs) => {
    const x = position(inputs);
    let before: [Compiled, Compiled] | undefined;
    for (const point of points) {
      const x1 = point[0](inputs);
      if (x === x1) return point[1](inputs);
      if (before && x < x1 && x > before[0](inputs)) {
        const [x0, y0] = [before[0](inputs), before[1](inputs)];
        return y0 + ((point[1](inputs) - y0) * (x - x0)) / (x1 - x0);
      }
      before = point;
    }
    return NaN;
  };
}

function compileCall(name: FunctionName, args: Compiled[]): Compiled {
  const first = args[0] as Compiled;
  switch (name) {
    case 'min':
      return args.reduce((a, b) => (inputs) => Math.min(a(inputs), b(inputs)));
    case 'max':
      return args.reduce((a, b) => (inputs) => Math.max(a(inputs), b(inputs)));
    case 'and':
      return args.reduce((a, b) => (inputs) => {
        const holds = a(inputs);
        return holds ? b(inputs) : holds;
      });
    case 'sqrt':
      return (inputs) => Math.sqrt(first(inputs));
    case 'sin':
      return (inputs) => Math.sin(first(inputs) * RADIANS);
    case 'cos':
      return (inputs) => Math.cos(first(inputs) * RADIANS);
    case 'cases':
      return compileCases(args);
    case 'interp':
      return compileInterpolation(first, args.slice(1));
  }
}

/** Turns a tree into closures, so that no text is ever run as code. */
export function compileExpression(node: Expression): Compiled {
  switch (node.kind) {
    case 'number': {
      const { value } = node;
      return () => value;
    }
    case 'input': {
      const { name } = node;
      return (inputs) => {
        const value = inputs[name];
        return typeof value === 'number' ? value : NaN;
      };
    }
    case 'null':
      return () => NaN;
    case 'true':
      return () => 1;
    case 'negate': {
      const operand = compileExpression(node.operand);
      return (inputs) => -operand(inputs);
    }
    case 'binary':
      return compileBinary(node.operator, compileExpression(node.left), compileExpression(node.right));
    case 'call':
      return compileCall(node.name, node.args.map(compileExpression));
  }
}

/** A capacity that is not positive and finite is no value. */
export function asCapacity(result: number): number | null {
  return result > 0 && result < Infinity ? result : null;
}
