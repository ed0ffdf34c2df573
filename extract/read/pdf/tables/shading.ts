import { boxIndex } from '../visible/canvas.ts';
import { areaOf, contains } from '../geometry.ts';
import type { Box, Fill, Point, Rule } from '../geometry.ts';
import { encloses, heightOf, meets, widthOf } from './boxes.ts';
import { joinedRules } from './lattice.ts';

/** The filled areas of a page. */
export interface Shading {
  /** Those that are not white, and not part of a larger one. */
  areas: Fill[];
  /** Thin strips that melt into an area. Word fills a cell's margins with them. */
  margins: Set<Fill>;
  colourAt: (point: Point) => string;
}

/** In points. A thinner fill is a line; a thicker one is shading. */
export const THINNEST_SHADING = 3.2;
export const TOUCHING = 0.3;
export const PAPER = '#ffffff';
const BLACK = '#000000';

export const colourOf = ({ colour }: Fill): string => (/^#f[c-f]f[c-f]f[c-f]$/.test(colour) ? PAPER : colour);
export const isThin = (box: Box): boolean => Math.min(widthOf(box), heightOf(box)) <= THINNEST_SHADING;

export const around = ([x, y]: Point, by: number): Box => ({
  left: x - by,
  top: y - by,
  right: x + by,
  bottom: y + by,
});

export function shadingOf(fills: readonly Fill[]): Shading {
  const thick = fills.filter((fill) => !isThin(fill));
  const thickOver = boxIndex(thick, (area) => area);
  const isMargin = (strip: Fill): boolean =>
    thickOver(around([strip.left, strip.top], 2 * THINNEST_SHADING)).some(
      (area) =>
        colourOf(area) === colourOf(strip) &&
        meets(strip, area, TOUCHING) &&
        encloses(area, strip, 2 * THINNEST_SHADING),
    );
  const margins = new Set(fills.filter((fill) => fill.colour !== BLACK && isThin(fill) && isMargin(fill)));
  const painted = fills.filter((fill) => !isThin(fill) || (margins.has(fill) && colourOf(fill) !== PAPER));
  const paintedOver = boxIndex(painted, (fill) => fill);
  const isInner = (area: Fill): boolean =>
    thickOver(around([area.left, area.top], 1)).some(
      (other) =>
        other.colour === area.colour && areaOf(other) > areaOf(area) && encloses(other, area, TOUCHING),
    );
  return {
    areas: thick.filter((area) => colourOf(area) !== PAPER && !isInner(area)),
    margins,
    colourAt(point) {
      const last = paintedOver(around(point, TOUCHING)).findLast((fill) => contains(fill, point));
      return last ? colourOf(last) : PAPER;
    },
  };
}

/** The level lines along which shading starts, ends or changes its colour. */
export function edgesOfShading({ areas, colourAt }: Shading): Rule[] {
  const edges: Rule[] = [];
  for (const { left, top, right, bottom } of areas) {
    const middle = (left + right) / 2;
    for (const at of [top, bottom]) {
      if (colourAt([middle, at - 1]) !== colourAt([middle, at + 1]))
        edges.push({ at, from: left, to: right, thickness: 0 });
    }
  }
  return joinedRules(edges, 2 * THINNEST_SHADING);
}
