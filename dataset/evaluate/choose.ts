import { DURATIONS } from '../../schema/durations.ts';
import { attempt, EvaluationError } from './error.ts';
import { KEYS } from './filters.ts';
import type { Filter, Key } from './filters.ts';
import type { ProductIndex } from './issue-index.ts';
import { offersFor } from './offers.ts';
import type { Offer } from './offers.ts';
import { forcesOf, matchingOffers, setupsFor } from './setups.ts';
import type { Setup } from './setups.ts';
import type { Situation } from './situation.ts';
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
  const forces = forcesOf(index);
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
function choicesFor(index: ProductIndex, key: Key, options: Pick<Offer, Key>[]): string[] {
  const values = distinct(options.map((option) => option[key]));
  if (key !== 'pattern') return values;
  const names = distinct(index.patterns.map(({ id, name }) => (values.includes(id) ? name : null)));
  return names.length === values.length ? names : values;
}

function whyNoOffer(index: ProductIndex, force: string, filters: Filter[]): EvaluationError | undefined {
  let offers = offersFor(index, force);
  const met: string[] = [];
  for (const { key, asked, apply } of filters) {
    const choices = choicesFor(index, key, offers);
    met.push(`${key} ${asked}`);
    offers = apply(index, offers);
    if (offers.length > 0) continue;
    const instead =
      choices.length > 0 ? `For ${key}, it has ${choices.join(', ')}.` : `Leave out the ${key}.`;
    const message = `${index.product.name} has no capacity for ${force} with ${met.join(', ')}. ${instead}`;
    return new EvaluationError('not-declared', message, key, choices);
  }
  return undefined;
}

function whyNoSetup(
  index: ProductIndex,
  forces: string[],
  filters: Filter[],
  tags: string[],
): EvaluationError {
  const { name } = index.product;
  for (const force of forces) {
    const refusal = whyNoOffer(index, force, filters);
    if (refusal) return refusal;
    if (setupsFor(index, [force], filters, tags).length > 0) continue;
    const choices = distinct(
      matchingOffers(index, force, filters).map(({ variant }) => variant.join(';') || 'none'),
    );
    const message = `${name} has a capacity for ${force} here only with variant ${choices.join(' or ')}.`;
    return new EvaluationError('not-declared', message, 'variant', choices);
  }
  const message = `${name} has capacities for ${forces.join(' and ')}, but not in one and the same configuration.`;
  return new EvaluationError('not-declared', message, 'loads');
}

function ambiguity(index: ProductIndex, setups: Setup[]): EvaluationError {
  const variants = setups.map(
    ({ offers }) => distinct(offers.flatMap(({ variant }) => variant)).join(';') || 'none',
  );
  const open = [
    ...KEYS.map((key) => ({ key, choices: choicesFor(index, key, setups) })),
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

const narrowed = (setups: Setup[], test: (setup: Setup) => boolean): Setup[] =>
  setups.some(test) ? setups.filter(test) : setups;

/** A longer or interpolated fastener was asked for by name; other derived values were not. */
function isTabulated({ derivation, fastener }: Offer): boolean {
  return !derivation || derivation.parts.every((part) => part.fastener !== fastener && isTabulated(part));
}

/** The one setup that a query means. Where it leaves a key open, the tables go before values derived from them. */
export function chooseSetup(index: ProductIndex, forces: string[], filters: Filter[], tags: string[]): Setup {
  let setups = setupsFor(index, forces, filters, tags);
  for (const tag of tags)
    setups = narrowed(setups, ({ offers }) => offers.some(({ variant }) => variant.includes(tag)));
  setups = narrowed(setups, ({ offers }) => offers.every(isTabulated));
  if (setups.length > 1) throw ambiguity(index, setups);
  if (setups[0]) return setups[0];
  throw whyNoSetup(index, forces, filters, tags);
}

/** Does `work`; if that needs a load duration and just one gives a value, with that one. */
export function withDuration<T>(situation: Situation, work: (situation: Situation) => T): T {
  const result = attempt(() => work(situation));
  if (!(result instanceof EvaluationError)) return result;
  if (result.code !== 'ambiguous' || result.option !== 'duration') throw result;
  const outcomes = DURATIONS.map((duration) => ({
    duration,
    result: attempt(() => work({ ...situation, duration })),
  }));
  const declared = outcomes.filter(
    ({ result }) => !(result instanceof EvaluationError && result.option === 'duration'),
  );
  if (declared.length <= 1) return work({ ...situation, duration: declared[0]?.duration ?? 'P' });
  const choices = declared.map(({ duration }) => duration);
  throw new EvaluationError(
    'ambiguous',
    `Choose a load duration: ${choices.join(', ')}.`,
    'duration',
    choices,
  );
}
