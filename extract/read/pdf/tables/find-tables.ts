import { areaOf } from '../geometry.ts';
import type { Box, Marks, Rule, Word } from '../geometry.ts';
import { boxesOfAlignedText } from './aligned-text.ts';
import { boxesBetweenRules } from './between-rules.ts';
import {
  clusters,
  encloses,
  lengthOf,
  levelBox,
  rulesAt,
  SAME_BORDER,
  uprightBox,
  widthOf,
} from './boxes.ts';
import { innerUprights, outlineOf } from './enclosed-cells.ts';
import type { Outline } from './enclosed-cells.ts';
import type { FoundTable } from './filled-cells.ts';
import { grown } from './growth.ts';
import { withoutInnerBoxes } from './inner-boxes.ts';
import { latticesOf, withCornersClosed } from './lattice.ts';
import { hasValue, huggedBy, linesIn, phraseLines } from './phrases.ts';
import { isFree, isInside, outlineIn, take, withShadedEdges } from './search.ts';
import type { Search } from './search.ts';
import { edgesOfShading } from './shading.ts';
import type { Shading } from './shading.ts';

const boxesBetween = ({ horizontal, shaded, lines }: Search): Box[] =>
  boxesBetweenRules([...horizontal, ...shaded], lines);

/** Level rules may go on below the uprights, to the end of the body or to a boxed total. */
function withBody(
  lattice: Outline,
  between: readonly Box[],
  lattices: readonly Box[],
  { lines }: Search,
): Outline {
  const longer = between.find(
    (box) => encloses(box, lattice, 2 * SAME_BORDER) && widthOf(box) < widthOf(lattice) + 6 * SAME_BORDER,
  );
  if (!longer) return lattice;
  const below = linesIn(lines, { ...longer, top: lattice.bottom }).filter(
    (line) => !lattices.some((other) => linesIn([line], other).length > 0),
  );
  const firstEdge = Math.min(...innerUprights(lattice).map(({ at }) => at));
  const rows = below.filter(({ phrases }) => phrases.some(({ left }) => left > firstEdge));
  return rows.length > below.length / 2 ? { ...lattice, bottom: longer.bottom } : lattice;
}

/** Pieces of a broken rule touch no other rule, but lie in line with the rest of it. */
function withLoosePieces(lattice: Outline, loose: readonly Rule[], search: Search): Outline {
  const level = loose.filter(
    (rule) =>
      isInside(lattice, levelBox(rule)) &&
      (rulesAt(lattice.horizontal, rule.at).length > 0 || lengthOf(rule) > 0.6 * widthOf(lattice)),
  );
  const upright = search.vertical.filter(
    (rule) =>
      isInside(lattice, uprightBox(rule)) &&
      !lattice.vertical.includes(rule) &&
      rulesAt(lattice.vertical, rule.at).length > 0,
  );
  return withShadedEdges(
    {
      ...lattice,
      horizontal: [...lattice.horizontal, ...level],
      vertical: [...lattice.vertical, ...upright],
    },
    search,
  );
}

/** A head above the uprights ends where they start, even if no rule shows there. */
function withTopOf({ left, top, right }: Box, outline: Outline): Outline {
  if (outline.top === top || rulesAt(outline.horizontal, top).length > 0) return outline;
  return {
    ...outline,
    horizontal: [...outline.horizontal, { at: top, from: left, to: right, thickness: 0 }],
  };
}

function takeRuled(search: Search, lattices: readonly Outline[], loose: readonly Rule[]): void {
  const between = lattices.length > 0 && loose.length + search.shaded.length > 0 ? boxesBetween(search) : [];
  for (const lattice of lattices) {
    const isTaken = search.tables.some(({ outline }) => encloses(outline, lattice, SAME_BORDER));
    if (isTaken || innerUprights(lattice).length === 0 || linesIn(search.lines, lattice).length === 0)
      continue;
    const others = [...lattices, ...search.tables.map(({ outline }) => outline)];
    const box = grown(withBody(lattice, between, lattices, search), search.lines, others);
    const hasGrown = box.top !== lattice.top || box.bottom !== lattice.bottom;
    if (!(hasGrown && take(search, withTopOf(lattice, outlineIn(box, search)))))
      take(search, withLoosePieces(lattice, loose, search));
  }
}

/** A legend, or a box around some prose, has two rules and nothing of a table but its alignment. */
function isMereBox(outline: Outline, { lines }: Search): boolean {
  const across = outline.horizontal.filter((rule) => lengthOf(rule) > widthOf(outline) / 2);
  const isPlain = linesIn(lines, outline).every((line) => line.phrases.length < 3 && !hasValue(line));
  return isPlain && clusters(across, ({ at }) => at, SAME_BORDER).length < 3;
}

function takeUnruled(search: Search): void {
  for (const box of boxesBetween(search)) {
    const outline = outlineIn(box, search);
    if (!isFree(box, search) || isMereBox(outline, search)) continue;
    const others = search.tables.map((table) => table.outline);
    take(search, outlineIn(grown(outline, search.lines, others), search));
  }
  for (const box of boxesOfAlignedText(search.lines))
    if (isFree(box, search)) take(search, outlineIn(box, search));
}

/**
 * The tables among upright text, and the words and bars outside them. The firmest evidence comes first: a lattice of
 * rules, then level rules or shading, then alignment alone.
 */
export function findTables(
  marks: Marks,
  shading: Shading,
): { tables: FoundTable[]; words: Word[]; bars: Rule[] } {
  const { words, sketches } = marks;
  const lines = phraseLines(words, marks.vertical);
  const rules = withCornersClosed(withoutInnerBoxes(marks), (rule) => huggedBy(rule, lines).length > 0);
  const { lattices, loose } = latticesOf(rules);
  const bars = new Set(loose.filter((rule) => huggedBy(rule, lines).length > 0));
  for (const bar of bars) for (const phrase of huggedBy(bar, lines)) phrase.isFigure = false;
  const horizontal = rules.horizontal.filter((rule) => !bars.has(rule));
  const search = {
    ...rules,
    horizontal,
    words,
    lines,
    bars: [...bars],
    shaded: edgesOfShading(shading),
    sketches,
    tables: [],
  };
  const smallestFirst = lattices.map(outlineOf).sort((a, b) => areaOf(a) - areaOf(b));
  takeRuled(
    search,
    smallestFirst,
    loose.filter((rule) => !bars.has(rule)),
  );
  if (search.lines.some(({ phrases }) => phrases.length > 1)) takeUnruled(search);
  const left = new Set([...search.bars, ...search.horizontal]);
  return { tables: search.tables, words: search.words, bars: loose.filter((rule) => left.has(rule)) };
}
