import { compileExpression } from '../../schema/expression/compile.ts';
import type { Inputs } from '../../schema/expression/compile.ts';
import { guardedDivisor } from '../../schema/expression/guard.ts';
import { argumentPairs, binary, call, nodesOf, rewrite } from '../../schema/expression/tree.ts';
import type { Expression } from '../../schema/expression/tree.ts';

/** A formula without the pieces, points and terms that do not count at these inputs, and the ranges of those that do. */
export function governingPiece(
  tree: Expression,
  inputs: Inputs,
): { piece: Expression; ranges: Expression[] } {
  const valueOf = (node: Expression): number => compileExpression(node)(inputs);
  const ranges: Expression[] = [];

  function ofCases(args: Expression[]): Expression | undefined {
    const holding = argumentPairs(args).filter(([range]) => valueOf(range) === 1);
    const [lowest] = holding.sort(([, a], [, b]) => valueOf(a) - valueOf(b));
    if (!lowest) return undefined;
    const [range, value] = lowest;
    if (range.kind !== 'true') ranges.push(range);
    return narrowed(value);
  }

  /** The mean of the two values around the position, each weighted by the distance to the other. */
  function ofInterpolation(x: Expression, args: Expression[]): Expression | undefined {
    const points = argumentPairs(args);
    const next = points.findIndex(([at]) => valueOf(at) >= valueOf(x));
    const [below, above] = [points[next - 1], points[next]];
    if (!above) return undefined;
    if (!below || valueOf(above[0]) === valueOf(x)) return narrowed(above[1]);
    const [[x0, y0], [x1, y1]] = [below, above];
    const weighted = (from: Expression, to: Expression, value: Expression): Expression =>
      binary('*', binary('-', to, from), narrowed(value));
    return binary('/', binary('+', weighted(x, x1, y0), weighted(x0, x, y1)), binary('-', x1, x0));
  }

  /** A term whose guarded divisor is not positive is infinite, and so takes no part in a minimum. */
  function ofMinimum(args: Expression[]): Expression | undefined {
    const [first, ...others] = args.filter((term) => valueOf(term) !== Infinity);
    if (!first) return undefined;
    const dropped = args.filter((term) => valueOf(term) === Infinity).flatMap((term) => nodesOf(term));
    for (const divisor of dropped.flatMap((node) => guardedDivisor(node) ?? []))
      if (valueOf(divisor) <= 0) ranges.push(binary('<=', divisor, { kind: 'number', value: 0 }));
    return others.length > 0 ? call('min', [first, ...others].map(narrowed)) : narrowed(first);
  }

  function narrowed(node: Expression): Expression {
    return rewrite(node, (part) => {
      const divisor = guardedDivisor(part);
      if (part.kind === 'binary' && divisor && valueOf(divisor) > 0)
        return binary('/', narrowed(part.left), narrowed(divisor));
      if (part.kind !== 'call') return undefined;
      if (part.name === 'min') return ofMinimum(part.args);
      if (part.name === 'cases') return ofCases(part.args);
      return part.name === 'interp'
        ? ofInterpolation(part.args[0] as Expression, part.args.slice(1))
        : undefined;
    });
  }

  return { piece: narrowed(tree), ranges };
}
