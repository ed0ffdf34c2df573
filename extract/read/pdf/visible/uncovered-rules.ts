import type { Box, Rule, Rules } from '../geometry.ts';
import { boxIndex } from './canvas.ts';
import type { Canvas } from './canvas.ts';

/** In points. Shading that ends on a rule leaves it standing. */
const OVERLAP = 0.05;

function without(rules: Rule[], from: number, to: number): Rule[] {
  return rules.flatMap((rule) =>
    [
      { ...rule, to: Math.min(rule.to, from) },
      { ...rule, from: Math.max(rule.from, to) },
    ].filter((part) => part.to - part.from > 1),
  );
}

const transposed = ({ left, top, right, bottom }: Box): Box => ({
  left: top,
  top: left,
  right: bottom,
  bottom: right,
});

/** What shows of a bar as a level rule. The squares that Word sets where borders meet belong to both directions. */
function levelParts({ left, top, right, bottom }: Box, covers: readonly Box[]): Rule[] {
  const thickness = bottom - top;
  if (right - left <= thickness / 2) return [];
  return covers
    .filter((cover) => cover.top < top - OVERLAP && cover.bottom > bottom + OVERLAP)
    .reduce(
      (parts, cover) => without(parts, cover.left, cover.right),
      [{ at: top + thickness / 2, from: left, to: right, thickness }],
    );
}

/** The level and upright bars of a page, less what was painted over afterwards. */
export function uncoveredRules({ bars, coats }: Canvas): Rules {
  const opaque = coats.filter(
    ({ colour, opacity, darkens, region }) =>
      colour && opacity === 1 && !darkens && region.shapes.length === 0,
  );
  const coatsOver = boxIndex(opaque, ({ region }) => region.box);
  const rules: Rules = { horizontal: [], vertical: [] };
  for (const { box, order } of bars) {
    const covers = coatsOver(box)
      .filter((coat) => coat.order > order && coat.colour !== '#000000')
      .map(({ region }) => region.box);
    for (const part of levelParts(box, covers)) rules.horizontal.push(part);
    for (const part of levelParts(transposed(box), covers.map(transposed))) rules.vertical.push(part);
  }
  return rules;
}
