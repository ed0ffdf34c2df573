import type { Letter, Rule, Word } from '../geometry.ts';
import { wordOf } from '../words.ts';
import { findEquations } from './find-equations.ts';

/** In font sizes: how far above and below its bars, brackets and relations an equation may reach. */
const REACH = 2.6;
/** More bars than this among the text are a drawing or a table without uprights. */
const MOST_BARS = 300;

interface Sorted {
  equations: Word[];
  pieces: Word[];
  bars: readonly Rule[];
}

/** Whether a letter is a root sign, or a bracket that is taller or slimmer than one in prose. */
function isMathSign({ ink, text, size, left, right, isMath }: Letter): boolean {
  const height = ink ? ink.bottom - ink.top : 0;
  return (
    height > 0 &&
    (text === '√' || isMath || size > 14 || height > Math.min(1.15 * size, 3.6 * (right - left) + 3))
  );
}

/** The heights on the page at which there may be an equation. */
function likelyHeights(pieces: readonly Word[], bars: readonly Rule[], inCell: boolean): number[] {
  const heights: number[] = [];
  for (const { text, letters = [], baseline } of pieces) {
    if (!inCell && /[=≤≥]/.test(text)) heights.push(baseline);
    if (!/[([{√]/.test(text)) continue;
    for (const letter of letters) {
      const { top = 0, bottom = -1 } = (isMathSign(letter) && letter.ink) || {};
      for (let height = top; height < bottom + 10 && bottom > top; height += 10) heights.push(height);
    }
  }
  const hasText = ({ at, from, to }: Rule, least: number, most: number): boolean =>
    pieces.some(
      ({ left, right, baseline, size }) =>
        right > from && left < to && baseline - at > least * size && baseline - at < most * size,
    );
  return heights.concat(
    bars.filter((bar) => hasText(bar, -1.2, 0) && hasText(bar, 0.3, 2)).map(({ at }) => at),
  );
}

/** Takes the equations out of some words. Most text has none, and is not looked at letter by letter. */
export function withEquations(pieces: Word[], bars: readonly Rule[], inCell: boolean): Sorted {
  const heights = likelyHeights(pieces, bars.length > MOST_BARS ? [] : bars, inCell);
  if (heights.length === 0) return { equations: [], pieces, bars };
  const isNear = (height: number, size = 12): boolean =>
    heights.some((own) => Math.abs(own - height) < REACH * Math.max(size, 10));
  const letters = pieces
    .filter(({ baseline, size }) => isNear(baseline, size))
    .flatMap((piece) => piece.letters ?? []);
  const near = bars.filter(({ at }) => isNear(at)).slice(0, MOST_BARS);
  const { equations, otherBars } = findEquations(letters, near, inCell);
  if (equations.length === 0) return { equations, pieces, bars };
  const taken = new Set(equations.flatMap((equation) => equation.letters));
  const rest = pieces.flatMap((piece) => {
    if (!piece.letters?.some((letter) => taken.has(letter))) return piece;
    return piece.letters.filter((letter) => !taken.has(letter)).map((letter) => wordOf([letter]));
  });
  return {
    equations,
    pieces: rest,
    bars: bars.filter((bar) => !near.includes(bar) || otherBars.includes(bar)),
  };
}
