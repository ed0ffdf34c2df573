import { DURATIONS } from '../../schema/durations.ts';
import { attempt, EvaluationError } from './error.ts';
import type { ProductIndex } from './issue-index.ts';
import type { GivenLoad } from './loads.ts';
import { ambiguity, whyNoSetup } from './no-single-setup.ts';
import type { Rating } from './ratings.ts';
import { configurationsFor } from './setups.ts';
import type { Demand, LoadedConfiguration } from './setups.ts';
import type { Situation } from './situation.ts';

/** A longer or interpolated fastener was asked for by name; other derived values were not. */
function isTabulated({ derivation, fastener }: Rating): boolean {
  return !derivation || derivation.parts.every((part) => part.fastener !== fastener && isTabulated(part));
}

const isOwnFastener = ({ derivation }: Rating): boolean => derivation?.rule.code !== 'equivalent-fastener';

/** Tags that each pick a configuration, but no one configuration together, contradict each other. */
function checkTagsAgree(fitting: LoadedConfiguration[], tags: string[]): void {
  const has = ([{ setup }]: LoadedConfiguration, tag: string): boolean =>
    setup.ratings.some(({ variant }) => variant.includes(tag));
  const picking = tags.filter((tag) => fitting.some((own) => has(own, tag)));
  if (picking.length < 2 || fitting.some((own) => picking.every((tag) => has(own, tag)))) return;
  throw new EvaluationError(
    'invalid-input',
    `The variants ${picking.join(' and ')} do not hold together. Choose one.`,
    'variant',
    picking,
  );
}

/** The one configuration that a query means. Where it leaves a key open, the tables go before values derived from them. */
export function chooseSetups(index: ProductIndex, given: GivenLoad[], demand: Demand): LoadedConfiguration {
  const preferences: ((ratings: Rating[]) => boolean)[] = [
    ...demand.tags.map((tag) => (ratings: Rating[]) => ratings.some(({ variant }) => variant.includes(tag))),
    (ratings) => ratings.every(isTabulated),
    (ratings) => ratings.every(isOwnFastener),
  ];
  const fitting = configurationsFor(index, given, demand);
  checkTagsAgree(fitting, demand.tags);
  const [chosen, ...others] = preferences.reduce((left, prefers) => {
    const preferred = left.filter(([{ setup }]) => prefers(setup.ratings));
    return preferred.length > 0 ? preferred : left;
  }, fitting);
  if (!chosen) throw whyNoSetup(index, given, demand);
  if (others.length === 0) return chosen;
  throw ambiguity(
    index,
    [chosen, ...others].map(([{ setup }]) => setup),
  );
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
