import { cellWordsOf } from '../values/words.ts';
import type { CellWord } from '../values/words.ts';
import { mendedTermOf } from '../values/terms.ts';
import type { TornCell } from './torn-cell.ts';

// A cell that spans the columns of two fasteners is cut down the middle by the converter.

const textOf = (torn: TornCell | undefined): string =>
  torn?.fragments.map(({ text }) => text).join(' ') ?? '';
const isLegible = (words: readonly CellWord[]): boolean =>
  words.every((word) => word.text === 'min' || mendedTermOf(word));

/** Joins the halves of one row, where the glyph on the cut may be printed in both. */
function joinRow(left: string, right: string): readonly CellWord[] {
  const overlapping = left && right.startsWith(left.slice(-1)) ? [left + right.slice(1)] : [];
  const joins = [...overlapping, left + right].map((text) =>
    cellWordsOf(text.replace(/^(min) ?n? ?of/i, '$1 of')),
  );
  return joins.find(isLegible) ?? joinStacked(left, right) ?? joins[0] ?? [];
}

/** Two terms in one row of a cut cell: `36,3 8 / (e` and `3/e -26)` are 36,3/e above 8/(e - 26). */
function joinStacked(left: string, right: string): CellWord[] | undefined {
  const [[, top, bottom] = [], [, topEnd, bottomEnd] = []] = [left, right].map(
    (half) => /^(\S+) (.+)$/.exec(half) ?? [],
  );
  if (!top || !bottom || !topEnd || !bottomEnd) return undefined;
  const words = [...joinRow(top, topEnd), ...cellWordsOf(bottom + bottomEnd)];
  return isLegible(words) ? words : undefined;
}

/** The words of a cell that spans both columns and all durations, or undefined if the columns have their own. */
export function rejoinMerged(
  left: readonly TornCell[],
  right: readonly TornCell[],
  spans: readonly boolean[],
): CellWord[] | undefined {
  const [leftText, rightText] = [left, right].map((tornCells) => tornCells.map(textOf).join(' ').trim());
  const opensOnLeft = /^mi/i.test(leftText ?? '') && (leftText?.match(/\bmi/gi) ?? []).length === 1;
  if (opensOnLeft && !/\bmin/i.test(rightText ?? '')) {
    return left.flatMap((torn, index) => joinRow(textOf(torn), textOf(right[index])));
  }
  if (!spans[0]) return undefined;
  const [own, other] = [[...cellWordsOf(leftText ?? '')], [...cellWordsOf(rightText ?? '')]];
  return other.length === 0 || rejoinSplitFraction(own, other) ? own : undefined;
}

const CUT_DENOMINATOR = /^([ef][-+])(\d?)['*-]?$/;
const isNumber = ({ text }: CellWord): boolean => /^\d+(?:[.,]\d+)?$/.test(text);

/** The glyph on the cut is garbled on the left, so the left half gives only the digits before it. */
function joinNumerator(left: string, right: string): string {
  const digits = /^\d*/.exec(left)?.[0] ?? '';
  return /^\d/.test(right) ? digits.slice(0, 1) + right : digits + right;
}

/** A fraction printed whole in the left column, with one upper limit for each column below it. */
function shareWholeFraction(left: CellWord[], right: CellWord[]): boolean {
  const [numerator, denominator, max, own, other] = left.slice(-5);
  if (right.length > 0 || max?.text !== 'max' || !numerator || !denominator || !own || !other) return false;
  left.splice(0, left.length, numerator, denominator, max, own);
  right.push(numerator, denominator, max, other);
  return true;
}

/** Gives both columns the fraction that spans them, in place of its halves. Returns whether there was one. */
export function rejoinSplitFraction(left: CellWord[], right: CellWord[]): boolean {
  const cut = left.findLastIndex(({ text }, index) => CUT_DENOMINATOR.test(text) && index > 0);
  const [, start, digit = ''] = CUT_DENOMINATOR.exec(left[cut]?.text ?? '') ?? [];
  if (!start) return shareWholeFraction(left, right);
  const hasCaps = start === 'e-';
  const end = hasCaps ? 1 : right.length - 1;
  const above = left.findLastIndex(({ text }, index) => index < cut && /\d/.test(text));
  const [top, topEnd, bottomEnd] = [left[above], right[end - 1], right[end]];
  if (!top || !topEnd || !bottomEnd || !isNumber(bottomEnd) || !/^[.,]?\d/.test(topEnd.text)) return false;
  const bottom = bottomEnd.text.startsWith(digit) ? bottomEnd.text : digit + bottomEnd.text;
  const fraction: CellWord[] = [
    {
      text: joinNumerator(top.text, (right[end - 2]?.text === '.' ? '.' : '') + topEnd.text),
      underlined: true,
      repair: 'split cell',
    },
    { text: start + bottom, underlined: false, repair: 'split cell' },
  ];
  for (const [words, from] of [
    [left, hasCaps ? 0 : above],
    [right, end - 1],
  ] as const) {
    const cap = hasCaps
      ? words
          .slice(from + 2)
          .filter(isNumber)
          .slice(-1)
      : [];
    words.splice(from, words.length, ...fraction, ...cap);
  }
  return true;
}
