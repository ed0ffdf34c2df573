import type { Inputs } from '../../schema/expression/compile.ts';
import { printExpression } from '../../schema/expression/print.ts';
import { inputsOf, isCall, nodesOf, rewrite } from '../../schema/expression/tree.ts';
import type { BoltFactor } from '../../schema/types.generated.ts';
import type { Calculation } from './calculation.ts';
import type { ProductIndex } from './issue-index.ts';
import type { LoadCheck } from './judge.ts';
import type { BoltLoad } from './results.ts';
import type { Demand } from './setups.ts';
import { parsed } from './working-lines.ts';

function isBolted(index: ProductIndex, { setup }: LoadCheck): boolean {
  const flanges = index.patterns.find(({ id }) => id === setup.pattern)?.flanges ?? [];
  // Where a table names no connection, only the product's bolt factors show that it is bolted.
  const isOnRigid = setup.connection?.endsWith('-rigid') ?? index.boltFactors.length > 0;
  return isOnRigid || flanges.some(({ bolts }) => bolts > 0);
}

/** A least lever arm that the capacity takes, as in max(e, 50), holds for the bolts too where it raises their load. */
function withLeastInputs(expression: string, { lines }: Calculation, inputs: Inputs): string {
  const floors = lines.flatMap(({ parsed: { tree } }) => nodesOf(tree)).filter((node) => isCall(node, 'max'));
  const { tree, run } = parsed(expression);
  const floored = printExpression(
    rewrite(tree, (node) =>
      floors.find(({ args: [first, ...least] }) => {
        const isOfNode = node.kind === 'input' && first?.kind === 'input' && first.name === node.name;
        return isOfNode && least.flatMap(inputsOf).length === 0;
      }),
    ),
  );
  return Math.abs(parsed(floored).run(inputs)) > Math.abs(run(inputs)) ? floored : expression;
}

function boltLoad(
  factor: BoltFactor,
  onConnection: number,
  calculation: Calculation,
  mostBolts: number,
): BoltLoad {
  const { force, action, bolt, variant, source } = factor;
  const { inputs } = calculation.situation;
  const expression = factor.expression && withLeastInputs(factor.expression, calculation, inputs);
  const formula = expression && `${force}*(${expression})`;
  const unit = factor.unit === 'mm' ? 'kNmm' : 'kN';
  const result = (load: number | null, reason: string | null): BoltLoad => {
    return {
      force,
      action,
      bolt,
      variant,
      formula,
      load,
      unit,
      reason,
      page: source.page,
      line: source.line,
    };
  };
  if (expression === null) return result(null, factor.reason ?? `the factor is ${factor.status}`);
  const missing = parsed(expression).inputs.filter((name) => inputs[name] === undefined);
  if (missing.length > 0) return result(null, `needs ${missing.join(', ')}`);
  if (parsed(expression).inputs.includes('n_bolt') && Number(inputs.n_bolt) > mostBolts)
    return result(null, `n_bolt is above the ${mostBolts} bolts of this connection`);
  const load = onConnection * parsed(expression).run(inputs);
  return Number.isFinite(load) ? result(load, null) : result(null, 'no value at these inputs');
}

/** The loads for which the bolts must be checked. Where the query does not settle a factor's variant, each is given. */
export function boltLoads(index: ProductIndex, loadCheck: LoadCheck, { tags }: Demand): BoltLoad[] {
  const { setup, loads, checked } = loadCheck;
  const pattern = index.patterns.find(({ id }) => id === setup.pattern);
  if (!isBolted(index, loadCheck)) return [];
  const perConnector = pattern?.flanges.reduce((sum, { bolts }) => sum + bolts, 0) || Infinity;
  const mostBolts = perConnector * (setup.brackets ?? 1);
  return checked.flatMap(({ calculation }) => {
    const { force, variant: own } = calculation.rating;
    const factors = index.boltFactors.filter(
      (factor) =>
        factor.force === force &&
        (factor.brackets ?? setup.brackets) === setup.brackets &&
        (factor.pattern === null || factor.pattern === pattern?.name),
    );
    const holds = ({ variant }: BoltFactor): boolean =>
      variant.every((tag) => tags.includes(tag) || own.includes(tag));
    const settled = factors.some((factor) => factor.variant.length > 0 && holds(factor));
    return factors
      .filter((factor) => !settled || holds(factor))
      .map((factor) => boltLoad(factor, loads.get(force) as number, calculation, mostBolts));
  });
}

export function boltWarnings(index: ProductIndex, loadCheck: LoadCheck, bolts: BoltLoad[]): string[] {
  if (!isBolted(index, loadCheck)) return [];
  const without = [...loadCheck.loads.keys()].filter((force) => !bolts.some((bolt) => bolt.force === force));
  const lacking =
    without.length > 0 ? ` The dataset holds no bolt factor for ${without.join(', ')} here.` : '';
  return [
    `The utilisation does not cover the bolts: check them for their loads, alone and combined.${lacking}`,
  ];
}

/** The inputs and variant tags that the bolt loads have taken. */
export const boltInputs = (bolts: BoltLoad[]): string[] =>
  bolts.flatMap(({ formula, variant }) => [...(formula ? parsed(formula).inputs : []), ...variant]);
