import { unique } from '../../schema/unique.ts';
import { ratingsFor } from './derived-ratings.ts';
import { directionText } from './directions.ts';
import { EvaluationError } from './error.ts';
import { connectionsOf } from './filters.ts';
import type { RatingFilter } from './filters.ts';
import type { ProductIndex } from './issue-index.ts';
import { forcesFor } from './loads.ts';
import type { GivenLoad } from './loads.ts';
import { CONFIGURATION_KEYS } from './query.ts';
import type { ConfigurationKey } from './query.ts';
import type { Rating } from './ratings.ts';
import { matchingRatings, setupsFor } from './setups.ts';
import type { Demand, Setup } from './setups.ts';
import { forceKey } from './spelling.ts';

const distinct = (values: (string | number | null)[]): string[] =>
  [...new Set(values.flatMap((value) => (value === null ? [] : String(value))))].sort((a, b) =>
    a.length === b.length ? Number(a > b) - Number(a < b) : a.length - b.length,
  );

/** The dataset's name for a force; without one, the product's only force. */
export function chooseForce(
  index: ProductIndex,
  asked: string | undefined,
  option: 'force' | 'loads',
): string {
  const forces = [...index.rows.keys()].sort();
  const fits = forces.filter((force) => asked === undefined || forceKey(force) === forceKey(asked));
  if (fits.length === 1) return fits[0] as string;
  const { name } = index.product;
  if (fits.length > 1)
    throw new EvaluationError('ambiguous', `Choose a force of ${name}: ${fits.join(', ')}.`, option, fits);
  const message =
    forces.length > 0
      ? `${name} has no capacity for ${asked}. It has capacities for ${forces.join(', ')}.`
      : `The dataset holds no capacity of ${name}.`;
  throw new EvaluationError('not-declared', message, option, forces);
}

/** Patterns go by their names where those tell them apart, and else by their ids. */
function choicesFor(
  index: ProductIndex,
  key: ConfigurationKey,
  options: Pick<Rating, ConfigurationKey>[],
): string[] {
  const values = distinct(options.map((option) => option[key]));
  if (key !== 'pattern') return values;
  const names = distinct(index.patterns.map(({ id, name }) => (values.includes(id) ? name : null)));
  return names.length === values.length ? names : values;
}

function whyNoRating(
  index: ProductIndex,
  force: string,
  filters: RatingFilter[],
): EvaluationError | undefined {
  let ratings = ratingsFor(index, force);
  const met: string[] = [];
  for (const { key, asked, apply } of filters) {
    const choices =
      key === 'connection'
        ? distinct(ratings.flatMap((rating) => connectionsOf(index, rating)))
        : choicesFor(index, key, ratings);
    met.push(`${key} ${asked}`);
    ratings = apply(index, ratings);
    if (ratings.length > 0) continue;
    const without = key === 'fastener' ? 'The ETA does not list it for this use.' : `Leave out the ${key}.`;
    const instead = choices.length > 0 ? `For ${key}, it has ${choices.join(', ')}.` : without;
    const message = `${index.product.name} has no capacity for ${force} with ${met.join(', ')}. ${instead}`;
    return new EvaluationError('not-declared', message, key, choices);
  }
  return undefined;
}

function whyNoDirection(index: ProductIndex, given: GivenLoad[]): EvaluationError {
  const rows = [...index.rows.values()].flat();
  const known = unique(
    rows.map(({ force, direction = null }) => `${force} ${directionText(direction)}`),
  ).sort();
  const loads = given.map(({ name }) => name).join(' and ');
  const message = `${index.product.name} has no configuration that fits and takes the load ${loads}. Its forces act so:\n  ${known.join('\n  ')}`;
  return new EvaluationError('not-declared', message, 'loads', [...index.rows.keys()].sort());
}

export function whyNoSetup(index: ProductIndex, given: GivenLoad[], demand: Demand): EvaluationError {
  if (given.some((load) => load.direction !== null && forcesFor(index, load).length !== 1))
    return whyNoDirection(index, given);
  const { name } = index.product;
  const forces = given
    .map((load) => forcesFor(index, load)[0] ?? chooseForce(index, load.name, 'loads'))
    .sort();
  for (const force of forces) {
    const refusal = whyNoRating(index, force, demand.filters);
    if (refusal) return refusal;
    if (setupsFor(index, [force], demand).length > 0) continue;
    const choices = distinct(
      matchingRatings(index, force, demand).map(({ variant }) => variant.join(';') || 'none'),
    );
    const message = `${name} has a capacity for ${force} here only with variant ${choices.join(' or ')}.`;
    return new EvaluationError('not-declared', message, 'variant', choices);
  }
  if (given.some(({ direction }) => direction !== null)) return whyNoDirection(index, given);
  const message = `${name} has capacities for ${forces.join(' and ')}, but not in one and the same configuration.`;
  return new EvaluationError('not-declared', message, 'loads');
}

export function ambiguity(index: ProductIndex, setups: Setup[]): EvaluationError {
  const variants = setups.map(
    ({ ratings }) => distinct(ratings.flatMap(({ variant }) => variant)).join(';') || 'none',
  );
  const open = [
    ...CONFIGURATION_KEYS.map((key) => ({ key, choices: choicesFor(index, key, setups) })),
    { key: 'variant' as const, choices: distinct(variants) },
  ].filter(({ choices }) => choices.length > 1);
  // A pattern's id repeats its connection and nailing, so it is listed only where those leave it open.
  const places = distinct(setups.map(({ connection, nailing }) => `${connection} ${nailing}`));
  const listed = open.filter(
    ({ key, choices }) => key !== 'pattern' || choices.length > places.length || open.length === 1,
  );
  const lines = listed.map(({ key, choices }) => `\n  ${key}: ${choices.join(', ')}`);
  const message = `${setups.length} configurations of ${index.product.name} fit. Choose:${lines.join('')}`;
  return new EvaluationError('ambiguous', message, listed[0]?.key, listed[0]?.choices);
}
