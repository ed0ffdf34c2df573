import { withSigns } from './equations/signs.ts';
import { boxesOfRules } from './equations/strokes.ts';
import { overlaps } from './geometry.ts';
import type { Marks, Unread } from './geometry.ts';
import { bodyOf } from './glyphs.ts';
import type { PrintedLetter } from './glyphs.ts';
import { canvasOf } from './visible/operators.ts';
import type { PageOperators } from './visible/operators.ts';
import { withoutOverprints } from './visible/overprints.ts';
import { visibleRuns } from './visible/visible-letters.ts';
import { uncoveredRules } from './visible/uncovered-rules.ts';
import { withoutWatermarks } from './visible/watermarks.ts';
import { wordsOf } from './words.ts';

export interface PageContent extends PageOperators {
  /** Annotations, and damage that PDF.js passed over. */
  unread: Unread[];
  /** No picture of the file has a mask. */
  picturesAreOpaque: boolean;
}

/** What a person sees on a page. */
export function marksOf(content: PageContent): Marks {
  const { bounds } = content;
  const canvas = canvasOf(content);
  const runs = withoutWatermarks(visibleRuns(canvas, bounds, content.picturesAreOpaque));
  const all: PrintedLetter[] = [];
  // Slanted text belongs to no line. It counts as a drawing, so that a cell with nothing else is not taken as empty.
  const slanted = runs.filter(({ isSlanted }) => isSlanted);
  for (const run of runs) if (!run.isSlanted) for (const letter of run.letters) all.push(letter);
  const pictures = canvas.coats.filter(({ isPicture }) => isPicture).map(({ region }) => region.box);
  const rules = uncoveredRules(canvas);
  const strokes = { sketches: canvas.sketches, pictures, rules: boxesOfRules(rules) };
  const turns = [...new Set(runs.map((run) => run.letters[0]?.turn ?? 0))];
  const letters = turns.reduce((own, turn) => withSigns(own, strokes, turn), withoutOverprints(all));
  for (const box of content.unread) {
    for (const letter of letters) if (overlaps(box, bodyOf(letter))) letter.doubt = true;
  }
  const inFailedFonts = runs
    .filter(({ hasFailedFont }) => hasFailedFont)
    .map((run) => ({ ...run.box, cause: 'text in a font that cannot be loaded' }));
  return {
    ...rules,
    words: wordsOf(letters, rules),
    fills: canvas.fills,
    sketches: [...[...canvas.sketches, ...slanted].map(({ box }) => box), ...pictures],
    unread: [...content.unread, ...inFailedFonts],
    bounds,
  };
}
