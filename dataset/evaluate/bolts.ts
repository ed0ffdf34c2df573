import type { BoltFactor } from '../../schema/types.generated.ts';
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

function boltLoad(factor: BoltFactor, onConnection: number, inputs: Record<string, number>): BoltLoad {
  const { force, action, bolt, variant, expression, source } = factor;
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
  const load = onConnection * parsed(expression).run(inputs);
  return Number.isFinite(load) ? result(load, null) : result(null, 'no value at these inputs');
}

/** The loads for which the bolts must be checked. Where the query does not settle a factor's variant, each is given. */
export function boltLoads(
  index: ProductIndex,
  loadCheck: LoadCheck,
  { tags, situation }: Demand,
): BoltLoad[] {
  const { setup, loads } = loadCheck;
  const pattern = index.patterns.find(({ id }) => id === setup.pattern);
  if (!isBolted(index, loadCheck)) return [];
  return setup.ratings.flatMap(({ force, variant: own }) => {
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
      .map((factor) => boltLoad(factor, loads.get(force) as number, situation.inputs));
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
