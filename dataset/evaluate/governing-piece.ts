import { compileExpression } from '../../schema/expression/compile.ts';
import type { Inputs } from '../../schema/expression/compile.ts';
import { argumentPairs, call, rewrite } from '../../schema/expression/tree.ts';
import type { Expression } from '../../schema/expression/tree.ts';

/** A formula without the pieces and points that do not count at these inputs, and the ranges of those that do. */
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

  function ofInterpolation([position, ...args]: Expression[]): Expression | undefined {
    const [points, x] = [argumentPairs(args), valueOf(position as Expression)];
    const next = points.findIndex(([at]) => valueOf(at) >= x);
    const [below, above] = [points[next - 1], points[next]];
    if (!above) return undefined;
    const around = below && valueOf(above[0]) > x ? [...below, ...above] : above;
    return call('interp', [position as Expression, ...around.map(narrowed)]);
  }

  function narrowed(node: Expression): Expression {
    return rewrite(node, (part) => {
      if (part.kind !== 'call') return undefined;
      if (part.name === 'cases') return ofCases(part.args);
      return part.name === 'interp' ? ofInterpolation(part.args) : undefined;
    });
  }

  return { piece: narrowed(tree), ranges };
}
