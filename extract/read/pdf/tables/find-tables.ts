import { areaOf, contains } from '../geometry.ts';
import type { Box, Marks, Rule, Rules, Word } from '../geometry.ts';
import { boxesOfAlignedText } from './aligned-text.ts';
import { boxesBetweenRules } from './between-rules.ts';
import {
  clusters,
  covers,
  encloses,
  lengthOf,
  levelBox,
  middleOf,
  overlaps,
  rulesAt,
  SAME_BORDER,
  uprightBox,
  widthOf,
} from './boxes.ts';
import { cellsOf } from './cells.ts';
import { edgesOf } from './column-edges.ts';
import { outlineOf } from './enclosed-cells.ts';
import type { Outline } from './enclosed-cells.ts';
import { filledCells, isTable } from './filled-cells.ts';
import type { FoundTable } from './filled-cells.ts';
import { grown } from './growth.ts';
import { joined, latticesOf, withCornersClosed } from './lattice.ts';
import { hasValue, huggedBy, linesIn, phraseLines, placeOf } from './phrases.ts';
import type { PhraseLine } from './phrases.ts';
import { withTightColumnsParted } from './tight-columns.ts';
import { DOTS } from './typed-marks.ts';
import { shadingEdges } from './visible-rules.ts';

/** What no table has taken yet. */
interface Search extends Rules {
  marks: Marks;
  words: Word[];
  lines: PhraseLine[];
  /** Underlines and the bars of fractions. */
  bars: Set<Rule>;
  tables: FoundTable[];
}

const isInside = (box: Box, rule: Box): boolean => encloses(box, rule, 3 * SAME_BORDER);

/** Reads the table in an outline, if it is one, and takes its marks out of the search. */
function take(search: Search, outline: Outline): boolean {
  const lines = withTightColumnsParted(linesIn(search.lines, outline));
  const { cells, edges } = cellsOf(outline, lines);
  const own = search.horizontal.filter((rule) => isInside(outline, levelBox(rule)));
  const bars = own.filter((rule) => !outline.horizontal.includes(rule));
  const table = { outline, edges, cells: filledCells(cells, search.words, bars) };
  if (!isTable(table, search.marks.sketches)) return false;
  const taken = new Set(table.cells.flatMap(({ words }) => words));
  // A leader's dots may be printed one by one, and run on into the next column.
  const isLeader = (word: Word): boolean =>
    word.turn === 0 &&
    DOTS.test(word.text) &&
    !linesIn(lines, {
      ...outline,
      top: word.baseline - word.size,
      bottom: word.baseline + word.size / 2,
    }).some(({ phrases }) =>
      phrases.some(({ left, right }) => middleOf(word) > left && middleOf(word) < right),
    );
  for (const cell of table.cells) cell.words = cell.words.filter((word) => !isLeader(word));
  search.tables.push(table);
  search.words = search.words.filter((word) => !taken.has(word));
  search.horizontal = search.horizontal.filter((rule) => !own.includes(rule));
  search.lines = search.lines.flatMap((line) => {
    const [first, ...rest] = line.phrases.filter((phrase) => !contains(outline, placeOf(phrase)));
    return first ? [{ ...line, phrases: [first, ...rest] }] : [];
  });
  return true;
}

/** Shading parts rows where it changes across the whole table and no rule runs. */
function edgesIn(box: Box, drawn: readonly Rule[], shaded: readonly Rule[]): Rule[] {
  const isRuled = ({ at }: Rule): boolean =>
    covers(
      drawn.filter((rule) => Math.abs(rule.at - at) < 2 * SAME_BORDER),
      box.left,
      box.right,
    );
  return shaded.filter(
    (edge) => lengthOf(edge) > 0.9 * widthOf(box) && isInside(box, levelBox(edge)) && !isRuled(edge),
  );
}

/** A box with the rules in it. Its shorter level rules count if they are no part of a cell's text. */
function outlineIn(box: Box, { horizontal, vertical, bars }: Search, shaded: readonly Rule[] = []): Outline {
  const drawn = horizontal.filter((rule) => !bars.has(rule));
  const level = [...drawn, ...edgesIn(box, drawn, shaded)];
  return {
    ...box,
    horizontal: level.filter(
      (rule) => isInside(box, levelBox(rule)) && rule.at > box.top - 1 && rule.at < box.bottom + 1,
    ),
    vertical: vertical.filter((rule) => isInside(box, uprightBox(rule)) && lengthOf(rule) > 8),
  };
}

/** A box with the rows and the head that stand beyond its rules. */
function grownBox(outline: Outline, { lines, tables }: Search, others: readonly Box[] = []): Box {
  const own = linesIn(lines, outline);
  const edges = edgesOf(outline, own);
  const few = edges.length < 3 && own.length > 0;
  const columns = few
    ? [
        outline.left,
        ...(own
          .at(-1)
          ?.phrases.slice(1)
          .map(({ left }) => left - 2) ?? []),
        outline.right,
      ]
    : edges;
  const hasLastRule = rulesAt(outline.horizontal, outline.bottom).some(({ thickness }) => thickness > 0);
  const box = grown(
    outline,
    columns,
    lines,
    hasLastRule && (own.filter(hasValue).length > 1 || own.length > 6),
  );
  const clashes = (part: Box): boolean =>
    [...others, ...tables.map((table) => table.outline)].some(
      (other) => overlaps(other, part, -SAME_BORDER) && !overlaps(other, outline, -SAME_BORDER),
    );
  const top = clashes({ ...box, bottom: outline.top }) ? outline.top : box.top;
  return {
    left: box.left,
    right: box.right,
    top,
    bottom: clashes({ ...box, top: outline.bottom }) ? outline.bottom : box.bottom,
  };
}

function takeRuled(
  search: Search,
  lattices: readonly Outline[],
  loose: readonly Rule[],
  shaded: readonly Rule[],
): void {
  const between = boxesBetweenRules(
    [...search.horizontal.filter((rule) => !search.bars.has(rule)), ...shaded],
    search.lines,
  );
  for (const lattice of lattices) {
    if (search.tables.some(({ outline }) => encloses(outline, lattice, SAME_BORDER))) continue;
    if (linesIn(search.lines, lattice).length === 0) continue;
    const inner = lattice.vertical.filter(
      ({ at }) => at > lattice.left + 2 * SAME_BORDER && at < lattice.right - 2 * SAME_BORDER,
    );
    if (inner.length === 0) continue;
    // Level rules may go on below the uprights, to the end of the body or to a boxed total.
    const longer = between.find(
      (box) => encloses(box, lattice, 2 * SAME_BORDER) && widthOf(box) < widthOf(lattice) + 6 * SAME_BORDER,
    );
    const beyond =
      longer &&
      linesIn(search.lines, { ...longer, top: lattice.bottom }).filter(
        (line) => !lattices.some((other) => linesIn([line], other).length > 0),
      );
    const start =
      longer &&
      beyond &&
      beyond.filter(({ phrases }) => phrases.some(({ left }) => inner.some(({ at }) => left > at))).length >
        beyond.length / 2
        ? { ...lattice, bottom: longer.bottom }
        : lattice;
    const box = grownBox(start, search, lattices);
    if (box.top !== lattice.top || box.bottom !== lattice.bottom) {
      if (take(search, outlineIn(box, search, shaded))) continue;
    }
    // Pieces of a broken rule touch no upright, but lie in line with the rest of it.
    const pieces = loose.filter(
      (rule) =>
        !search.bars.has(rule) &&
        isInside(lattice, levelBox(rule)) &&
        (rulesAt(lattice.horizontal, rule.at).length > 0 || lengthOf(rule) > 0.6 * widthOf(lattice)),
    );
    const uprights = search.vertical.filter(
      (rule) =>
        !lattice.vertical.includes(rule) &&
        isInside(lattice, uprightBox(rule)) &&
        rulesAt(lattice.vertical, rule.at).length > 0,
    );
    take(search, {
      ...lattice,
      horizontal: [...lattice.horizontal, ...pieces, ...edgesIn(lattice, lattice.horizontal, shaded)],
      vertical: [...lattice.vertical, ...uprights],
    });
  }
}

/** The tables among upright text, by the firmest evidence first: a lattice of rules, level rules or shading, and alignment. */
export function findTables(marks: Marks): { tables: FoundTable[]; words: Word[]; bars: Rule[] } {
  const { words } = marks;
  const lines = phraseLines(words, marks.vertical);
  const { horizontal, vertical } = withCornersClosed(marks, (rule) => huggedBy(rule, lines).length > 0);
  const { lattices, loose } = latticesOf({ horizontal, vertical });
  const search: Search = { marks, words, lines, horizontal, vertical, bars: new Set(), tables: [] };
  for (const rule of loose) {
    for (const phrase of huggedBy(rule, lines)) {
      search.bars.add(rule);
      phrase.isFigure = false;
    }
  }
  const shaded = shadingEdges(marks);
  takeRuled(
    search,
    lattices.map(outlineOf).sort((a, b) => areaOf(a) - areaOf(b)),
    loose,
    shaded,
  );
  const isFree = (box: Box): boolean =>
    !search.tables.some(({ outline }) => overlaps(outline, box, -SAME_BORDER));
  const unruled = (box: Box): void => {
    const outline = outlineIn(box, search, shaded);
    // A legend, or a box around some prose, has two rules and nothing of a table but its alignment.
    const isBox =
      clusters(
        outline.horizontal.filter((rule) => lengthOf(rule) > widthOf(box) / 2),
        ({ at }) => at,
        SAME_BORDER,
      ).length < 3;
    const isPlain = linesIn(search.lines, box).every((line) => line.phrases.length < 3 && !hasValue(line));
    if (isFree(box) && !(isBox && isPlain))
      take(search, outlineIn(grownBox(outline, search), search, shaded));
  };
  boxesBetweenRules(
    joined([...search.horizontal.filter((rule) => !search.bars.has(rule)), ...shaded]),
    search.lines,
  ).forEach(unruled);
  for (const box of boxesOfAlignedText(search.lines))
    if (isFree(box)) take(search, outlineIn(box, search, shaded));
  return {
    tables: search.tables,
    words: search.words,
    bars: loose.filter((rule) => search.horizontal.includes(rule)),
  };
}
