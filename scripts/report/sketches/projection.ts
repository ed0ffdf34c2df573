import { markup } from '../../output/html.ts';
import type { Html } from '../../output/html.ts';

/** x runs along the connected member, y across it towards the viewer, and z up. */
export type Spot = readonly [x: number, y: number, z: number];
export type ScreenSpot = readonly [x: number, y: number];

/** A box between two opposite corners. With no thickness, it is a plate. */
export interface Solid {
  material: 'member' | 'timber' | 'rigid' | 'steel' | 'connector';
  from: Spot;
  to: Spot;
}

export const onScreen = ([x, y, z]: Spot): ScreenSpot => [0.94 * x - 0.8 * y, 0.28 * x + 0.42 * y - z];

export const pointList = (spots: readonly ScreenSpot[]): string =>
  spots.map((spot) => spot.map((value) => value.toFixed(0)).join(',')).join(' ');

/** The three faces that the viewer sees: top, front and end. */
export function drawSolid({ material, from: [x0, y0, z0], to: [x1, y1, z1] }: Solid): Html {
  const face = (name: string, hasArea: boolean, ...corners: Spot[]): Html | false =>
    hasArea && markup`<polygon class="${name}" points="${pointList(corners.map(onScreen))}"/>`;
  return markup`<g class="${material}">${[
    face('top', x0 < x1 && y0 < y1, [x0, y0, z1], [x1, y0, z1], [x1, y1, z1], [x0, y1, z1]),
    face('front', x0 < x1 && z0 < z1, [x0, y1, z0], [x1, y1, z0], [x1, y1, z1], [x0, y1, z1]),
    face('end', y0 < y1 && z0 < z1, [x1, y0, z0], [x1, y1, z0], [x1, y1, z1], [x1, y0, z1]),
  ]}</g>`;
}
