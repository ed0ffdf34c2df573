import type { Box, Rule } from '../geometry.ts';

/** Rules this close, in points, are one border: a double line, or the edges of two cells with a space between them. */
export const SAME_BORDER = 2.8;

export const widthOf = (box: Pick<Box, 'left' | 'right'>): number => box.right - box.left;
export const heightOf = (box: Box): number => box.bottom - box.top;
export const lengthOf = (rule: Rule): number => rule.to - rule.from;

export const sortedSet = (values: readonly number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

/** Each item with the one that follows it. */
export const pairsOf = <T>(items: readonly T[]): [T, T][] =>
  items.slice(1).map((item, index) => [items[index] as T, item]);

/** Sorts items into groups whose values lie within a span. */
export function clusters<T>(items: readonly T[], key: (item: T) => number, span: number): T[][] {
  const groups: T[][] = [];
  let start = -Infinity;
  for (const item of items.toSorted((a, b) => key(a) - key(b))) {
    if (key(item) - start <= span) groups.at(-1)?.push(item);
    else {
      start = key(item);
      groups.push([item]);
    }
  }
  return groups;
}

export const encloses = (outer: Box, inner: Box, slack = 0): boolean =>
  inner.left >= outer.left - slack &&
  inner.right <= outer.right + slack &&
  inner.top >= outer.top - slack &&
  inner.bottom <= outer.bottom + slack;

/** Whether two boxes come within a distance of each other, or with a negative one overlap by that much. */
export const meets = (a: Box, b: Box, slack = 0): boolean =>
  a.left < b.right + slack &&
  b.left < a.right + slack &&
  a.top < b.bottom + slack &&
  b.top < a.bottom + slack;

export const levelBox = ({ at, from, to }: Rule): Box => ({ left: from, right: to, top: at, bottom: at });
export const uprightBox = ({ at, from, to }: Rule): Box => ({ left: at, right: at, top: from, bottom: to });

/** Whether rules on one line cover much of a stretch of it, gaps and all. */
export function runAlong(rules: readonly Rule[], from: number, to: number): boolean {
  const drawn = rules.reduce(
    (sum, rule) => sum + Math.max(0, Math.min(to, rule.to) - Math.max(from, rule.from)),
    0,
  );
  return drawn >= 0.45 * (to - from);
}

export const rulesAt = (rules: readonly Rule[], at: number): Rule[] =>
  rules.filter((rule) => Math.abs(rule.at - at) <= SAME_BORDER);

/** The values that lie between two borders, and on neither. */
export const between = (values: readonly number[], start: number, end: number): number[] =>
  values.filter((value) => value > start + SAME_BORDER && value < end - SAME_BORDER);

/** A box cut into rows at those of the heights, in order, that lie inside it. */
export const cutAt = (box: Box, heights: readonly number[]): Box[] =>
  pairsOf([box.top, ...between(heights, box.top, box.bottom), box.bottom]).map(([top, bottom]) => ({
    ...box,
    top,
    bottom,
  }));
