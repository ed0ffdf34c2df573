import type { Box, Rule } from '../geometry.ts';
import { clusters, lengthOf, pairsOf, SAME_BORDER, widthOf } from './boxes.ts';
import { WIDEST_BLANK } from './growth.ts';
import { joinedRules } from './lattice.ts';
import { bottomOf, crosses, hasValue, startsCaption, levelOf, linesIn, topOf } from './phrases.ts';
import type { Phrase, PhraseLine } from './phrases.ts';

/** In points. The rules of one table start and end this close to each other, and are at least this long. */
const SAME_END = 8;
const SHORTEST = 60;
/** A rule may be broken between columns, by up to this many points. */
const WIDEST_BREAK = 18;

/** What lies between two level rules of the same length. */
interface Strip extends Box {
  lines: PhraseLine[];
}

const isRow = ({ phrases }: PhraseLine): boolean => phrases.length > 1;

function isPartOfTable(band: Strip, all: readonly PhraseLine[]): boolean {
  const { lines } = band;
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last) return band.bottom - band.top < 14;
  const runsOut = (phrase: Phrase): boolean =>
    [band.left - SAME_END, band.right + SAME_END].some((x) => crosses(phrase, x));
  if (
    all.some((line) => levelOf(line) > band.top && levelOf(line) < band.bottom && line.phrases.some(runsOut))
  )
    return false;
  const isProse = (line: PhraseLine): boolean =>
    line.phrases.some((phrase) => widthOf(phrase) > 0.8 * widthOf(band)) && !hasValue(line);
  if (lines.some(startsCaption) || lines.filter(isProse).length > Math.max(1, lines.length / 5)) return false;
  const blanks = [topOf(first) - band.top, band.bottom - bottomOf(last)];
  return Math.max(...blanks) < (lines.some(isRow) ? 2 : 0.75) * WIDEST_BLANK * first.size;
}

/** A title above the first row may be the table's own. What follows the last row is a note. */
function trimmed(bands: readonly Strip[]): Box[] {
  const hasRow = ({ lines }: Strip): boolean => lines.some(isRow);
  const isSpanningHead = ({ lines, left }: Strip): boolean =>
    lines.length > 0 && lines.every(({ phrases: [first] }) => first.left > left + 4 * first.size);
  const start = bands.findIndex(hasRow);
  const before = bands[start - 1];
  const [first, last] = [before && isSpanningHead(before) ? before : bands[start], bands.findLast(hasRow)];
  return first && last ? [{ left: first.left, right: first.right, top: first.top, bottom: last.bottom }] : [];
}

/** The boxes in which level rules of one length, or edges of shading, have rows of text between them. Widest first. */
export function boxesBetweenRules(rules: readonly Rule[], lines: readonly PhraseLine[]): Box[] {
  const long = joinedRules(rules, WIDEST_BREAK).filter((rule) => lengthOf(rule) > SHORTEST);
  const stacks = clusters(long, ({ from }) => from, SAME_END).flatMap((group) =>
    clusters(group, ({ to }) => to, SAME_END),
  );
  const boxes = stacks.flatMap((stack) => {
    const left = Math.min(...stack.map(({ from }) => from));
    const right = Math.max(...stack.map(({ to }) => to));
    const heights = clusters(stack, ({ at }) => at, SAME_BORDER).flatMap(([rule]) => rule?.at ?? []);
    const runs: Strip[][] = [[]];
    for (const [top, bottom] of pairsOf(heights)) {
      const band = { left, top, right, bottom, lines: linesIn(lines, { left, top, right, bottom }) };
      if (isPartOfTable(band, lines)) runs.at(-1)?.push(band);
      else runs.push([]);
    }
    return runs.flatMap(trimmed);
  });
  return boxes.sort((a, b) => widthOf(b) - widthOf(a));
}
