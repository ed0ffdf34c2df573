import { rewrite } from '../../schema/expression/tree.ts';
import type { Cell, Figure, Reading, Repair } from '../cells/figure.ts';
import type { Draft } from '../extraction.ts';

/**
 * What a figure does in its formula, which decides how it may vary. strength: a value or a factor.
 * offset: added to a multiple of an input. geometry: in a denominator or an exponent. limit: ends a range.
 */
export type Role = 'strength' | 'offset' | 'geometry' | 'limit';

/** One figure of one cell, and what the rules have made of it. */
export interface CheckedFigure {
  cell: CheckedCell;
  asRead: Figure;
  role: Role;
  /** Null while the text is in doubt. */
  value: number | null;
  /** The step that it was rounded to. */
  step: number;
  /** How its text is damaged, as the reader or a rule has found. */
  damage: Repair | undefined;
  confirmedBy: string[];
  fault: { message: string; expected: number | null } | undefined;
}

export type KnownFigure = CheckedFigure & { value: number };

/** A formula without `cases` or `min`: one failure mode, or one end of a range. */
export interface CellTerm {
  node: Reading;
  /** The formula with `#` for each figure. */
  shape: string;
  /** The shape with its lever arms, which are the same in every cell that has this failure mode. */
  mode: string;
  figures: CheckedFigure[];
  lost: boolean;
}

export interface Bound extends CellTerm {
  input: string;
  /** Whether the limit itself belongs to the range above it. */
  startsRange: boolean;
}

export interface CellPiece {
  condition: Reading;
  lower: Bound | undefined;
  upper: Bound | undefined;
  value: Reading;
  terms: CellTerm[];
}

/** A printed cell taken apart, with the capacities that it gives. */
export interface CheckedCell {
  parsed: Cell;
  drafts: [Draft, ...Draft[]];
  terms: CellTerm[];
  /** Empty unless the cell is piecewise. */
  pieces: CellPiece[];
  figures: CheckedFigure[];
  /** The only figure of a cell that is a plain number. */
  plain: CheckedFigure | undefined;
  /** Where the cap on its formula is lost: the least that it can be. */
  leastCap: number | undefined;
  /** Set where an oddity has it on the unsafe side, so that it is served but not as `verified`. */
  looksHigh: boolean;
  /** What is left of the reading: as read, then without the figures at fault, then within its restraints. */
  served: Reading;
  /** The rules on behaviour that have lowered it or taken a range from it. */
  restraints: { rule: string; message: string }[];
}

export const haveSameModes = (a: CellTerm[], b: CellTerm[]): boolean =>
  a.length === b.length && a.every(({ mode }, index) => mode === b[index]?.mode);

/** As `flatMap` would give them, which is several times slower. */
export function figuresIn(owners: readonly (CellTerm | CheckedCell)[]): CheckedFigure[] {
  const figures: CheckedFigure[] = [];
  owners.forEach((owner) => figures.push(...owner.figures));
  return figures;
}

export const isConfirmed = (figure: CheckedFigure): boolean => figure.confirmedBy.length > 0;

/** A copy of `node` in which each of `figures` has the value that `valueOf` gives it, if any. */
export function withValues(
  node: Reading,
  figures: readonly CheckedFigure[],
  valueOf: (figure: CheckedFigure) => number | null | undefined = (figure) => figure.value,
): Reading {
  const changed = figures.filter(
    (figure) => (valueOf(figure) ?? figure.asRead.value) !== figure.asRead.value,
  );
  if (changed.length === 0) return node;
  return rewrite(node, (part) => {
    const figure = changed.find(({ asRead }) => asRead === part);
    return figure && { ...figure.asRead, value: valueOf(figure) as number };
  });
}
