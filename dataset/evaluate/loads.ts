import { EvaluationError } from './error.ts';
import { forceKey } from './spelling.ts';

/** Design loads by the dataset's names for the forces. Only forces that act are in it. */
export type Loads = Map<string, number>;

/** The loads that are not zero, under the names given. */
export function actingLoads(loads: Readonly<Record<string, number>> = {}): [string, number][] {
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
  if (acting.length > 0) return acting;
  throw new EvaluationError('missing-input', 'Give at least one load that is not zero.', 'loads');
}

/** The forces that a rule's symbol stands for: F2_3 is F2 or F3. */
export function forcesIn(symbol: string): string[] {
  const [, first, second] = /^F(\d)_(\d)$/.exec(symbol) ?? [];
  return first ? [`F${first}`, `F${second}`] : [symbol];
}

export function refuseOpposites(forces: string[]): never {
  const message = `${forces.join(' and ')} are opposite and cannot act together. Check each in a load case of its own.`;
  throw new EvaluationError('invalid-input', message, 'loads');
}

/** In a rule, F1 is a load and R1 its resistance, while F_bolt and R_lat are inputs. */
export const isLoad = (symbol: string): boolean => /^F(?!_)/.test(symbol);
