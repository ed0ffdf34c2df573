import { groupBy } from '../../../schema/group-by.ts';

/** A record of the old issue and its counterpart in the new one. At least one is there. */
export interface Pair<T> {
  old: T | null;
  new: T | null;
}

export interface Both<T> {
  old: T;
  new: T;
}

export type Age = keyof Both<unknown>;

/** What makes two records the same thing; null where this key cannot tell. */
export type PairingKey<T> = (item: T, age: Age) => string | null;

export const AGES = ['old', 'new'] as const;

export const otherAge = (age: Age): Age => (age === 'old' ? 'new' : 'old');

export const isMatched = <T>(pair: Pair<T>): pair is Both<T> => pair.old !== null && pair.new !== null;

export const latestOf = <T>(pair: Pair<T>): T => (pair.new ?? pair.old) as T;

export function mapPair<T, U>(pair: Pair<T>, convert: (item: T, age: Age) => U): Pair<U> {
  return { old: pair.old && convert(pair.old, 'old'), new: pair.new && convert(pair.new, 'new') };
}

export function mapBoth<T, U>(both: Both<T>, convert: (item: T, age: Age) => U): Both<U> {
  return { old: convert(both.old, 'old'), new: convert(both.new, 'new') };
}

/**
 * Matches by the first key, then what is left by the next. Records that share a key are matched in order if both
 * sides have as many; otherwise nothing says which is which, and they wait for the next key.
 */
export function pairUp<T extends object>(items: Both<readonly T[]>, ...keys: PairingKey<T>[]): Pair<T>[] {
  const successors = new Map<T, T>();
  let left = items;
  for (const key of keys) {
    const groups = mapBoth(left, (side, age) => groupBy(side, (item) => key(item, age)));
    for (const [name, olds] of groups.old) {
      const news = groups.new.get(name);
      if (name !== null && news?.length === olds.length)
        olds.forEach((old, index) => successors.set(old, news[index] as T));
    }
    const taken = new Set(successors.values());
    left = {
      old: left.old.filter((item) => !successors.has(item)),
      new: left.new.filter((item) => !taken.has(item)),
    };
  }
  return [
    ...items.old.map((old) => ({ old, new: successors.get(old) ?? null })),
    ...left.new.map((item) => ({ old: null, new: item })),
  ];
}
