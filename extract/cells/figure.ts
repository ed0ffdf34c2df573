import { printExpression } from '../../schema/expression/print.ts';
import { nodesOf, rewrite } from '../../schema/expression/tree.ts';
import type { Expression, NumberNode } from '../../schema/expression/tree.ts';
import { memoised } from '../../schema/memoise.ts';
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

const printedAs = memoised((digits): Figure => {
  const mark = digits.search(/[.,]/);
  return {
    kind: 'number',
    value: Number(digits.replace(',', '.')),
    // `2.50` is another way to type 2,5, and says nothing of finer rounding.
    decimals: mark < 0 ? 0 : Math.max(1, digits.replace(/(?<!0)0+$/, '').length - mark - 1),
  };
});

const copyOf = ({ kind, value, decimals }: Figure): Figure => ({ kind, value, decimals });

/** `digits` has a decimal comma or point. Each figure is an object of its own, as the checks judge each apart. */
export const figure = (digits: string): Figure => copyOf(printedAs(digits));

/** The same undoubted reading for another place in the text. */
export const withOwnFigures = (reading: Reading): Reading =>
  rewrite(reading, (node) => (node.kind === 'number' ? copyOf(node) : undefined));

export function doubted({ kind, value, decimals }: Figure, repair: Repair, readings = [value]): Figure {
  return { kind, value, decimals, doubt: { repair, readings } };
}

export function figuresOf(reading: Reading): Figure[] {
  return nodesOf(reading).filter((node) => node.kind === 'number');
}

export function doubtAll(reading: Reading, repair: Repair): Reading {
  return rewrite(reading, (node) =>
    node.kind === 'number' && !node.doubt ? doubted(node, repair) : undefined,
  );
}

/** A reading with its numbers left out, as `#/(f + #)`. */
export function shapeOf(reading: Reading): string {
  return printExpression(reading).replace(/[\d.]+/g, '#');
}

/** Makes one reading of a value and its ghost copies: each number on which they differ is in doubt. */
export function withGhosts(printings: readonly [Reading, ...Reading[]]): Reading {
  const first = printings[0];
  if (printings.length === 1) return first;
  const shape = shapeOf(first);
  const copies = printings.filter((other) => shapeOf(other) === shape).map(figuresOf);
  let position = 0;
  return rewrite(first, (node) => {
    if (node.kind !== 'number') return undefined;
    const printed = copies.flatMap((copy) => copy[position] ?? []);
    position++;
    const readings = [...new Set(printed.flatMap(({ value, doubt }) => doubt?.readings ?? value))];
    if (readings.length === 1) return printed.find(({ doubt }) => !doubt) ?? node;
    return doubted(
      { ...node, decimals: Math.max(...printed.map(({ decimals }) => decimals)) },
      'ghost row',
      readings,
    );
  });
}
