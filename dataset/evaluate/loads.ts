import type { Direction } from '../../schema/types.generated.ts';
import { isDirection, resists } from './directions.ts';
import { ratingsFor } from './derived-ratings.ts';
import { EvaluationError } from './error.ts';
import type { ProductIndex } from './issue-index.ts';
import { forceKey } from './spelling.ts';

/** Design loads by the dataset's names for the forces. Only forces that act are in it. */
export type Loads = Map<string, number>;

/** A load as the query names it: by a force, or by the direction in which it acts. */
export interface GivenLoad {
  name: string;
  load: number;
  direction: Direction | null;
}

/** One way to take the given loads as forces of a product, by the dataset's names. */
export type LoadCase = Map<string, GivenLoad>;

/** The loads that are not zero. */
export function actingLoads(loads: Readonly<Record<string, number>> = {}): GivenLoad[] {
  const given = Object.entries(loads);
  const invalid = (message: string): EvaluationError =>
    new EvaluationError('invalid-input', message, 'loads');
  for (const [force, load] of given) {
    if (!Number.isFinite(load)) throw invalid(`The load ${force} must be a finite number; it is ${load}.`);
    if (load !== 0 && /\d[/_]\d/.test(force))
      throw invalid(`${force} names two forces. Give the load for the one that acts.`);
    if (load < 0) {
      throw invalid(
        `The load ${force} is ${load}. A load acts in the direction that the ETA defines, so it cannot be negative: name the opposite force, if the ETA has one.`,
      );
    }
  }
  if (new Set(given.map(([force]) => forceKey(force))).size < given.length)
    throw invalid('A load is given twice.');
  const acting = given.filter(([, load]) => load > 0);
  if (acting.length === 0)
    throw new EvaluationError('missing-input', 'Give at least one load that is not zero.', 'loads');
  return acting.map(([name, load]) => {
    const word = name.trim().toLowerCase();
    return { name, load, direction: isDirection(word) ? word : null };
  });
}

/** The forces of a product that a load may be. */
export function forcesFor(index: ProductIndex, { name, direction }: GivenLoad): string[] {
  const acts = (force: string): boolean =>
    direction !== null && ratingsFor(index, force).some((rating) => resists(rating.direction, direction));
  return [...index.rows.keys()].filter((force) => forceKey(force) === forceKey(name) || acts(force));
}

export function loadCasesOf(index: ProductIndex, given: GivenLoad[]): LoadCase[] {
  return given.reduce<LoadCase[]>(
    (cases, load) =>
      forcesFor(index, load).flatMap((force) =>
        cases.flatMap((known) => (known.has(force) ? [] : new Map([...known, [force, load]]))),
      ),
    [new Map()],
  );
}

export function refuseOpposites(forces: string[]): never {
  const message = `${forces.join(' and ')} are opposite and cannot act together. Check each in a load case of its own.`;
  throw new EvaluationError('invalid-input', message, 'loads');
}
