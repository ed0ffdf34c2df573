import type { Box } from '../geometry.ts';
import { clusters, pairsOf, SAME_BORDER, sortedSet } from './boxes.ts';
import { enclosedCells } from './enclosed-cells.ts';
import type { Outline } from './enclosed-cells.ts';
import { guttersOf } from './gutters.ts';
import type { Gutter } from './gutters.ts';
import { compares, linesIn } from './phrases.ts';
import type { PhraseLine } from './phrases.ts';

/**
 * The borders of a title row need not continue those of the columns below it. A border that splits a column
 * in few rows only would add an empty column to all others, so it is left out.
 */
function drawnEdges(cells: readonly Box[]): number[] {
  const edges = sortedSet(cells.flatMap(({ left, right }) => [left, right]));
  const last = edges.at(-1);
  const uses = (edge = NaN): number => cells.filter(({ left }) => left === edge).length;
  for (let column = 0; column < edges.length - 1; column++) {
    const [start = 0, end = 0] = edges.slice(column);
    if (cells.some(({ left, right }) => left === start && right === end)) continue;
    const dropsEnd = column === 0 || (end !== last && uses(end) < uses(start));
    if (dropsEnd && end === last) break;
    edges.splice(dropsEnd ? column + 1 : column, 1);
    column = Math.max(-1, column - 2);
  }
  return edges;
}

/** Inside a ruled column, white also comes of justified text, of limits before formulas, and of a cell's two values. */
function partsRuledColumn({ parted, crossings }: Gutter): boolean {
  const clear = parted.filter(([a, b]) => b.left - a.right > 0.8 * a.size || (a.isFigure && b.isFigure));
  const isProse =
    parted.filter(([a, b]) => /[a-z,]$/.test(a.text) && /^[a-z]/.test(b.text)).length > parted.length / 2;
  const hasLimits = parted.some(([a]) => compares(a) && a.text.endsWith(':'));
  const partsFormula = parted.some(
    ([a, b]) => /[=+·×({]$/.test(a.text) || /^(?:[=·×)}]|\+(?!\d))/.test(b.text),
  );
  const hasHeads = parted.some(([a, b]) => !a.isFigure || !b.isFigure);
  return (
    clear.length >= 3 && clear.length >= 3 * crossings && hasHeads && !isProse && !hasLimits && !partsFormula
  );
}

/** A level rule may start between two texts, of which the first then spans the rows that the rule parts. */
function edgesAtRuleStarts(
  outline: Outline,
  lines: readonly PhraseLine[],
  edges: readonly number[],
): number[] {
  const starts = outline.horizontal.filter(({ at, from, to }) => {
    if (edges.some((edge) => Math.abs(edge - from) < 3 * SAME_BORDER)) return false;
    const column = {
      ...outline,
      left: edges.findLast((edge) => edge < from) ?? from,
      right: edges.find((edge) => edge > from) ?? from,
    };
    // The bar of a fraction ends inside its cell.
    if (to < column.right - SAME_BORDER) return false;
    const near = linesIn(lines, { ...column, top: at - 12, bottom: at + 12 });
    return (
      near.length > 1 &&
      near.every(({ phrases }) => pairsOf(phrases).some(([a, b]) => a.right < from && b.left > from))
    );
  });
  return clusters(starts, ({ from }) => from, 3 * SAME_BORDER).flatMap(([rule]) => rule?.from ?? []);
}

/** The drawn edges of a table's columns, and those that only the white between its text shows. */
export function edgesOf(box: Outline, lines: readonly PhraseLine[], enclosed = enclosedCells(box)): number[] {
  const drawn = drawnEdges(enclosed);
  if (drawn.length === 2) return sortedSet([...drawn, ...guttersOf(lines).map(({ at }) => at)]);
  const rows = lines.filter(({ phrases }) => phrases.length > 1);
  const gutters = pairsOf(drawn).flatMap(([left, right]) => {
    const own = linesIn(rows, { ...box, left, right });
    return own.some(({ phrases }) => phrases.length > 1) ? guttersOf(own).filter(partsRuledColumn) : [];
  });
  const edges = sortedSet([...drawn, ...gutters.map(({ at }) => at)]);
  return sortedSet([...edges, ...edgesAtRuleStarts(box, lines, edges)]);
}
