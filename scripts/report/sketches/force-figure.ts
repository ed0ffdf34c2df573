import { directionText } from '../../../dataset/evaluate/directions.ts';
import { groupBy } from '../../../schema/group-by.ts';
import type { Capacity } from '../../../schema/types.generated.ts';
import { markup } from '../../output/html.ts';
import type { Content, Html } from '../../output/html.ts';
import { count } from '../../output/terminal.ts';
import { factList } from '../elements.ts';
import { listed } from '../wording.ts';
import { connectionText } from './scenes.ts';
import { hasArrow, sketch } from './sketch.ts';
import type { LabelledForce } from './sketch.ts';

const SKETCH_NOTE =
  "A sketch shows which way the forces act, not the connector's shape or number. The ETA's drawing governs.";

const hasArrows = (connection: string | null, forces: readonly LabelledForce[]): boolean =>
  forces.some(({ direction }) => hasArrow(connection, direction));

/** Nothing where no force has an arrow: the sketch would then only suggest a shape. */
export const loadFigure = (connection: string | null, forces: readonly LabelledForce[]): Content =>
  hasArrows(connection, forces) &&
  markup`<figure>${sketch(connection, forces)}<figcaption class="quiet">${SKETCH_NOTE}</figcaption></figure>`;

/** A sketch with each force in words under it. One that has no arrow is there in words alone. */
function forceFigure(connection: string | null, title: string, forces: LabelledForce[]): Html {
  const legend = Array.from(
    groupBy(forces, ({ direction }) => direction),
    ([direction, same]): [string, Content] => [
      [...new Set(same.map(({ label }) => label))].join(', '),
      [
        directionText(direction),
        direction !== null &&
          hasArrows(connection, forces) &&
          !hasArrow(connection, direction) &&
          ' (not drawn)',
      ],
    ],
  );
  return markup`<figure class="forces">${hasArrows(connection, forces) && sketch(connection, forces)}<figcaption><b class="sentence">${title}</b>${factList(legend)}</figcaption></figure>`;
}

/** One sketch for each connection, and for each number of connectors with which its forces act differently. */
export function productSketches(capacities: readonly Capacity[]): Content {
  const forcesOf = (own: Capacity[]): LabelledForce[] =>
    [...groupBy(own, ({ force, direction }) => `${force} ${direction}`)]
      .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
      .flatMap(([, [first]]) => (first ? { label: first.force, direction: first.direction ?? null } : []));
  const isDrawn = capacities.some(({ connection, direction = null }) => hasArrow(connection, direction));
  const figures = [...groupBy(capacities, ({ connection }) => connection)].flatMap(([connection, own]) => {
    const byCount = [...groupBy(own, ({ brackets }) => brackets)].sort(([a], [b]) => (a ?? 0) - (b ?? 0));
    return Array.from(groupBy(byCount, ([, rows]) => JSON.stringify(forcesOf(rows))).values(), (alike) => {
      const counts = alike.flatMap(([brackets]) => brackets ?? []);
      const amount =
        counts.length > 1 ? `${counts.join(' or ')} connectors` : counts[0] && count(counts[0], 'connector');
      const forces = forcesOf(alike.flatMap(([, rows]) => rows));
      return forceFigure(connection, listed(connectionText(connection), amount), forces);
    });
  });
  return (
    figures.length > 0 &&
    markup`<div class="sketches">${figures}</div>${isDrawn && markup`<p class="caption">${SKETCH_NOTE}</p>`}`
  );
}
