import { middleOf } from '../geometry.ts';
import type { Box } from '../geometry.ts';
import { SAME_BORDER, widthOf } from './boxes.ts';
import { finishesRow, isNote, MOST_LINES_BETWEEN, WIDEST_BLANK } from './growth.ts';
import { guttersOf } from './gutters.ts';
import type { Gutter } from './gutters.ts';
import {
  bottomOf,
  crosses,
  hasValue,
  startsCaption,
  levelOf,
  linesIn,
  textOf,
  topOf,
  widestGapIn,
} from './phrases.ts';
import type { Phrase, PhraseLine } from './phrases.ts';

/** A caption, with its further lines, starts at most this many font sizes above its table. */
const CAPTION_REACH = 7;

function boxOf(lines: readonly PhraseLine[]): Box {
  const phrases = lines.flatMap((line) => line.phrases);
  return {
    left: phrases.reduce((least, { left }) => Math.min(least, left), Infinity) - SAME_BORDER,
    right: phrases.reduce((most, { right }) => Math.max(most, right), -Infinity) + SAME_BORDER,
    top: Math.min(...lines.map(topOf)),
    bottom: Math.max(...lines.map(bottomOf)),
  };
}

function isRow(line: PhraseLine): boolean {
  const { phrases } = line;
  return (
    phrases.length > 1 &&
    !isNote(line) &&
    !startsCaption(line) &&
    (widestGapIn(line) > 1 || phrases.filter(({ isFigure }) => isFigure).length > 2)
  );
}

/** Where a page has prose in one of two columns, what stands beside it is no part of the same rows. */
function byPageColumn(lines: readonly PhraseLine[]): PhraseLine[][] {
  const box = boxOf(lines);
  const middle = middleOf(box);
  const isProse = (phrase: Phrase): boolean =>
    phrase.words.length > 4 && widthOf(phrase) > 0.38 * widthOf(box);
  const isParted = (line: PhraseLine): boolean => !line.phrases.some((phrase) => crosses(phrase, middle));
  const stretches: PhraseLine[][] = [];
  lines.forEach((line, index) => {
    const above = lines[index - 1];
    if (above && isParted(above) === isParted(line)) stretches.at(-1)?.push(line);
    else stretches.push([line]);
  });
  const flows: PhraseLine[][] = [[]];
  for (const stretch of stretches) {
    const sides = [linesIn(stretch, { ...box, right: middle }), linesIn(stretch, { ...box, left: middle })];
    const hasProse = (side: PhraseLine[]): boolean =>
      side.filter(({ phrases }) => phrases.some(isProse)).length > Math.max(3, side.length / 2);
    if (stretch.every(isParted) && sides.some(hasProse)) flows.push(...sides, []);
    else flows.at(-1)?.push(...stretch);
  }
  return flows;
}

/** Stretches of lines that start and end with a row, and that neither prose nor white breaks. */
function runsOf(lines: readonly PhraseLine[]): PhraseLine[][] {
  const runs: PhraseLine[][] = [];
  let waiting: PhraseLine[] | undefined;
  lines.forEach((line, index) => {
    const [above, run = []] = [lines[index - 1], runs.at(-1)];
    if (!above || topOf(line) - bottomOf(above) > WIDEST_BLANK * line.size || startsCaption(line))
      waiting = undefined;
    if (isRow(line)) {
      if (waiting) run.push(...waiting, line);
      else runs.push([line]);
      waiting = [];
    } else if (
      waiting?.length === 0 &&
      above &&
      finishesRow(
        line,
        topOf(line) - bottomOf(above),
        (run.findLast(isRow)?.phrases[1]?.left ?? 0) - line.size,
      )
    )
      run.push(line);
    else if (
      waiting &&
      waiting.length < MOST_LINES_BETWEEN &&
      widthOf(boxOf([line])) < 0.7 * widthOf(boxOf(run))
    )
      waiting.push(line);
    else waiting = undefined;
  });
  return runs;
}

/** A head that spans columns may stand alone on the lines above the first row. */
function withSpanningHeads(
  run: readonly PhraseLine[],
  lines: readonly PhraseLine[],
  firstEdge: number,
): readonly PhraseLine[] {
  const [first] = run;
  const above = first && lines[lines.indexOf(first) - 1];
  if (!above || topOf(first) - bottomOf(above) > above.size || startsCaption(above)) return run;
  const isOverValues =
    above.phrases[0].left > firstEdge && boxOf([above]).right < boxOf(run).right + 2 * above.size;
  return isOverValues ? withSpanningHeads([above, ...run], lines, firstEdge) : run;
}

/** The white of justified prose is ragged, and its lines run through it. */
const isClean = ({ parted, crossings }: Gutter): boolean =>
  crossings < parted.length / 3 &&
  parted.filter(([, after]) =>
    parted.some(
      ([, other]) =>
        other !== after &&
        (Math.abs(other.left - after.left) < 1 || Math.abs(middleOf(other) - middleOf(after)) < 1),
    ),
  ).length >
    0.7 * parted.length;

/** The caption that stands just above some lines, or just below them. */
function captionOf(run: readonly PhraseLine[], lines: readonly PhraseLine[]): PhraseLine | undefined {
  const { top, bottom } = boxOf(run);
  const above = lines.filter(
    (line) => levelOf(line) < top && top - levelOf(line) < CAPTION_REACH * line.size,
  );
  const below = lines.find((line) => levelOf(line) > bottom);
  return (
    above.findLast(startsCaption) ??
    (below && startsCaption(below) && topOf(below) - bottom < WIDEST_BLANK * below.size ? below : undefined)
  );
}

/**
 * The boxes of text that stands in columns with no rule at all. Lists, legends and the labels of drawings do so too, so
 * it takes a table's caption, or a block of figures under a head.
 */
export function boxesOfAlignedText(all: readonly PhraseLine[]): Box[] {
  if (all.filter(isRow).length < 2) return [];
  return byPageColumn(all).flatMap((lines) =>
    runsOf(lines).flatMap((run) => {
      const [gutter, ...others] = run.length > 1 ? guttersOf(run) : [];
      if (!gutter) return [];
      const whole = withSpanningHeads(run, lines, gutter.at);
      const caption = captionOf(whole, lines);
      const values = run.filter(hasValue);
      const isLegend =
        run.filter(
          (line) => /(?:^| )=|:$/.test(line.phrases[0].text) || /^[=:]/.test(line.phrases[1]?.text ?? ''),
        ).length >
        run.length / 2;
      const isCaptioned =
        caption &&
        !/^Fig/i.test(textOf(caption)) &&
        (values.length > 0 ||
          (run.length > 2 &&
            !isLegend &&
            levelOf(caption) < boxOf(run).top &&
            [gutter, ...others].every(isClean)));
      const full = values.filter(
        ({ phrases }) =>
          phrases.length > Math.max(2, 0.6 * others.length) &&
          phrases.slice(1).filter(({ isFigure }) => isFigure).length > 1,
      );
      const isBlockOfFigures = others.length > 0 && full.length >= Math.max(3, run.length / 2) && !isLegend;
      return isCaptioned || isBlockOfFigures ? [boxOf(whole)] : [];
    }),
  );
}
