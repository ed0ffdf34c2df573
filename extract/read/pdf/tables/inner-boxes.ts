import type { Rule, Rules } from '../geometry.ts';
import { lengthOf } from './boxes.ts';
import { meeting, WIDEST_GAP } from './lattice.ts';

/** In points. */
const CORNER = 1.2;
const HIGHEST_BOX = 30;

const areClose = (a: number, b: number): boolean => Math.abs(a - b) < CORNER;
const runsPast = (long: Rule, short: Rule): boolean =>
  long.from < short.from - CORNER && long.to > short.to + CORNER;
const standsBeside = (other: Rule, side: Rule): boolean =>
  other !== side &&
  Math.abs(other.at - side.at) < WIDEST_GAP + CORNER &&
  other.from < side.to &&
  other.to > side.from;

/** The two uprights of a small box that hangs from a level rule and lies close inside a cell. */
function sidesUnder(top: Rule, { horizontal, vertical }: Rules): Rule[] {
  const sides = meeting(top, vertical, CORNER).filter(
    (side) => areClose(side.from, top.at) && lengthOf(side) < HIGHEST_BOX,
  );
  const [left, right] = sides;
  if (!left || !right || !areClose(left.at, top.from) || !areClose(right.at, top.to)) return [];
  const bottom = horizontal.find(
    ({ at, from, to }) =>
      areClose(at, left.to) && areClose(at, right.to) && areClose(from, top.from) && areClose(to, top.to),
  );
  if (!bottom) return [];
  const isNearBorder = horizontal.some(
    (rule) =>
      runsPast(rule, top) &&
      rule.at > top.at - WIDEST_GAP - CORNER &&
      rule.at < bottom.at + WIDEST_GAP + CORNER,
  );
  // Cells with space between them are boxes too, but have a neighbour or the frame close on either side.
  const beside = sides.map((side) => vertical.filter((other) => standsBeside(other, side)));
  const standsAlone =
    beside.some((others) => others.length === 0) && beside.flat().every((other) => runsPast(other, left));
  const borders = vertical.filter((other) => runsPast(other, left));
  const isInCell = borders.some(({ at }) => at < left.at) && borders.some(({ at }) => at > right.at);
  return isNearBorder && standsAlone && isInCell ? sides : [];
}

/** A box drawn around a word parts no columns, however close it comes to the borders of its cell. */
export function withoutInnerBoxes({ horizontal, vertical }: Rules): Rules {
  const rules = { horizontal, vertical: vertical.toSorted((a, b) => a.at - b.at) };
  const sides = new Set(horizontal.flatMap((top) => sidesUnder(top, rules)));
  return { horizontal, vertical: vertical.filter((rule) => !sides.has(rule)) };
}
