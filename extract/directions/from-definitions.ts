import type { Direction } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import type { Draft } from '../extraction.ts';
import type { ForceDefinition, ForceDefinitions } from './definitions.ts';

/** For a vague direction, those that say the same more exactly. */
const MORE_EXACT: Record<Direction, Direction[]> = {
  lateral: ['along', 'along-bend', 'across', 'towards', 'away'],
  across: ['towards', 'away'],
  vertical: ['up', 'down'],
};

const refines = (exact: Direction, vague: Direction): boolean => MORE_EXACT[vague]?.includes(exact) ?? false;

/** The direction that all agree on: null if they differ, undefined if none has one. */
export function agreed(directed: { direction?: Direction }[]): Direction | null | undefined {
  const all = unique(directed.map(({ direction }) => direction));
  const exact = all.filter((direction) => !all.some((other) => refines(other, direction)));
  return exact.length > 1 ? null : exact[0];
}

/** One connector shares the definitions for two, where it has none, but for a force that two take between them. */
function forCount(definitions: ForceDefinition[], { brackets }: Draft): ForceDefinition[] {
  const own = definitions.filter((definition) => (definition.brackets ?? brackets) === brackets);
  if (brackets === null) return definitions;
  return own.length > 0 ? own : definitions.filter(({ direction }) => !/across|towards|away/.test(direction));
}

function inGeneralPart(all: ForceDefinition[], draft: Draft): Direction | null | undefined {
  const general = all.filter(({ annex, table }) => annex === null && table === undefined);
  const defining = general.filter(({ inPassing }) => !inPassing);
  const { connection } = draft;
  const own = defining.filter(({ connections }) => connection === null || connections.includes(connection));
  if (own.length > 0) return agreed(forCount(own, draft));
  // A definition reaches other connections only if it names none, or the whole ETA speaks of the force so.
  const isForAll = general.some(({ connections, inPassing }) => inPassing || connections.length === 0);
  return isForAll && agreed(all) ? agreed(forCount(defining, draft)) : undefined;
}

/** The table's own words go before those of its annex, and those before the general part, unless that is more exact. */
export function definedDirection(
  { definitions, withOwnForces }: ForceDefinitions,
  draft: Draft,
  annex: string | null,
): Direction | undefined {
  const all = definitions.filter(({ forces }) => forces.includes(draft.force));
  const ofAnnex = all.filter((other) => annex !== null && other.annex === annex && other.table === undefined);
  const answers = [
    agreed(all.filter(({ table }) => table === draft.table)),
    agreed(forCount(ofAnnex, draft)),
    withOwnForces.has(annex) ? undefined : inGeneralPart(all, draft),
  ].filter((answer) => answer !== undefined);
  const [nearest] = answers;
  return (nearest && answers.find((other) => other && refines(other, nearest))) ?? nearest ?? undefined;
}
