import { middleOf } from './geometry.ts';
import type { Rule, Word } from './geometry.ts';
import { LOST } from './unicode.ts';

const isAlong = (word: Word, bar: Rule): boolean => middleOf(word) > bar.from && middleOf(word) < bar.to;
/** How far a word's baseline lies above a bar, as a share of the font size. */
const heightOver = (word: Word, bar: Rule): number => (bar.at - word.baseline) / word.size;
const isBetween = (value: number, least: number, most: number): boolean => value > least && value <= most;
const overhangs = (word: Word, bar: Rule): boolean =>
  Math.max(bar.from - word.left, word.right - bar.to) > 0.4 * word.size;

function markBar(words: readonly Word[], bar: Rule, inCell: boolean): void {
  const near = words.filter(
    (word) => word.left < bar.to && word.right > bar.from && isBetween(heightOver(word, bar), -1.1, 0.75),
  );
  const underlined = near
    .filter((word) => isAlong(word, bar) && heightOver(word, bar) > -0.05)
    .sort((a, b) => a.left - b.left);
  const struck = near.filter((word) => isAlong(word, bar) && isBetween(heightOver(word, bar), -0.45, -0.15));
  const [first, last] = [underlined[0], underlined.at(-1)];
  if (inCell && first && last && struck.length === 0 && !underlined.some((word) => overhangs(word, bar))) {
    first.text = `<u>${first.text}`;
    last.text += '</u>';
    return;
  }
  // Underlined in part, struck out or overlined: the text does not mean what it says.
  const isAsLong = struck.reduce((sum, { left, right }) => sum + right - left, 0) > 0.7 * (bar.to - bar.from);
  for (const word of inCell ? near : isAsLong ? struck : []) word.text = LOST + word.text;
}

/** Writes what the bars outside equations mean. A fraction that is typed as an underlined numerator becomes `<u>78</u>` over `f+60`. */
export function withBars(words: Word[], bars: readonly Rule[], inCell: boolean): Word[] {
  for (const bar of bars) markBar(words, bar, inCell);
  return words;
}
