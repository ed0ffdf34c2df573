import { inputsOf, nodesOf, RANK } from '../../../schema/expression/tree.ts';
import type { Expression } from '../../../schema/expression/tree.ts';
import type { Input } from '../../../schema/types.generated.ts';
import type { InputRange } from './sampling.ts';

/** What is known of the inputs: their units, and the limits that the ETA sets on them. */
export interface Domain {
  inputs: readonly Input[];
  limits: { input: string; min?: number | undefined; max?: number | undefined }[];
}

/** Where the ETA sets no limit, ranges that are wide for a timber connection. The first that fits is taken. */
const USUAL: { name?: RegExp; unit?: RegExp; range: InputRange }[] = [
  { name: /^kmod$/, range: { min: 0.5, max: 1.1 } },
  { name: /^gamma/, range: { min: 1, max: 1.5 } },
  { name: /^rho/, range: { min: 250, max: 550 } },
  { name: /^n_/, range: { min: 1, max: 60 } },
  { name: /^(?:b|B(?:_\w+)?)$/, range: { min: 20, max: 400 } },
  { name: /^[ef](?:_\w+)?$/, range: { min: 0, max: 500 } },
  { unit: /^mm$/, range: { min: 1, max: 500 } },
  { unit: /^(?:°|deg)/, range: { min: 0, max: 90 } },
  { unit: /^kN$/, range: { min: 0.1, max: 10 } },
];
const OTHER: InputRange = { min: 0.1, max: 100 };

/** The numbers that the expressions compare an input with, or interpolate it between. */
function boundsOf(name: string, trees: Expression[]): number[] {
  const isInput = (node: Expression | undefined): boolean => node?.kind === 'input' && node.name === name;
  return trees
    .flatMap((tree) => nodesOf(tree))
    .flatMap((node) => {
      if (node.kind === 'call' && node.name === 'interp' && isInput(node.args[0])) {
        return node.args.filter((_, index) => index % 2);
      }
      const sides =
        node.kind === 'binary' && RANK[node.operator] === RANK['<'] ? [node.left, node.right] : [];
      return sides.some(isInput) ? sides : [];
    })
    .flatMap((node) => (node.kind === 'number' ? [node.value] : []));
}

function rangeOf(name: string, trees: Expression[], domain: Domain): InputRange {
  const unit = domain.inputs.find((input) => input.name === name)?.unit ?? '';
  const usual = USUAL.find((entry) => entry.name?.test(name) ?? entry.unit?.test(unit))?.range ?? OTHER;
  const bounds = boundsOf(name, trees);
  const limits = domain.limits.filter(({ input }) => input === name);
  const [mins, maxes] = [limits.flatMap(({ min }) => min ?? []), limits.flatMap(({ max }) => max ?? [])];
  const min = mins.length ? Math.max(...mins) : Math.min(usual.min, ...bounds.map((bound) => bound * 0.9));
  const max = maxes.length ? Math.min(...maxes) : Math.max(usual.max, ...bounds.map((bound) => bound * 1.1));
  return min <= max ? { min, max } : { min: max, max: min };
}

/** The range of each input: as the ETA limits it, or else the usual one, widened to take in every printed bound. */
export function inputRanges(trees: Expression[], domain: Domain): Map<string, InputRange> {
  const names = [...new Set(trees.flatMap(inputsOf))].sort();
  return new Map(names.map((name) => [name, rangeOf(name, trees, domain)]));
}
