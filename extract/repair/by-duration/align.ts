import { memoised } from '../../../schema/memoise.ts';
import { saySame } from '../values/printed-number.ts';
import { cheapestPlacing } from './cheapest-placing.ts';
import type { Misfit, LooseValue } from './cheapest-placing.ts';
import { looksLikeFormula, textsDown } from './columns.ts';
import type { ColumnKind } from './columns.ts';
import { durationIn } from './parts.ts';
import type { DurationRow, Fragment } from './parts.ts';

const NUMBER = /^\d{1,3}(?:[.,]\d\d?0?)?$/;
const NUMBERS = /^\d{1,2}[.,]\d\d?(?: \d{1,2}(?:[.,]\d\d?)?)+$/;
const TWO_TERMS = /^(f ?[>≤] ?[\d,]+|\d+ ?\/ ?\(f \+ \d+\)) (f ?[>≤] ?[\d,]+|\d+ ?\/ ?\(f \+ \d+\))$/;

const COST = { misfit: 6, unfamiliar: 1.2 };

const outline = memoised((text) => text.replace(/\d+(?:[.,]\d+)?/g, '#').replaceAll(' ', ''));

function misfitAmongNumbers(holdsPairs: boolean): Misfit {
  return (text) => (looksLikeFormula(text) || (!holdsPairs && NUMBERS.test(text)) ? COST.misfit : 0);
}

function misfitAmongFormulas(texts: readonly string[]): Misfit {
  const counts = new Map<string, number>();
  texts.map(outline).forEach((shape) => counts.set(shape, (counts.get(shape) ?? 0) + 1));
  const isFamiliar = (text: string): boolean => (counts.get(outline(text)) ?? 0) >= 3;
  const hasFewFormulas = texts.filter(looksLikeFormula).length < 2;
  const isSlashed = isFamiliar('/') && !isFamiliar('1');
  return (text) => {
    if (hasFewFormulas && NUMBER.test(text)) return COST.misfit / 2;
    if (isFamiliar(text)) return 0;
    if (isSlashed && looksLikeFormula(text)) return COST.misfit;
    return NUMBER.test(text) ? 2 * COST.unfamiliar : COST.unfamiliar;
  };
}

/** The two terms of a cell that holds the same kind twice. */
function twinTermsIn(text: string): string[] | undefined {
  const terms = TWO_TERMS.exec(text)?.slice(1);
  return terms && new Set(terms.map(outline)).size === 1 ? terms : undefined;
}

function valuesIn(text: string, holdsPairs: boolean): string[] {
  if (durationIn(text)) return [];
  return !holdsPairs && NUMBERS.test(text) ? text.split(' ') : (twinTermsIn(text) ?? [text]);
}

/** Takes apart the cells that ran together, as `2,2 2,8 3,7`. */
function piecesOf({ fragments }: DurationRow, holdsPairs: (column: number) => boolean): LooseValue[] {
  const pieces: LooseValue[] = [];
  fragments.forEach((whole, column) => {
    if (!whole) return;
    const texts = valuesIn(whole.text, holdsPairs(column));
    texts.forEach((text, index) => {
      const isDebris = NUMBER.test(text)
        ? saySame(text, pieces.at(-1)?.fragment.text)
        : !/[bef]|max/.test(text);
      const fragment = { text, raw: whole.raw, line: whole.line, shifted: texts.length > 1 };
      pieces.push({ fragment, printedAt: column + index, isDebris });
    });
  });
  return pieces;
}

function hasStray(
  { fragments }: DurationRow,
  kinds: readonly ColumnKind[],
  misfits: readonly Misfit[],
): boolean {
  const endsShort = kinds.at(-1) === 'numbers' && fragments.length < kinds.length;
  return fragments.some((fragment, column) => {
    if (!fragment) return false;
    if ((misfits[column]?.(fragment.text) ?? COST.misfit) >= COST.misfit) return true;
    // A number under formulas is astray when the row also ends short of its last column of numbers.
    return endsShort && kinds[column] === 'formulas' && NUMBER.test(fragment.text);
  });
}

/** A pair of numbers with another number beside it did not run together across the columns: it is a ghost, or the next row. */
function holdsPairInPlace({ fragments }: DurationRow, kinds: readonly ColumnKind[]): boolean {
  const texts = fragments.map((fragment) => fragment?.text ?? '');
  const [isPair, isFull] = [/^\d+,\d \d+,\d$/, /^\d+[.,]\d(?: \d+,\d)?$/];
  return (
    texts.length <= kinds.length &&
    texts.some((text, column) => isPair.test(text) && isFull.test(texts[column + 1] ?? '')) &&
    !texts.some((text, column) => kinds[column] === 'numbers' && looksLikeFormula(text))
  );
}

function realigned(pieces: readonly LooseValue[], misfits: readonly Misfit[]): (Fragment | undefined)[] {
  const placed = cheapestPlacing(pieces, misfits);
  // One piece for each column leaves no choice; with more, any number may be the one that is too many.
  const isCertain = pieces.length === misfits.length && placed.filter(Boolean).length === misfits.length;
  return placed.map((piece, column) => {
    if (!piece) return undefined;
    const isMoved = piece.fragment.shifted || piece.printedAt !== column;
    return { ...piece.fragment, shifted: !isCertain && (isMoved || pieces.length > misfits.length) };
  });
}

/** Moves the cells of rows that the converter shifted or ran together back under columns of their kind. */
export function alignRows(
  rows: readonly DurationRow[],
  kinds: readonly ColumnKind[],
  holdsPairs: (column: number) => boolean,
): void {
  const misfits = kinds.map((kind, column) =>
    kind === 'numbers'
      ? misfitAmongNumbers(holdsPairs(column))
      : misfitAmongFormulas(textsDown(rows, column)),
  );
  for (const row of rows) {
    const ranTogether = row.fragments.some((fragment) => fragment && twinTermsIn(fragment.text));
    const isOutOfLine = ranTogether || hasStray(row, kinds, misfits);
    if (isOutOfLine && !holdsPairInPlace(row, kinds))
      row.fragments = realigned(piecesOf(row, holdsPairs), misfits);
  }
}
