import type { Letter, Rule, Word } from '../geometry.ts';
import { boxIndex } from '../visible/canvas.ts';
import { wordOf } from '../words.ts';
import { findEquations } from './find-equations.ts';
import { boxOfBar } from './fractions.ts';

/** In points: how far above and below its bars, brackets and relations an equation may reach. */
const REACH = 36;
/** More bars than this among the text are a drawing or a table without uprights. */
const MOST_BARS = 300;

const isStretched = ({ ink, text, size, left, right }: Letter): boolean =>
  ink !== undefined &&
  (text === '√' ||
    ink.bottom - ink.top > 1.15 * size ||
    (ink.bottom - ink.top > 3.6 * (right - left) + 3 && text !== '|'));

/** Takes the equations out of some words. Most text has none, and is not looked at letter by letter. */
export function withEquations(
  pieces: Word[],
  bars: readonly Rule[],
  inCell: boolean,
): { equations: Word[]; pieces: Word[]; bars: readonly Rule[] } {
  const heights: number[] = [];
  for (const { text, letters = [], baseline, size } of pieces) {
    if (!inCell && /[=≤≥]/.test(text)) heights.push(baseline);
    if (!/[([{√]/.test(text)) continue;
    for (const letter of letters)
      if (letter.ink && (isStretched(letter) || letter.isMath || size > 14))
        heights.push(letter.ink.top, baseline, letter.ink.bottom);
  }
  if (heights.length + bars.length === 0) return { equations: [], pieces, bars };
  const piecesOver = boxIndex(pieces, ({ left, right, baseline, size }) => ({
    left,
    right,
    top: baseline - size,
    bottom: baseline,
  }));
  const amongText = bars.filter(
    (bar) =>
      piecesOver({ ...boxOfBar(bar), top: bar.at, bottom: bar.at + 14 }).length > 0 ||
      piecesOver({ ...boxOfBar(bar), top: bar.at - 4 }).length > 0,
  );
  const near = amongText.length > MOST_BARS ? [] : amongText;
  heights.push(...near.map(({ at }) => at));
  const letters = pieces
    .filter(({ baseline }) => heights.some((height) => Math.abs(height - baseline) < REACH))
    .flatMap((piece) => piece.letters ?? []);
  const { equations, otherBars } = findEquations(letters, near, inCell);
  if (equations.length === 0) return { equations, pieces, bars };
  const taken = new Set(equations.flatMap((equation) => equation.letters));
  const rest = pieces.flatMap((piece) => {
    if (!piece.letters?.some((letter) => taken.has(letter))) return piece;
    return piece.letters.filter((letter) => !taken.has(letter)).map((letter) => wordOf([letter]));
  });
  return { equations, pieces: rest, bars: otherBars };
}
