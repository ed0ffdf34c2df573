import { contains } from '../geometry.ts';
import type { Box, Fill, Marks, Point, Rule, Rules } from '../geometry.ts';
import { encloses, heightOf, levelBox, overlaps, uprightBox, widthOf } from './boxes.ts';
import { joined } from './lattice.ts';

/** In points. A thinner fill is a line; a thicker one is shading. */
const THINNEST_SHADING = 3.2;
/** More fills than this make a picture, and comparing each with each would take long. */
const MOST_FILLS = 3000;
const TOUCHING = 0.3;
export const PAPER = '#ffffff';

const isWhite = (colour: string): boolean => /^#f[c-f]f[c-f]f[c-f]$/.test(colour);
const isThin = (box: Box): boolean => Math.min(widthOf(box), heightOf(box)) <= THINNEST_SHADING;

/** The filled areas of a page, in the order of painting. */
export function shadingOf({ fills }: Marks): Fill[] {
  const areas = fills.filter((fill) => !isThin(fill));
  return areas.length > MOST_FILLS
    ? []
    : areas.map((area) => (isWhite(area.colour) ? { ...area, colour: PAPER } : area));
}

export const colourAt = (shading: readonly Fill[], point: Point): string =>
  shading.findLast((area) => contains(area, point))?.colour ?? PAPER;

const levelRule = (box: Box): Rule => ({
  at: (box.top + box.bottom) / 2,
  from: box.left,
  to: box.right,
  thickness: heightOf(box),
});
const uprightRule = (box: Box): Rule => ({
  at: (box.left + box.right) / 2,
  from: box.top,
  to: box.bottom,
  thickness: widthOf(box),
});
const keyOf = ({ at, from, to }: Rule): number =>
  Math.round(at * 20) * 1e10 + Math.round(from * 20) * 1e5 + Math.round(to * 20);

/** Word fills a cell's margins with strips in the colour of its shading. */
function isMarginOf(strip: Fill, area: Fill): boolean {
  const isAlike = strip.colour === area.colour || (area.colour === PAPER && isWhite(strip.colour));
  return isAlike && overlaps(strip, area, TOUCHING) && encloses(area, strip, 2 * THINNEST_SHADING);
}

/** The rules that a person sees: none that melts into shading, and white lines where they part shading. */
export function visibleRules(marks: Marks, shading: readonly Fill[]): Rules {
  const colours = new Set(shading.map(({ colour }) => colour).filter((colour) => colour !== '#000000'));
  const strips = marks.fills.filter(
    (fill) => isThin(fill) && (colours.has(fill.colour) || isWhite(fill.colour)),
  );
  const margins = new Set(strips.filter((strip) => shading.some((area) => isMarginOf(strip, area))));
  const white = strips.filter((strip) => isWhite(strip.colour) && !margins.has(strip));
  const inked = [...marks.horizontal.map(levelBox), ...marks.vertical.map(uprightBox)];
  const seen = (drawn: Rule[], ruleOf: (box: Box) => Rule, boxOf: (rule: Rule) => Box): Rule[] => {
    const melted = new Set([...margins].map((strip) => keyOf(ruleOf(strip))));
    const whiteLines = joined(
      white.map(ruleOf).filter((rule) => rule.to - rule.from > rule.thickness / 2),
    ).filter(
      (rule) =>
        shading.some(
          (area) => area.colour !== PAPER && overlaps(area, boxOf(rule), rule.thickness / 2 + TOUCHING),
        ) && !inked.some((ink) => encloses(ink, boxOf(rule), THINNEST_SHADING)),
    );
    return joined([...drawn.filter((rule) => !melted.has(keyOf(rule))), ...whiteLines]);
  };
  return {
    horizontal: seen(marks.horizontal, levelRule, levelBox),
    vertical: seen(marks.vertical, uprightRule, uprightBox),
  };
}

/** The level lines along which shading starts, ends or changes its colour. */
export function shadingEdges(shading: readonly Fill[]): Rule[] {
  const edges = shading.flatMap(({ left, top, right, bottom }) =>
    [top, bottom].flatMap((at) => {
      const middle = (left + right) / 2;
      const changes = colourAt(shading, [middle, at - 1]) !== colourAt(shading, [middle, at + 1]);
      return changes ? [{ at, from: left, to: right, thickness: 0 }] : [];
    }),
  );
  return joined(edges, 2 * THINNEST_SHADING);
}
