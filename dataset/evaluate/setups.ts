import { groupBy } from '../../schema/group-by.ts';
import { ratingsFor } from './derived-ratings.ts';
import { resists } from './directions.ts';
import type { RatingFilter } from './filters.ts';
import type { ProductIndex } from './issue-index.ts';
import { loadCasesOf } from './loads.ts';
import type { GivenLoad, LoadCase } from './loads.ts';
import type { ConfigurationKey } from './query.ts';
import type { Rating } from './ratings.ts';
import type { Configuration } from './results.ts';
import type { Situation } from './situation.ts';
import { forceKey } from './spelling.ts';
import { fitsTags, within } from './tag-choice.ts';
import { ratingsForTimber } from './timber-tables.ts';

/** What a query fixes for every setup. */
export interface Demand {
  filters: RatingFilter[];
  tags: string[];
  timberTags: string[];
  situation: Situation;
}

/** One way to build the connection, with a resistance for each force that acts. */
export interface Setup extends Pick<Rating, ConfigurationKey> {
  ratings: Rating[];
  /** Tags that were not asked for, but without which a force has no value. */
  assumed: string[];
}

export interface LoadedSetup {
  setup: Setup;
  loadCase: LoadCase;
}

/** One configuration, with each way in which the loads may act on it. */
export type LoadedConfiguration = [LoadedSetup, ...LoadedSetup[]];

const OPEN: Setup = {
  connection: null,
  brackets: null,
  nailing: null,
  pattern: null,
  fastener: null,
  ratings: [],
  assumed: [],
};

const agree = <T>(a: T | null, b: T | null): boolean => a === null || b === null || a === b;

function extend(setup: Setup, rating: Rating, tags: string[]): Setup | undefined {
  const fits =
    agree(setup.pattern, rating.pattern) &&
    agree(setup.fastener, rating.fastener) &&
    agree(setup.brackets, rating.brackets) &&
    agree(setup.connection, rating.connection);
  if (!fits) return undefined;
  const needed = rating.variant.filter((tag) => !tags.includes(tag));
  const assumed = needed.length > setup.assumed.length ? needed : setup.assumed;
  if (!within(needed, assumed) || !within(setup.assumed, assumed)) return undefined;
  return {
    connection: setup.connection ?? rating.connection,
    brackets: setup.brackets ?? rating.brackets,
    nailing: setup.nailing ?? rating.nailing,
    pattern: setup.pattern ?? rating.pattern,
    fastener: setup.fastener ?? rating.fastener,
    ratings: [...setup.ratings, rating],
    assumed,
  };
}

export function matchingRatings(index: ProductIndex, force: string, demand: Demand): Rating[] {
  const ratings = demand.filters.reduce(
    (left, filter) => filter.apply(index, left),
    ratingsFor(index, force),
  );
  return ratingsForTimber(ratings, demand.situation, demand.timberTags);
}

/** Every setup that passes the filters and has a resistance for each of the forces. */
export function setupsFor(index: ProductIndex, forces: string[], demand: Demand, from = OPEN): Setup[] {
  const { tags } = demand;
  let setups = [from];
  for (const force of forces) {
    const ratings = matchingRatings(index, force, demand).filter((rating, _, all) =>
      fitsTags(index, rating, all, tags),
    );
    const extended: Setup[] = [];
    for (const setup of setups) {
      for (const rating of ratings) {
        const next = extend(setup, rating, tags);
        if (next) extended.push(next);
      }
    }
    setups = extended;
  }
  return setups;
}

function takesItsLoad({ force, direction }: Rating, loadCase: LoadCase): boolean {
  const load = loadCase.get(force) as GivenLoad;
  return (
    load.direction === null || resists(direction, load.direction) || forceKey(force) === forceKey(load.name)
  );
}

function tagsIn({ ratings }: Setup): string[] {
  const tags: string[] = [];
  for (const { variant, timberTags } of ratings)
    for (const tag of [...variant, ...timberTags]) if (!tags.includes(tag)) tags.push(tag);
  return tags.sort();
}

export function configurationsFor(
  index: ProductIndex,
  given: GivenLoad[],
  demand: Demand,
): LoadedConfiguration[] {
  const loadCases = loadCasesOf(index, given);
  const loaded = loadCases.flatMap((loadCase) =>
    setupsFor(index, [...loadCase.keys()].sort(), demand)
      .filter(({ ratings }) => ratings.every((rating) => takesItsLoad(rating, loadCase)))
      .map((setup) => ({ setup, loadCase })),
  );
  if (loadCases.length === 1) return loaded.map((only) => [only]);
  const keyOf = ({ setup }: LoadedSetup): string =>
    [setup.connection, setup.brackets, setup.pattern, setup.fastener, tagsIn(setup)].join('|');
  return [...groupBy(loaded, keyOf).values()];
}

export function configurationOf(
  { issue, product }: ProductIndex,
  setup: Setup,
  { wane }: Situation,
): Configuration {
  const { connection, brackets, nailing, pattern, fastener } = setup;
  const variant = wane ? [...tagsIn(setup), 'wane'].sort() : tagsIn(setup);
  const { id: eta, issued } = issue.assessment;
  return { eta, issued, product: product.name, connection, brackets, nailing, pattern, fastener, variant };
}
