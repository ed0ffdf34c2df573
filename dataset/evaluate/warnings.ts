import { nameKey } from '../../schema/names.ts';
import { inScope } from '../../schema/scope.ts';
import type { Capacity, Issue } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import { outOfDateNotice } from '../notice.ts';
import { servedRowsUsed } from './calculation.ts';
import type { Calculation } from './calculation.ts';
import { isFastenerCapacity } from './fasteners.ts';
import { connectionsOf } from './filters.ts';
import { otherFindings, unsafeFindings } from './finding-warnings.ts';
import { rulesFor } from './issue-index.ts';
import type { ProductIndex } from './issue-index.ts';
import { limitedInput } from './limits.ts';
import type { Query } from './query.ts';
import type { Rating } from './ratings.ts';
import { tableName } from './served-rows.ts';
import type { Setup } from './setups.ts';
import type { Situation } from './situation.ts';
import { namesItsTimber } from './timber-limits.ts';
import { kmodOf } from './timber.ts';
import { inputsOfLines } from './working-lines.ts';

/** No nail or screw carries as many kN, while most carry more N. */
const MOST_KN_PER_FASTENER = 100;

const stated = (warnings: (string | false | null | undefined)[]): string[] =>
  unique(warnings.map((warning) => warning || null));

const rowsOf = (calculations: Calculation[]): Capacity[] =>
  calculations.flatMap(servedRowsUsed).map(({ row }) => row);

/** The warnings that even a row of a list must carry. */
export function doubtsOf(index: ProductIndex, setup: Setup, calculations: Calculation[]): string[] {
  const rows = rowsOf(calculations);
  // A product's own rule is written for its own forces, whichever way they act.
  const hasOwnRule = (rating: Rating): boolean =>
    rulesFor(index, 'combination', ({ scope }) => scope.products !== undefined && inScope(scope, rating))
      .length > 0;
  const undirected = setup.ratings
    .filter((rating) => rating.direction === null && !hasOwnRule(rating))
    .map(({ force }) => force);
  return stated([
    ...setup.assumed.map((tag) => `Variant ${tag} is assumed: the ETA gives no value here without it.`),
    rows.some(({ basis }) => basis === 'ultimate') &&
      'This is an ultimate value, for accidental situations only; it is no characteristic value.',
    setup.ratings.length > 1 &&
      undirected.length > 0 &&
      `The dataset gives no direction for ${undirected.join(', ')}, so the rule for combined loads goes by their names. Check that it is the right one.`,
    ...unsafeFindings(index.issue, rows),
  ]);
}

/** The inputs that a calculation takes, or is held to. */
export const inputsTaken = ({ needs, conditions }: Calculation): string[] => [
  ...needs,
  ...unique(conditions.map(limitedInput)),
];

/** Inputs that were given in vain, and those that look as if they were given in another unit. */
export function inputWarnings(issues: readonly Issue[], situation: Situation, taken: Set<string>): string[] {
  const isLength = (name: string): boolean =>
    issues.some(({ inputs }) => inputs.some((input) => input.name === name && input.unit === 'mm'));
  return stated(
    Object.entries(situation.inputs).map(([name, value]) => {
      if (!taken.has(name)) return `${name} has no effect: no formula or condition here takes it.`;
      if (isFastenerCapacity(name) && value > MOST_KN_PER_FASTENER)
        return `${name} = ${value} is taken in kN, which is more than a fastener carries. Is it in N?`;
      return isLength(name) && value > 0 && value < 1 && `${name} = ${value} is taken in mm. Is it in m?`;
    }),
  );
}

function calculationWarnings(calculation: Calculation, query: Query): string[] {
  const { index, rating, situation, conditions, density, lines } = calculation;
  const unchecked = conditions.filter(
    ({ code, input = '' }) => code === 'input-range' && input !== 'rho_k' && !(input in situation.inputs),
  );
  const { kmod, duration, serviceClass } = situation;
  const inputs = inputsOfLines(lines);
  const byFastener = situation.nail !== undefined || inputs.some(isFastenerCapacity);
  const hasDensityRule = byFastener || inputs.includes('rho_k') || namesItsTimber(calculation, rating);
  return stated([
    ...unchecked.map(
      ({ input, description }) => `${input} is not given, so this is not checked: ${description}`,
    ),
    density !== situation.density &&
      `The density counts as ${density} kg/m³, the most that the ETA allows in its formulas.`,
    kmod !== undefined &&
      duration !== null &&
      kmod > kmodOf(serviceClass, duration) &&
      `kmod = ${kmod} is above the ${kmodOf(serviceClass, duration)} of EN 1995-1-1 for this load duration and service class.`,
    !hasDensityRule &&
      `The dataset holds no density rule for table ${rating.table}: check that the ETA gives its values for this timber.`,
    situation.timber?.startsWith('D') &&
      rating.timberTags.length === 0 &&
      `${situation.timber} is taken by its density alone: check that the ETA covers hardwood.`,
    query.connection &&
      connectionsOf(index, rating).length === 0 &&
      `The dataset names no connection for table ${rating.table}: check that it covers ${query.connection}.`,
    query.fastener &&
      !rating.fastener &&
      !byFastener &&
      `The value of ${tableName(rating.table)} does not go by the fastener given: use those that the ETA prescribes for it.`,
  ]);
}

/** `further` names the inputs and variant tags that the rules for loads and bolts have taken. */
export function warningsOf(
  index: ProductIndex,
  setup: Setup,
  calculations: Calculation[],
  query: Query,
  further: string[] = [],
): string[] {
  const { issue, product } = index;
  const { situation } = calculations[0] as Calculation;
  const tags = setup.ratings.flatMap(({ variant, timberTags }) => [...variant, ...timberTags]);
  const usedTags = ['wane', ...tags, ...further].map(nameKey);
  return stated([
    outOfDateNotice(issue.assessment),
    ...doubtsOf(index, setup, calculations),
    ...inputWarnings([issue], situation, new Set([...calculations.flatMap(inputsTaken), ...further])),
    ...(query.variant ?? []).map(
      (tag) =>
        !usedTags.includes(nameKey(tag)) &&
        `Variant ${tag} has no effect: the values here do not depend on it.`,
    ),
    ...otherFindings(issue, rowsOf(calculations)),
    ...calculations.flatMap((calculation) => calculationWarnings(calculation, query)),
    situation.stainless &&
      `${situation.stainless} is the stainless version of ${product.name}: its values hold with stainless fasteners.`,
  ]);
}
