import { boxAroundBoth, countBelow } from '../geometry.ts';
import type { Box, Fill, Marks, Point, Rule, Rules } from '../geometry.ts';
import { encloses, heightOf, lengthOf, levelBox, meets, uprightBox, widthOf } from './boxes.ts';
import { joinedRules } from './lattice.ts';
import { around, colourOf, isThin, PAPER, THINNEST_SHADING, TOUCHING } from './shading.ts';
import type { Shading } from './shading.ts';

/** In points. */
const SAME_PLACE = 0.03;

const position = (rule: Rule): number => rule.at;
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

/** Whether a narrow strip of bare paper, with no line on it, parts an area from the next. */
function hasSeam(area: Fill, { areas, colourAt }: Shading, lines: readonly Box[]): boolean {
  const { left, top, right, bottom } = area;
  const [x, y] = [left + THINNEST_SHADING / 2, top + THINNEST_SHADING / 2];
  const beyond = (by: number): Point[] => [
    [right + by, y],
    [x, bottom + by],
    [left - by, y],
    [x, top - by],
  ];
  const far = beyond(THINNEST_SHADING);
  const isSeam = (near: Point, side: number): boolean => {
    const strip = boxAroundBoth(around(near, THINNEST_SHADING / 2), around(far[side] ?? near, 0));
    return (
      colourAt(near) === PAPER &&
      colourAt(far[side] ?? near) !== PAPER &&
      !lines.some((line) => meets(line, strip))
    );
  };
  return (
    beyond(TOUCHING).some(isSeam) &&
    !areas.some((other) => other.colour !== area.colour && encloses(other, area, TOUCHING))
  );
}

function sidesOf({ left, top, right, bottom }: Box): Box[] {
  const outer = { left: left - 1, top: top - 1, right: right + 1, bottom: bottom + 1 };
  return [
    { ...outer, right: left },
    { ...outer, left: right },
    { ...outer, bottom: top },
    { ...outer, top: bottom },
  ];
}

/** Word paints a margin just as it paints a rule, so each has come as both. */
function withoutMargins(rules: readonly Rule[], margins: readonly Rule[]): readonly Rule[] {
  const sorted = margins.toSorted((a, b) => a.at - b.at);
  const isMargin = ({ at, from, to }: Rule): boolean =>
    sorted
      .slice(countBelow(sorted, at - SAME_PLACE, position), countBelow(sorted, at + SAME_PLACE, position))
      .some((margin) => Math.abs(margin.from - from) < SAME_PLACE && Math.abs(margin.to - to) < SAME_PLACE);
  return margins.length === 0 ? rules : rules.filter((rule) => !isMargin(rule));
}

/** The rules that a person sees: none that melts into shading, and white lines where they part shading. */
export function visibleRules(marks: Marks, shading: Shading): Rules {
  const margins = [...shading.margins];
  const horizontal = joinedRules(withoutMargins(marks.horizontal, margins.map(levelRule)));
  const vertical = joinedRules(withoutMargins(marks.vertical, margins.map(uprightRule)));
  if (shading.areas.length === 0) return { horizontal, vertical };
  const inked = [...horizontal.map(levelBox), ...vertical.map(uprightBox)];
  const painted = marks.fills.filter(
    (fill) => isThin(fill) && colourOf(fill) === PAPER && !shading.margins.has(fill),
  );
  const lines = [...inked, ...painted];
  const white = [
    ...painted,
    ...shading.areas.filter((area) => hasSeam(area, shading, lines)).flatMap(sidesOf),
  ];
  const isSeen = (line: Box, thickness: number): boolean =>
    shading.areas.some((area) => meets(area, line, thickness / 2 + TOUCHING)) &&
    !inked.some((ink) => encloses(ink, line, THINNEST_SHADING));
  if (white.length === 0) return { horizontal, vertical };
  const whiteLines = (ruleOf: (box: Box) => Rule, boxOf: (rule: Rule) => Box): Rule[] =>
    joinedRules(white.map(ruleOf).filter((rule) => lengthOf(rule) > rule.thickness / 2)).filter((rule) =>
      isSeen(boxOf(rule), rule.thickness),
    );
  return {
    horizontal: joinedRules([...horizontal, ...whiteLines(levelRule, levelBox)]),
    vertical: joinedRules([...vertical, ...whiteLines(uprightRule, uprightBox)]),
  };
}
