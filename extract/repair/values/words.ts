import { memoised } from '../../../schema/memoise.ts';
import type { Repair } from '../../cells/figure.ts';
import { UNDERLINE } from '../../cells/phrases.ts';

/** One number, term, range or keyword of a cell, with no space in it. */
export interface CellWord {
  text: string;
  underlined: boolean;
  /** Set where the word had to be put together, or moved here from another cell. */
  repair?: Repair;
}

/** Stands where a space has taken the place of a decimal comma. */
const LOST_COMMA = '¸';

const JOINS: readonly [RegExp, string][] = [
  // The patterns below would scan a long gap once from each of its spaces.
  [/\s{3,}/g, '  '],
  [/\s*\[\.\]/g, ':'],
  [/\bmin(?: ?of)? ?:?/gi, ' min '],
  [/\bma[xy]\b:?/g, ' max '],
  [/[F⊢]or (?=[ef])/g, 'For'],
  [/(?<![\d,.])(\d{1,2}) (\d{1,2}[·.]?[bh])/g, `$1${LOST_COMMA}$2`],
  [/(?<=^|^f ?[≤>] ?|max +|: )(\d{1,2}) (\d)(?=$|-e)/, `$1${LOST_COMMA}$2`],
  // A denominator that was cut off keeps a mark in place of its number, so that it takes in no other.
  [/\be- (?=m|\d+,\d$)/, "e-' "],
  [/ *([-+±*/·≤≥<>⊳]) */g, '$1'],
  [/\( +/g, '('],
  [/ +([):²])/g, '$1'],
  [/:/g, ': '],
];

export const withReplacements = (text: string, rules: readonly [RegExp, string][]): string =>
  rules.reduce((result, rule) => result.replace(rule[0], rule[1]), text);

/** Splits a cell's text, as `cellText` leaves it, where one term ends and the next begins. */
export const cellWordsOf = memoised((text): readonly CellWord[] => {
  if (/^[\d,.]+$/.test(text)) return [{ text, underlined: false }];
  // An underline can end short of its numerator.
  const underlinedInFull = text.replace(/⟧ ?([·.]b[-+]\d+)/, '$1⟧').replace(/(?<=^⟦\d)⟧ (\d\d?)$/, '$1⟧');
  const words: CellWord[] = [];
  underlinedInFull.split(UNDERLINE.open).forEach((stretch, index) => {
    const [inside, outside] = index === 0 ? ['', stretch] : stretch.split(UNDERLINE.close);
    if (inside) words.push(underlinedWord(inside));
    if (outside) words.push(...plainWords(outside));
  });
  return words.filter(({ text }) => text);
});

function plainWords(text: string): CellWord[] {
  return withReplacements(text, JOINS)
    .split(' ')
    .map((part) => word(part, false));
}

function underlinedWord(text: string): CellWord {
  return word(
    text
      .trim()
      .replace(/(?<=\d) (?=\d)/, LOST_COMMA)
      .replaceAll(' ', ''),
    true,
  );
}

function word(text: string, underlined: boolean): CellWord {
  if (!text.includes(LOST_COMMA)) return { text, underlined };
  return { text: text.replace(LOST_COMMA, ','), underlined, repair: 'lost comma' };
}
