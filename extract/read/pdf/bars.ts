import type { Rule, Word } from './geometry.ts';
import { LOST } from './unicode.ts';

/** How far the baselines of its numerator and denominator lie from a bar, as shares of the font size. */
const REACH = { above: 0.75, below: 1.5 };
/** The bar of a fraction that stands in a line of text lies this far above that line's baseline. */
const AXIS = 0.3;

const middleOf = (word: Word): number => (word.left + word.right) / 2;
const isAlong = (word: Word, bar: Rule): boolean => middleOf(word) > bar.from && middleOf(word) < bar.to;
const heightOver = (word: Word, bar: Rule): number => (bar.at - word.baseline) / word.size;
const overhangs = (word: Word, bar: Rule): boolean =>
  Math.max(bar.from - word.left, word.right - bar.to) > 0.4 * word.size;
const touches = (word: Word, bar: Rule): boolean =>
  word.left < bar.to &&
  word.right > bar.from &&
  heightOver(word, bar) > -1.1 &&
  heightOver(word, bar) < REACH.above;
const textOf = (words: readonly Word[]): string =>
  words
    .map(({ text }) => text)
    .join(' ')
    .replace(/ ?([-+·/]) ?/g, '$1');

/** The words along a bar whose baselines lie between two heights above it, from left to right. */
function wordsAlong(words: readonly Word[], bar: Rule, lowest: number, highest: number): Word[] {
  return words
    .filter(
      (word) => isAlong(word, bar) && heightOver(word, bar) > lowest && heightOver(word, bar) <= highest,
    )
    .sort((a, b) => a.left - b.left);
}

function replaced(words: readonly Word[], parts: readonly Word[], whole: Word): Word[] {
  return [...words.filter((word) => !parts.includes(word)), whole];
}

function enclose(words: readonly Word[], open: string, close: string): void {
  const [first, last] = [words[0], words.at(-1)];
  if (first) first.text = open + first.text;
  if (last) last.text += close;
}

/** What stands beside the bar, level with it, as in a typeset equation: words, and a `/` for another fraction. */
function besideBar(bar: Rule, words: readonly Word[], bars: readonly Rule[], size: number): string[] {
  const isBeside = (from: number, to: number): boolean => Math.max(from - bar.to, bar.from - to) < 2 * size;
  const level = words.filter((word) => {
    const depth = -heightOver(word, bar);
    return !isAlong(word, bar) && depth > 0.1 && depth < 0.55 && isBeside(word.left, word.right);
  });
  const fractions = bars.filter(
    (other) => other !== bar && Math.abs(other.at - bar.at) < 0.1 && isBeside(other.from, other.to),
  );
  return [...level.sort((a, b) => a.left - b.left).map(({ text }) => text), ...fractions.map(() => '/')];
}

function withBar(words: Word[], bar: Rule, bars: readonly Rule[], inCell: boolean): Word[] {
  const above = wordsAlong(words, bar, -0.05, REACH.above);
  const below = wordsAlong(words, bar, -REACH.below, -0.55);
  const [numerator, denominator] = [above[0], below[0]];
  const root = words.find(
    (word) =>
      word.text.endsWith('√') &&
      Math.abs(word.right - bar.from) < 0.3 * word.size &&
      Math.abs(heightOver(word, bar) + 1) < 1,
  );
  if (root && denominator) {
    const radicand = below.some((word) => overhangs(word, bar)) ? LOST : textOf(below);
    return replaced(words, [root, ...below], {
      ...denominator,
      text: `${root.text}(${radicand})`,
      left: root.left,
      right: bar.to,
    });
  }
  const beside = numerator && denominator ? besideBar(bar, words, bars, numerator.size) : [];
  if (numerator && beside.length > 0) {
    const followsLimit = beside.at(-1)?.endsWith(':');
    const text = followsLimit
      ? `<u>${textOf(above)}</u> ${textOf(below)}`
      : `(${textOf(above)})/(${textOf(below)})`;
    const baseline = bar.at + AXIS * numerator.size;
    return replaced(words, [...above, ...below], {
      ...numerator,
      text,
      left: bar.from,
      right: bar.to,
      baseline,
    });
  }
  if (!inCell) return words;
  if (numerator && !above.some((word) => overhangs(word, bar))) enclose(above, '<u>', '</u>');
  // Underlined in part, struck out, or under a sign that is only drawn: the text does not mean what it says.
  else
    enclose(
      words.filter((word) => touches(word, bar)),
      LOST,
      '',
    );
  return words;
}

/**
 * Writes what the bars among some words mean. A fraction on its own becomes `<u>78</u>` over `f+60`, as in
 * converted texts; one in a line of other terms becomes `(78)/(f+60)`.
 */
export function withBars(words: Word[], bars: readonly Rule[], inCell: boolean): Word[] {
  const innermostFirst = bars.toSorted((a, b) => a.to - a.from - (b.to - b.from));
  return innermostFirst.reduce((result, bar) => withBar(result, bar, bars, inCell), words);
}
