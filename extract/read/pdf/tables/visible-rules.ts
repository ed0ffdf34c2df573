import { areaOf, boxAround, contains } from '../geometry.ts';
import type { Box, Fill, Marks, Point, Rule, Rules } from '../geometry.ts';
import { encloses, heightOf, levelBox, overlaps, uprightBox, widthOf } from './boxes.ts';
import { joined } from './lattice.ts';

/** In points. A thinner fill is a line; a thicker one is shading. */
const THINNEST_SHADING = 3.2;
/** More fills than this make a picture, and comparing each with each would take long. */
const MOST_FILLS = 3000;
const TOUCHING = 0.3;
const PAPER = '#ffffff';
const BLACK = '#000000';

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

const marginsOf = ({ fills }: Marks, shading: readonly Fill[]): Fill[] =>
  fills.filter(
    (fill) => isThin(fill) && fill.colour !== BLACK && shading.some((area) => isMarginOf(fill, area)),
  );
const withMargins = (marks: Marks, shading: readonly Fill[]): Fill[] => [
  ...shading,
  ...marginsOf(marks, shading).filter(({ colour }) => !isWhite(colour)),
];

/** Whether a narrow strip of bare paper parts an area from the next. */
function hasSeam(
  { left, top, right, bottom }: Box,
  painted: readonly Fill[],
  lines: readonly Box[],
): boolean {
  const [x, y] = [left + THINNEST_SHADING / 2, top + THINNEST_SHADING / 2];
  const beyond = (by: number): Point[] => [
    [right + by, y],
    [x, bottom + by],
    [left - by, y],
    [x, top - by],
  ];
  const far = beyond(THINNEST_SHADING);
  return beyond(TOUCHING).some(
    (near, side) =>
      colourAt(painted, near) === PAPER &&
      colourAt(painted, far[side] ?? near) !== PAPER &&
      !lines.some((line) => overlaps(line, boxAround([near]), THINNEST_SHADING / 2)),
  );
}

/** Where cells are shaded one by one, the paper that shows between them makes white lines. */
function seamsOf(painted: readonly Fill[], lines: readonly Box[]): Box[] {
  const areas = painted.filter((area) => area.colour !== PAPER && !isThin(area));
  return areas
    .filter(
      (area) =>
        !areas.some((other) => encloses(other, area, TOUCHING) && areaOf(other) > areaOf(area)) &&
        hasSeam(area, painted, lines),
    )
    .flatMap(({ left, top, right, bottom }) => {
      const around = { left: left - 1, top: top - 1, right: right + 1, bottom: bottom + 1 };
      return [
        { ...around, right: left },
        { ...around, left: right },
        { ...around, bottom: top },
        { ...around, top: bottom },
      ];
    });
}

/** The rules that a person sees: none that melts into shading, and white lines where they part shading. */
export function visibleRules(marks: Marks, shading: readonly Fill[]): Rules {
  const margins = new Set(marginsOf(marks, shading));
  const painted = marks.fills.filter((fill) => isThin(fill) && isWhite(fill.colour) && !margins.has(fill));
  const lines = [...painted, ...marks.horizontal.map(levelBox), ...marks.vertical.map(uprightBox)];
  const white = [...painted, ...seamsOf(withMargins(marks, shading), lines)];
  const seen = (drawn: Rule[], ruleOf: (box: Box) => Rule, boxOf: (rule: Rule) => Box): Rule[] => {
    const inked = joined(drawn).map(boxOf);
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
export function shadingEdges(marks: Marks): Rule[] {
  const shading = shadingOf(marks);
  const painted = withMargins(marks, shading);
  const edges = shading.flatMap(({ left, top, right, bottom }) =>
    [top, bottom].flatMap((at) => {
      const middle = (left + right) / 2;
      const changes = colourAt(painted, [middle, at - 1]) !== colourAt(painted, [middle, at + 1]);
      return changes ? [{ at, from: left, to: right, thickness: 0 }] : [];
    }),
  );
  return joined(edges, 2 * THINNEST_SHADING);
}
