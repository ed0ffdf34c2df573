import { groupBy } from '../../../schema/group-by.ts';
import type { Direction } from '../../../schema/types.generated.ts';
import { markup } from '../../output/html.ts';
import type { Html } from '../../output/html.ts';
import { drawSolid, onScreen, pointList } from './projection.ts';
import type { ScreenSpot } from './projection.ts';
import { connectionText, sceneOf } from './scenes.ts';
import type { Axis } from './scenes.ts';

export interface LabelledForce {
  label: string;
  direction: Direction | null;
}

type Heads = 'outwards' | 'inwards' | 'both';

/** `lateral` and `shear` fix no line, so they get no arrow. */
const ARROWS = new Map<Direction, [Axis, Heads]>([
  ['up', ['vertical', 'outwards']],
  ['down', ['vertical', 'inwards']],
  ['vertical', ['vertical', 'both']],
  ['along', ['member', 'both']],
  ['along-bend', ['bend', 'both']],
  ['across', ['across', 'both']],
  ['away', ['connector', 'outwards']],
  ['towards', ['connector', 'inwards']],
]);

const HEAD = { length: 10, halfWidth: 4.5 };
/** Between arrows on one line. Upright ones need room for their labels side by side. */
const SPACING = { upright: 30, lying: 15 };

export const hasArrow = (connection: string | null, direction: Direction | null): boolean => {
  const [axis] = ARROWS.get(direction ?? '') ?? [];
  return axis !== undefined && sceneOf(connection).axes[axis] !== undefined;
};

function head([tailX, tailY]: ScreenSpot, [x, y]: ScreenSpot): Html {
  const length = Math.hypot(x - tailX, y - tailY);
  const [dx, dy] = [(x - tailX) / length, (y - tailY) / length];
  const corner = (side: number): ScreenSpot => [
    x - HEAD.length * dx + side * HEAD.halfWidth * dy,
    y - HEAD.length * dy - side * HEAD.halfWidth * dx,
  ];
  return markup`<polygon points="${pointList([[x, y], corner(1), corner(-1)])}"/>`;
}

/** `place` counts from the middle of the arrows that share its line. */
function arrow(line: ScreenSpot[], place: number, direction: Direction, label: string): Html {
  const isUpright = line[0]?.[0] === line[1]?.[0];
  const [inner, outer] = line.map(([x, y]): ScreenSpot =>
    isUpright
      ? [x + place * SPACING.upright, y + place * 9]
      : [x + place * SPACING.lying, y + place * SPACING.lying],
  ) as [ScreenSpot, ScreenSpot];
  const heads = ARROWS.get(direction)?.[1];
  const [x, y] = (isUpright ? [outer[0], outer[1] - 4] : [outer[0] + 4, outer[1] + 4]).map(Math.round);
  const shaft = [0.1, 0.9].map((share): ScreenSpot => [
    inner[0] + share * (outer[0] - inner[0]),
    inner[1] + share * (outer[1] - inner[1]),
  ]);
  const [from, to] = [
    heads === 'outwards' ? inner : shaft[0],
    heads === 'inwards' ? outer : shaft[1],
  ] as ScreenSpot[];
  return markup`<g class="arrow" data-direction="${direction}"><polyline points="${pointList([from, to] as ScreenSpot[])}"/>${heads !== 'inwards' && head(inner, outer)}${heads !== 'outwards' && head(outer, inner)}<text x="${x}" y="${y}" text-anchor="${isUpright ? 'middle' : 'start'}">${label}</text></g>`;
}

/** A connection with an arrow for each force whose direction is known and can be drawn on it. */
export function sketch(connection: string | null, forces: readonly LabelledForce[]): Html {
  const { solids, axes } = sceneOf(connection);
  const drawn = [...ARROWS].flatMap(([direction, [axis]]) => {
    const labels = forces.filter((force) => force.direction === direction).map(({ label }) => label);
    const line = axes[axis];
    return line && labels.length > 0 ? { direction, line, label: [...new Set(labels)].join(' ') } : [];
  });
  const arrows = [...groupBy(drawn, ({ line }) => line)].flatMap(([line, own]) =>
    own.map(({ direction, label }, index) =>
      arrow(line.map(onScreen), index - (own.length - 1) / 2, direction, label),
    ),
  );
  return markup`<svg class="sketch" viewBox="-102 -104 252 164" role="img" aria-label="Sketch: ${connectionText(connection)}">${solids.map(drawSolid)}${arrows}</svg>`;
}
