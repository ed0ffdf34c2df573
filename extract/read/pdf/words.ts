import { turnedBox } from './geometry.ts';
import type { Box, Letter, Rules, Word } from './geometry.ts';
import { WORD_GAP } from './glyphs.ts';
import type { PrintedLetter } from './glyphs.ts';
import { boxIndex } from './visible/canvas.ts';

/** Shares of the font size. */
const LETTER_SPACING = { least: 0.04, widest: 0.5 };
const OVERHANG = 0.3;

const gapBetween = (before: PrintedLetter, letter: PrintedLetter): number =>
  (letter.left - before.right) / letter.size;

const inLine = (before: PrintedLetter, letter: PrintedLetter): boolean =>
  before.turn === letter.turn &&
  Math.abs(before.baseline - letter.baseline) < 0.01 &&
  before.size === letter.size;

function splitWhere(
  letters: readonly PrintedLetter[],
  parts: (before: PrintedLetter, letter: PrintedLetter) => boolean,
): PrintedLetter[][] {
  const groups: PrintedLetter[][] = [];
  let start = 0;
  for (let end = 1; end <= letters.length; end++) {
    if (end < letters.length && !parts(letters[end - 1] as PrintedLetter, letters[end] as PrintedLetter))
      continue;
    groups.push(letters.slice(start, end));
    start = end;
  }
  return groups;
}

/** A phrase goes on by letters that touch, or by a printed space that accounts for the whole gap. */
function endsPhrase(before: PrintedLetter, letter: PrintedLetter): boolean {
  const gap = gapBetween(before, letter);
  if (!inLine(before, letter) || gap > LETTER_SPACING.widest || gap < -0.3) return true;
  return letter.startsRun && gap > WORD_GAP && Math.abs(gap - letter.spaceBefore / letter.size) > 0.05;
}

/** Letters that are spaced out are one word. Where no spaces are printed, single digits may as well be several numbers. */
function isSpacedOut(letters: readonly PrintedLetter[], printsSpaces: boolean): boolean {
  let widest = 0;
  let narrowest = Infinity;
  letters.reduce((before, letter) => {
    const gap = gapBetween(before, letter);
    widest = Math.max(widest, gap);
    narrowest = Math.min(narrowest, gap);
    return letter;
  });
  if (widest <= WORD_GAP || widest > LETTER_SPACING.widest || narrowest < LETTER_SPACING.least) return false;
  if (letters.some(({ isMath, text }) => isMath || !/[\p{L}\d.,/-]/u.test(text)) || widest - narrowest > 0.15)
    return false;
  return printsSpaces || /\d[.,]\d|\p{L}{4}/u.test(letters.map(({ text }) => text).join(''));
}

const partsPieces = (before: PrintedLetter, letter: PrintedLetter): boolean =>
  letter.startsRun || gapBetween(before, letter) > WORD_GAP;

export function wordOf(letters: Letter[]): Word {
  const { left, baseline, size, turn } = letters[0] as Letter;
  const word: Word = { text: '', left, right: left, baseline, size, turn, letters, doubt: false };
  for (const letter of letters) {
    word.text += letter.text;
    word.right = letter.right;
    word.doubt ||= letter.doubt === true;
  }
  return word;
}

/** Letters in the order of printing, as words. Text that runs over a rule into the next cell is in doubt. */
export function wordsOf(letters: readonly PrintedLetter[], { horizontal, vertical }: Rules): Word[] {
  const rulesOver = boxIndex<Box>(
    [
      ...vertical.map(({ at, from, to }) => ({ left: at, right: at, top: from, bottom: to })),
      ...(letters.some(({ turn }) => turn % 2) ? horizontal : []).map(({ at, from, to }) => ({
        left: from,
        right: to,
        top: at,
        bottom: at,
      })),
    ],
    (box) => box,
  );
  /** Whether a rule stands across the line between two places on it. */
  const isRuled = ({ baseline, size, turn }: PrintedLetter, left: number, right: number): boolean => {
    const line = { left, right, top: baseline - 0.6 * size, bottom: baseline };
    return rulesOver(turn === 0 ? line : turnedBox(line, -turn))
      .map((rule) => turnedBox(rule, turn))
      .some(({ top, bottom }) => top < line.top && bottom > line.bottom && bottom - top > size);
  };
  for (const phrase of splitWhere(letters, endsPhrase)) {
    const [first, last] = [phrase[0], phrase.at(-1)] as [PrintedLetter, PrintedLetter];
    const [from, to] = [first.left + OVERHANG * first.size, last.right - OVERHANG * first.size];
    if (from >= to || !isRuled(first, from, to)) continue;
    // One operator may print a whole row, with the rules in its gaps.
    const cells = splitWhere(
      phrase,
      (before, letter) => !letter.spaceBefore && gapBetween(before, letter) > WORD_GAP,
    );
    for (const cell of cells) {
      const [left = 0, right = 0] = [cell[0]?.left, cell.at(-1)?.right];
      if (isRuled(first, left + OVERHANG * first.size, right - OVERHANG * first.size))
        for (const letter of cell) letter.doubt = true;
    }
  }
  const printsSpaces = letters.some(({ spaceBefore }) => spaceBefore > 0);
  const unspaced = splitWhere(letters, (before, letter) => {
    const gap = gapBetween(before, letter);
    if (letter.spaceBefore > 0 || !inLine(before, letter) || gap < -WORD_GAP || gap > LETTER_SPACING.widest)
      return true;
    return gap > WORD_GAP && isRuled(letter, before.right, letter.left);
  });
  const words: Word[] = [];
  for (const group of unspaced) {
    if (group.length === 1 || isSpacedOut(group, printsSpaces)) words.push(wordOf(group));
    else for (const piece of splitWhere(group, partsPieces)) words.push(wordOf(piece));
  }
  return words;
}
