import type { Expression, NumberNode } from '../../schema/expression/tree.ts';
import type { Source } from '../../schema/types.generated.ts';

export type Repair = 'lost comma' | 'ghost row' | 'misread sign' | 'shifted cell' | 'split cell' | 'garbled';

/** A number as the ETA prints it. */
export interface Figure extends NumberNode {
  /** Digits printed after the comma, which tell how the number was rounded. */
  decimals: number;
  /** Set where the text is damaged: one of `readings` may be served, and only if a relation confirms it. */
  doubt?: { repair: Repair; readings: number[] };
}

export type Reading = Expression<Figure>;

/** What one printed cell says. Capacities that share a cell (R2 = R3, a merged cell) share this object. */
export interface Cell {
  /** A lost piece, or the whole of a lost cell, is `null`. */
  reading: Reading;
  source: Source;
  /** What is lost, if anything. */
  lost?: string;
  /** Id of the formula that the reading was filled in from. */
  formula?: string;
}

/** `digits` has a decimal comma or point. */
export function figure(digits: string): Figure {
  const mark = digits.search(/[.,]/);
  return {
    kind: 'number',
    value: Number(digits.replace(',', '.')),
    decimals: mark < 0 ? 0 : digits.length - mark - 1,
  };
}

export function doubted(printed: Figure, repair: Repair, readings = [printed.value]): Figure {
  return { ...printed, doubt: { repair, readings } };
}
