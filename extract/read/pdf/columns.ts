import type { Word } from './geometry.ts';
import { linesOf } from './text-lines.ts';
import type { TextLine } from './text-lines.ts';

/** Lines that are read from top to bottom. `right` is where they wrap, if that is not the page's margin. */
export interface Column {
  lines: TextLine[];
  right?: number;
}

/** In font sizes. Between few lines a gap must be wider, as justified text has wide spaces. */
const GUTTER = { betweenManyLines: 1.2, betweenFewLines: 2.5, betweenStaggeredLines: 0.4 };
/** In font sizes. What is narrower is a bullet, a clause's number or a caption's. */
const NARROWEST_COLUMN = 8;
/** Baselines further apart than this many font sizes belong to different paragraphs. */
export const LINE_PITCH = 1.6;

const wordsOf = (lines: readonly TextLine[]): Word[] => lines.flatMap(({ words }) => words);
const isLabel = (line: TextLine | undefined): boolean => line?.text.endsWith(':') ?? false;

/** The first strip of white that runs down through all the lines. */
function gutterOf(lines: readonly TextLine[]): { from: number; to: number } | null {
  const words = wordsOf(lines).sort((a, b) => a.left - b.left);
  const [first] = words;
  if (!first) return null;
  const least = lines.length > 3 ? GUTTER.betweenManyLines : GUTTER.betweenFewLines;
  let from = first.right;
  for (const word of words) {
    const isWideEnough = from - first.left > NARROWEST_COLUMN * first.size;
    const gap = (word.left - from) / word.size;
    const isGutter =
      gap > least ||
      (gap > GUTTER.betweenStaggeredLines &&
        lines.every(({ left, right }) => right < word.left || left >= word.left));
    if (isWideEnough && isGutter) return { from, to: word.left };
    from = Math.max(from, word.right);
  }
  return null;
}

function sidesOf(lines: readonly TextLine[], x: number): [TextLine[], TextLine[]] {
  const words = wordsOf(lines);
  return [linesOf(words.filter(({ left }) => left < x)), linesOf(words.filter(({ left }) => left >= x))];
}

/** On a cover, each label ends in a colon and has its value beside it; both may run over several lines. */
function fieldsOf(labels: readonly TextLine[], values: readonly TextLine[]): Column[] {
  const starts = labels.filter((_, index) => index === 0 || isLabel(labels[index - 1]));
  return starts.map((start, index) => {
    const top = index === 0 ? -Infinity : start.baseline - start.size / 2;
    const end = (starts[index + 1]?.baseline ?? Infinity) - start.size / 2;
    const own = (line: TextLine): boolean => line.baseline >= top && line.baseline < end;
    const text = [labels, values]
      .map((side) =>
        side
          .filter(own)
          .map((line) => line.text)
          .join(' ')
          .replace(/(?<=\d-) (?=\d)/g, ''),
      )
      .join(' ');
    return { lines: [{ ...start, text: text.trim() }] };
  });
}

function split(lines: TextLine[], right?: number): Column[] {
  const gutter = gutterOf(lines);
  const isNumbered = (x: number): boolean =>
    wordsOf(lines).every(({ left, text }) => left < x || /^\(\S+\)$/.test(text));
  // The numbers of equations are no column.
  if (!gutter || isNumbered(gutter.to)) return [{ lines, right }];
  const [west, east] = sidesOf(lines, gutter.to);
  if (
    isLabel(west.at(-1)) &&
    !wordsOf(lines).some(({ display }) => display) &&
    !isTwoColumnProse(lines, gutter)
  )
    return fieldsOf(west, east);
  return [{ lines: west, right: gutter.from }, ...split(east, right)];
}

/** Running text fills the left column up to a narrow gutter, in many lines. */
function isTwoColumnProse(lines: readonly TextLine[], gutter: { from: number; to: number }): boolean {
  const [west] = sidesOf(lines, gutter.to);
  const full = west.filter((line) => gutter.to - line.right < 8 * line.size && line.words.length > 5);
  return full.length > 2;
}

function bandsOf(lines: readonly TextLine[]): TextLine[][] {
  const bands: TextLine[][] = [];
  lines.forEach((line, index) => {
    const pitch = line.baseline - (lines[index - 1]?.baseline ?? -Infinity);
    if (pitch > LINE_PITCH * line.size) bands.push([line]);
    else bands.at(-1)?.push(line);
  });
  return bands;
}

/** Puts text that stands side by side in reading order: two columns of prose, captions of figures, fields. */
export function columnsOf(lines: readonly TextLine[]): Column[] {
  const stretches: TextLine[][] = [];
  let proseGutter: number | null = null;
  for (const band of bandsOf(lines)) {
    const x: number | null = proseGutter;
    // Both columns may end a paragraph at the same height, and still go on below it.
    if (x !== null && wordsOf(band).every(({ left, right }) => right < x || left > x)) {
      stretches.at(-1)?.push(...band);
      continue;
    }
    stretches.push(band);
    const gutter = gutterOf(band);
    proseGutter = gutter && isTwoColumnProse(band, gutter) ? (gutter.from + gutter.to) / 2 : null;
  }
  return stretches.flatMap((stretch) => split(stretch));
}
