import type { TextLine } from '../text-lines.ts';
import { countBelow, middleOf } from '../geometry.ts';
import type { Box, Point, Rule, Word } from '../geometry.ts';
import { withScripts } from '../scripts.ts';
import { linesOf } from '../text-lines.ts';
import { lengthOf, pairsOf, widthOf } from './boxes.ts';
import { withoutLeaders } from './typed-marks.ts';

/** Words of one line with no more than a space between them. */
export interface Phrase extends TextLine {
  /** One number, or the sign for none, that is no part of a fraction. */
  isFigure: boolean;
}

export interface PhraseLine {
  baseline: number;
  size: number;
  phrases: [Phrase, ...Phrase[]];
}

/** In font sizes: a wider gap is more than a space. */
const WIDEST_SPACE = 0.5;
/** In font sizes: baselines further apart are not those of wrapped text. */
export const WRAP_PITCH = 1.5;

const NUMBER = /^[<>≤≥~±+\-–−($€£ ]*(?:\d{1,3}(?:[ ,.']\d{3})+|\d*)[.,]?\d+ ?[%)*†]*(?: ?\([-\d.,%]+\))?$/;
const NONE = /^\(?(?:[-–—−†‡#*]{1,3}|\.{2,3}|n[./]?a\.?)\)?$/i;
const CAPTION = /^(?:Tab(?:le|elle|leau|\.)|Exhibit|Fig(?:ure|\.)) ?[A-Z]{0,3}[-. ]?\d/i;
/** What stands before the text of a list's item, a note or a clause. */
export const ITEM_MARK = /^(?:[^\p{L}\d]|o|\(?\w{1,3}\)|\w{1,2}\.|<sup>.*<\/sup>|\^\{.*\})$/u;

export function isFigure(text: string): boolean {
  const bare = text.replace(/ ?(?:<sup>.*?<\/sup>|\^\{.*?\})/g, '');
  return NUMBER.test(bare) || NONE.test(bare);
}

/** It holds a limit or an equation. */
export const compares = ({ text }: Phrase): boolean => /[<>≤≥=]/.test(text.replace(/<\/?\w+>/g, ''));

export const textOf = ({ phrases }: PhraseLine): string => phrases.map(({ text }) => text).join(' ');
export const startsCaption = (line: PhraseLine): boolean => CAPTION.test(textOf(line));
/** A line with a figure beside its first phrase, as a table's body has them. */
export const hasValue = ({ phrases }: PhraseLine): boolean =>
  phrases.some((phrase, index) => index > 0 && phrase.isFigure);
export const levelOf = ({ baseline, size }: Phrase | PhraseLine): number => baseline - 0.3 * size;
export const topOf = ({ baseline, size }: PhraseLine): number => baseline - 0.9 * size;
export const bottomOf = ({ baseline, size }: PhraseLine): number => baseline + 0.3 * size;
export const breakBetween = (above: PhraseLine, below: PhraseLine): number =>
  (levelOf(above) + levelOf(below)) / 2;
export const placeOf = (phrase: Phrase): Point => [middleOf(phrase), levelOf(phrase)];
export const crosses = ({ left, right, size }: Phrase, x: number): boolean =>
  left < x - 0.2 * size && right > x + 0.2 * size;

/** In a typewriter's font, a space is as wide as each letter. */
function isTypedSpace(before: Word, after: Word): boolean {
  const gap = after.left - before.right;
  const isAsWide = (word: Word): boolean => Math.abs(widthOf(word) / word.text.length - gap) < 0.02 * gap;
  return isAsWide(before) && isAsWide(after) && !(isFigure(before.text) && isFigure(after.text));
}

/** Two numbers side by side are two, however close, unless the space groups thousands. */
const areTwoNumbers = (before: Word, after: Word): boolean =>
  /^-?[\d.,]*\d$/.test(before.text) &&
  /^-?\d+(?:[.,]\d+)*$/.test(after.text) &&
  before.text.length + after.text.length > 3 &&
  !(/^-?\d{1,3}$/.test(before.text) && /^\d{3}(?:\D|$)/.test(after.text));

function phrasesOf(words: readonly Word[], uprights: readonly Rule[]): Phrase[] {
  const phrases: Phrase[] = [];
  words.forEach((word, index) => {
    const [before, open] = [words[index - 1], phrases.at(-1)];
    const { text, left, right, baseline, size } = word;
    const goesOn =
      before &&
      !areTwoNumbers(before, word) &&
      (left - before.right < WIDEST_SPACE * Math.max(size, before.size) ||
        isTypedSpace(before, word) ||
        /^[$€£]$/.test(before.text)) &&
      !uprights.some(({ at }) => at > middleOf(before) && at < middleOf(word));
    if (open && goesOn) {
      open.text += ` ${text}`;
      open.right = right;
      open.words.push(word);
    } else phrases.push({ text, left, right, baseline, size, words: [word], isFigure: false });
  });
  for (const phrase of phrases) phrase.isFigure = isFigure(phrase.text);
  return phrases;
}

/** The upright text among some words, from top to bottom. An upright rule ends a phrase. */
export function phraseLines(pieces: readonly Word[], vertical: readonly Rule[]): PhraseLine[] {
  return linesOf(withScripts(pieces.filter(({ turn }) => turn === 0))).flatMap(
    ({ words, baseline, size }) => {
      const [first, ...rest] = phrasesOf(
        withoutLeaders(words),
        vertical.filter(({ from, to }) => from < baseline && to > baseline - 0.5 * size),
      );
      return first ? [{ baseline, size, phrases: [first, ...rest] }] : [];
    },
  );
}

const isLine = (phrases: Phrase[]): phrases is PhraseLine['phrases'] => phrases.length > 0;

/** A line with some of its phrases, unless none is left. */
export function partOf(
  { baseline, size, phrases }: PhraseLine,
  keeps: (phrase: Phrase) => boolean,
): PhraseLine | undefined {
  const kept = phrases.filter(keeps);
  return isLine(kept) ? { baseline, size, phrases: kept } : undefined;
}

/** The lines in a box, each cut down to its phrases in that box. */
export function linesIn(lines: readonly PhraseLine[], { left, top, right, bottom }: Box): PhraseLine[] {
  const inside: PhraseLine[] = [];
  const isInside = (phrase: Phrase): boolean => middleOf(phrase) >= left && middleOf(phrase) < right;
  for (const line of lines.slice(countBelow(lines, top, levelOf), countBelow(lines, bottom, levelOf))) {
    const part = partOf(line, isInside);
    if (part) inside.push(part);
  }
  return inside;
}

export const phrasesIn = (lines: readonly PhraseLine[], box: Box): Phrase[] =>
  linesIn(lines, box).flatMap(({ phrases }) => phrases);

export const widestGapIn = ({ phrases, size }: PhraseLine): number =>
  Math.max(0, ...pairsOf(phrases).map(([before, after]) => (after.left - before.right) / size));

/** The phrases above and below a level rule that is no longer than they are: an underline, or a fraction's bar. */
export function huggedBy(rule: Rule, lines: readonly PhraseLine[]): Phrase[] {
  const near = phrasesIn(lines, { left: rule.from, right: rule.to, top: rule.at - 12, bottom: rule.at + 12 });
  const isHugged = ({ left, right, size, baseline }: Phrase): boolean =>
    left - rule.from < 0.45 * size &&
    rule.to - right < 0.45 * size &&
    (lengthOf(rule) < 15 * size || Math.abs(rule.at - baseline) < 0.2 * size);
  return near.some(isHugged) ? near : [];
}
