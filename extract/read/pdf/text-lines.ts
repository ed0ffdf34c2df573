import { withBars } from './bars.ts';
import { withEquations } from './equations/with-equations.ts';
import type { Rule, Word } from './geometry.ts';
import { withScripts } from './scripts.ts';
import { LOST } from './unicode.ts';

export interface TextLine {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
  words: Word[];
}

/** Words whose baselines differ by less than this share of the font size stand in one line. */
const SAME_LINE = 0.45;

function lineOf(words: Word[]): TextLine {
  words.sort((a, b) => a.left - b.left);
  const main = words.reduce((longest, word) => (word.text.length > longest.text.length ? word : longest));
  return {
    text: words.map(({ text }) => text).join(' '),
    left: words[0]?.left ?? main.left,
    right: words.at(-1)?.right ?? main.right,
    baseline: main.baseline,
    size: main.size,
    words,
  };
}

/** Words of one direction, as lines from top to bottom. */
export function linesOf(words: readonly Word[]): TextLine[] {
  // Most cells hold one word, and a sort has a high fixed cost.
  if (words.length === 1) return [lineOf([...words])];
  const lines: Word[][] = [];
  for (const word of words.toSorted((a, b) => a.baseline - b.baseline)) {
    const line = lines.at(-1);
    const first = line?.[0];
    if (first && word.baseline - first.baseline < SAME_LINE * Math.max(word.size, first.size))
      line.push(word);
    else lines.push([word]);
  }
  return lines.map(lineOf);
}

/** Text that runs up or down the page, or stands on its head. */
export function turnedLines(pieces: readonly Word[]): TextLine[] {
  const turned = pieces.filter(({ turn }) => turn !== 0);
  if (turned.length === 0) return [];
  return [1, 2, 3].flatMap((turn) => linesOf(withScripts(turned.filter((piece) => piece.turn === turn))));
}

/** Upright text as words with their scripts. An equation is one word. */
export function uprightWords(
  printed: readonly Word[],
  printedBars: readonly Rule[],
  inCell: boolean,
): Word[] {
  const upright = printed.filter(({ turn }) => turn === 0);
  const { equations, pieces, bars } = withEquations(upright, printedBars, inCell);
  const marked = pieces.map((piece) =>
    inCell && piece.doubt ? { ...piece, text: LOST + piece.text } : piece,
  );
  return [...withBars(withScripts(marked, inCell ? bars : []), bars, inCell), ...equations];
}
