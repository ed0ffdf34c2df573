import { ULTIMATE } from '../../../dataset/evaluate/ratings.ts';
import { groupBy } from '../../../schema/group-by.ts';
import type { Capacity, Issue } from '../../../schema/types.generated.ts';
import { isFailureMode } from '../../../schema/variants.ts';
import type { LabelledForce } from '../sketches/sketch.ts';
import { withConnections } from '../with-connections.ts';

/** A connection that the reader can choose, with what can be asked of it. */
export interface ConnectionChoice {
  /** Null for any. */
  connection: string | null;
  products: number;
  /** Named by their direction, or as the ETA names them where it gives none. */
  loads: LabelledForce[];
  variants: string[];
}

const USUAL_ORDER = ['up', 'down', 'along', 'along-bend', 'towards', 'away', 'across'];

function choiceOf(connection: string | null, capacities: Capacity[]): ConnectionChoice {
  const loads = new Map(
    capacities.map(({ force, direction = null }) => [
      direction ?? force,
      { label: direction ?? force, direction },
    ]),
  );
  // The evaluator takes either for the other.
  if (loads.has('along')) loads.delete('along-bend');
  const rank = ({ label, direction }: LabelledForce): number =>
    USUAL_ORDER.includes(label)
      ? USUAL_ORDER.indexOf(label)
      : USUAL_ORDER.length + Number(direction === null);
  const tags = capacities.flatMap(({ variant }) =>
    variant.filter((tag) => !isFailureMode(tag) && tag !== ULTIMATE),
  );
  return {
    connection,
    products: new Set(capacities.map(({ product }) => product)).size,
    loads: [...loads.values()].sort((a, b) => rank(a) - rank(b) || a.label.localeCompare(b.label)),
    variants: [...new Set(tags)].sort(),
  };
}

/** The connections for which forces are served, that with most products first, and last the choice of any. */
export function connectionChoices(issues: readonly Issue[]): ConnectionChoice[] {
  const served = issues
    .flatMap(withConnections)
    .filter(({ expression, unit, basis }) => expression !== null && unit === 'kN' && basis !== 'ultimate');
  const named = [...groupBy(served, ({ connection }) => connection)]
    .flatMap(([connection, own]) => (connection === null ? [] : choiceOf(connection, own)))
    .sort((a, b) => b.products - a.products);
  return [...named, choiceOf(null, served)];
}
