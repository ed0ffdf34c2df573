import { groupBy } from '../../schema/group-by.ts';
import type { Direction } from '../../schema/types.generated.ts';
import { resists } from './directions.ts';
import type { GivenLoad } from './loads.ts';
import type { LoadedSetup } from './setups.ts';

/** For each load of a query, the direction in which it acts; null where that is not stated. */
export type LoadDirections = (Direction | null)[];

export function meaningIn({ setup, loadCase }: LoadedSetup, given: GivenLoad[]): LoadDirections {
  return given.map(
    (load) =>
      load.direction ?? setup.ratings.find(({ force }) => loadCase.get(force) === load)?.direction ?? null,
  );
}

export const agreesWith = (own: LoadDirections, chosen: LoadDirections): boolean =>
  chosen.every((direction, at) =>
    direction === null ? own[at] === null : resists(own[at] ?? null, direction),
  );

const unstatedIn = (meaning: LoadDirections): number =>
  meaning.filter((direction) => direction === null).length;

/** F1 lifts one product and bears down on another. A selection takes the stated meaning that most of its candidates fit. */
export function commonMeaning(meanings: LoadDirections[]): LoadDirections | undefined {
  const groups = [...groupBy(meanings, String).values()];
  const ranked = groups.map(([meaning], _, all) => {
    const fitting = all.filter(([other]) => agreesWith(other, meaning));
    return { meaning, fitting: fitting.reduce((sum, { length }) => sum + length, 0) };
  });
  ranked.sort((a, b) => unstatedIn(a.meaning) - unstatedIn(b.meaning) || b.fitting - a.fitting);
  return ranked[0]?.meaning;
}
