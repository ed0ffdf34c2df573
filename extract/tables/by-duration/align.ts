import { saySame } from '../../cells/printed-number.ts';
import type { Column } from './columns.ts';
import { durationIn } from './grid.ts';
import type { BodyRow, Fragment } from './grid.ts';

export type ColumnKind = 'numbers' | 'formulas';

const NUMBER = /^\d{1,3}(?:[.,]\d\d?0?)?$/;
const NUMBERS = /^\d{1,2}[.,]\d\d?(?: \d{1,2}(?:[.,]\d\d?)?)+$/;
export const FORMULA = /(?<![A-Za-z])[ef](?![A-Za-z])|\d.?b|max|[Mm]in|⟦[\d.,]+⟧/;

const COST = { misfit: 6, drop: 4.5, dropDebris: 1.2, newShift: 1, shift: 0.1, unfamiliar: 1.2 };

const outline = (text: string): string => text.replace(/\d+(?:[.,]\d+)?/g, '#').replaceAll(' ', '');

/** Whether each column prints numbers or formulas; the columns of a group are alike. */
export function columnKinds(
  rows: readonly BodyRow[],
  columns: readonly Column[],
  brackets?: number,
): ColumnKind[] {
  const tally = new Map<number, { formulas: number; numbers: number }>();
  for (const { fragments } of rows) {
    columns.forEach(({ group }, index) => {
      const counts = tally.get(group) ?? { formulas: 0, numbers: 0 };
      const text = fragments[index]?.text ?? '';
      if (/^mi/i.test(text)) counts.formulas = Infinity;
      else if (FORMULA.test(text)) counts.formulas++;
      else if (/^\d/.test(text)) counts.numbers++;
      tally.set(group, counts);
    });
  }
  return columns.map(({ group, keys }) => {
    const { formulas = 0, numbers = 0 } = tally.get(group) ?? {};
    // Uplift on one bracket depends on f, and that formula may be printed only once.
    const isLever = (keys.brackets ?? brackets) === 1 && keys.forces?.join() === 'F1';
    return formulas * 3 > numbers * 2 || (isLever && formulas > 0) ? 'formulas' : 'numbers';
  });
}

interface Piece {
  fragment: Fragment;
  /** The column that it was printed in. */
  printedAt: number;
}

/** Takes apart cells that ran together: `2,2 2,8 3,7`, or the same kind of term twice. */
function piecesOf(row: BodyRow, split: (column: number) => boolean): Piece[] {
  return row.fragments.flatMap((fragment, printedAt) => {
    if (!fragment || durationIn(fragment.text)) return [];
    const twice = /^(f ?[>≤] ?[\d,]+|\d+ ?\/ ?\(f \+ \d+\)) (f ?[>≤] ?[\d,]+|\d+ ?\/ ?\(f \+ \d+\))$/.exec(
      fragment.text,
    );
    const isPair = twice && outline(twice[1] ?? '') === outline(twice[2] ?? '');
    const texts = isPair
      ? twice.slice(1)
      : split(printedAt) && NUMBERS.test(fragment.text)
        ? fragment.text.split(' ')
        : [fragment.text];
    return texts.map((text, index) => ({
      fragment: { ...fragment, text, shifted: texts.length > 1 },
      printedAt: printedAt + index,
    }));
  });
}

interface Path {
  cost: number;
  shift: number;
  placed: (Fragment | undefined)[];
}

/** The cheapest way to lay a row's pieces into the columns, in order. */
function realign(
  pieces: Piece[],
  width: number,
  misfit: (text: string, column: number) => number,
): Path['placed'] {
  let paths: Path[] = [{ cost: 0, shift: 0, placed: [] }];
  pieces.forEach(({ fragment, printedAt }, index) => {
    const isDebris = NUMBER.test(fragment.text)
      ? saySame(fragment.text, pieces[index - 1]?.fragment.text)
      : !/[bef]|max/.test(fragment.text);
    const best = new Map<number, Path>();
    const offer = (path: Path): unknown =>
      path.cost < (best.get(path.placed.length)?.cost ?? Infinity) && best.set(path.placed.length, path);
    for (const path of paths) {
      offer({ ...path, cost: path.cost + (isDebris ? COST.dropDebris : COST.drop) });
      for (let column = path.placed.length; column < width; column++) {
        const shift = column - printedAt;
        const placed = [...path.placed];
        placed[column] = shift === 0 ? fragment : { ...fragment, shifted: true };
        const moving =
          COST.newShift * Math.min(2, Math.abs(shift - path.shift)) + COST.shift * Math.abs(shift);
        offer({ cost: path.cost + moving + misfit(fragment.text, column), shift, placed });
      }
    }
    paths = [...best.values()];
  });
  return paths.sort((a, b) => a.cost - b.cost)[0]?.placed ?? [];
}

/** A pair of numbers with another number beside it did not run together across the columns: it is a ghost, or the next row. */
function holdsPairInPlace({ fragments }: BodyRow): boolean {
  const [isPair, isFull] = [/^\d+,\d \d+,\d$/, /^\d+[.,]\d(?: \d+,\d)?$/];
  return fragments.some(
    (fragment, column) => isPair.test(fragment?.text ?? '') && isFull.test(fragments[column + 1]?.text ?? ''),
  );
}

/** Moves the cells of rows that the converter shifted or ran together back under columns of their kind. */
export function alignRows(
  rows: readonly BodyRow[],
  kinds: readonly ColumnKind[],
  holdsPairs: (column: number) => boolean,
): void {
  const seen = kinds.map(() => new Map<string, number>());
  for (const { fragments } of rows) {
    seen.forEach((counts, column) => {
      const shape = outline(fragments[column]?.text ?? '');
      counts.set(shape, (counts.get(shape) ?? 0) + 1);
    });
  }
  const familiar = (text: string, column: number): boolean => (seen[column]?.get(outline(text)) ?? 0) >= 3;
  const formulaCounts = kinds.map(
    (_, column) => rows.filter(({ fragments }) => FORMULA.test(fragments[column]?.text ?? '')).length,
  );
  const isSlashed = (column: number): boolean => familiar('/', column) && !familiar('1', column);
  const misfit = (text: string, column: number): number => {
    if (column >= kinds.length) return COST.misfit;
    if (kinds[column] === 'numbers')
      return FORMULA.test(text) || (NUMBERS.test(text) && !holdsPairs(column)) ? COST.misfit : 0;
    if (NUMBER.test(text) && (formulaCounts[column] ?? 0) < 2) return COST.misfit / 2;
    if (familiar(text, column)) return 0;
    return isSlashed(column) && FORMULA.test(text)
      ? COST.misfit
      : NUMBER.test(text)
        ? 2 * COST.unfamiliar
        : COST.unfamiliar;
  };
  for (const row of rows) {
    const isAstray = (fragment: Fragment | undefined, column: number): boolean => {
      if (!fragment) return false;
      if (misfit(fragment.text, column) >= COST.misfit) return true;
      // A number under formulas is astray when the row also ends short of its last column of numbers.
      return (
        kinds[column] === 'formulas' &&
        NUMBER.test(fragment.text) &&
        kinds.at(-1) === 'numbers' &&
        row.fragments.length < kinds.length
      );
    };
    const ranTogether = piecesOf(row, () => false).length > row.fragments.filter(Boolean).length;
    if (
      (holdsPairInPlace(row) &&
        row.fragments.length <= kinds.length &&
        !row.fragments.some(
          (fragment, column) => kinds[column] === 'numbers' && FORMULA.test(fragment?.text ?? ''),
        )) ||
      (!ranTogether && !row.fragments.some(isAstray))
    )
      continue;
    const pieces = piecesOf(row, (column) => !holdsPairs(column));
    const placed = realign(pieces, kinds.length, misfit);
    // One piece for each column leaves no choice; with more, any number may be the one that is too many.
    const isCertain = pieces.length === kinds.length && placed.filter(Boolean).length === kinds.length;
    row.fragments = placed.map(
      (fragment) =>
        fragment && {
          ...fragment,
          shifted: !isCertain && (fragment.shifted || pieces.length > kinds.length),
        },
    );
  }
}
