import { nameKey } from '../../../schema/names.ts';
import type { Source } from '../../../schema/types.generated.ts';
import { sideOf } from './difference.ts';
import type { Difference } from './difference.ts';
import { isMatched, latestOf, mapPair, pairUp } from './pairing.ts';
import type { Both, Pair } from './pairing.ts';

/** Something that an issue states in a few words. */
export interface Fact {
  subject: string;
  text: string;
  source: Source | undefined;
}

/** Lists a fact only if the issue states it. */
export function stated<T extends Omit<Fact, 'text'>>(text: string | null, fact: T): (T & Fact)[] {
  return text ? [{ ...fact, text }] : [];
}

/** Facts of one subject whose texts differ by more than case, spacing and the decimal sign. */
export function differingFacts<T extends Fact>(facts: Both<T[]>): Pair<T>[] {
  return pairUp(
    facts,
    ({ subject, text }) => nameKey(`${subject}\0${text}`),
    ({ subject }) => nameKey(subject),
  ).filter((pair) => !isMatched(pair) || nameKey(pair.old.text) !== nameKey(pair.new.text));
}

export function factDifference(
  entity: Difference['entity'],
  products: string[],
  pair: Pair<Fact>,
): Difference {
  const { subject } = latestOf(pair);
  return { entity, subject, products, ...mapPair(pair, ({ text, source }) => sideOf(text, source)) };
}
