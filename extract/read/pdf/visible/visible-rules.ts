import type { Rule, Rules } from '../geometry.ts';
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

/** The level and upright bars of a page, less what was painted over afterwards. */
export function visibleRules({ bars, coats }: Canvas): Rules {
  const opaque = coats.filter(
    ({ colour, opacity, darkens, region }) =>
      colour && opacity === 1 && !darkens && region.shapes.length === 0,
  );
  const coatsOver = boxIndex(opaque, ({ region }) => region.box);
  const rules: Rules = { horizontal: [], vertical: [] };
  for (const { box, order } of bars) {
    const { left, top, right, bottom } = box;
    const [width, height] = [right - left, bottom - top];
    const later = coatsOver(box).filter((coat) => coat.order > order && coat.colour !== '#000000');
    // The squares that Word sets where borders meet belong to the rules of both directions.
    if (width > height / 2) {
      let parts = [{ at: top + height / 2, from: left, to: right, thickness: height }];
      for (const { region } of later) {
        if (region.box.top < top - OVERLAP && region.box.bottom > bottom + OVERLAP)
          parts = without(parts, region.box.left, region.box.right);
      }
      for (const part of parts) rules.horizontal.push(part);
    }
    if (height > width / 2) {
      let parts = [{ at: left + width / 2, from: top, to: bottom, thickness: width }];
      for (const { region } of later) {
        if (region.box.left < left - OVERLAP && region.box.right > right + OVERLAP)
          parts = without(parts, region.box.top, region.box.bottom);
      }
      for (const part of parts) rules.vertical.push(part);
    }
  }
  return rules;
}
