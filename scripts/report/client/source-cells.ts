import type { Capacity } from '../../../schema/types.generated.ts';
import { isCapacity } from '../values.ts';
import type { ValueRecord } from '../values.ts';

/**
 * Where the pieces of a value's text stand among the cells of its lines, as [row, column]. A record does not
 * say its column, so that is taken to be the one holding most pieces. Where several tie, all are given.
 */
export function cellsHolding(raw: string, rows: readonly (readonly string[])[]): [number, number][] {
  const cells = rows.flatMap((texts, row) =>
    texts.map((text, column) => ({ text: text.trim(), row, column })),
  );
  const pieces = new Set(
    raw
      .split(/[\n\t]/)
      .map((piece) => piece.trim())
      .filter(Boolean),
  );
  const matches = [...pieces].map((piece) => {
    const whole = cells.filter(({ text }) => text === piece);
    const holding = cells.filter(({ text }) => text.includes(piece));
    const ends = cells.filter(
      ({ text }) => text && (piece.startsWith(`${text} `) || piece.endsWith(` ${text}`)),
    );
    return [whole, holding].find((found) => found.length > 0) ?? ends;
  });
  const scoreOf = (column: number): number =>
    matches.filter((found) => found.some((cell) => cell.column === column)).length;
  return matches.flatMap((found) => {
    const best = Math.max(...found.map(({ column }) => scoreOf(column)));
    return found
      .filter(({ column }) => scoreOf(column) === best)
      .map(({ row, column }): [number, number] => [row, column]);
  });
}

function keysOf(value: ValueRecord): Record<string, string[]> {
  const own = (...texts: (string | number | null | undefined)[]): string[] => texts.map(String);
  const {
    force,
    fastener,
    duration,
    brackets,
    nailing,
    pattern,
    product,
    variant = [],
  } = value as Partial<Capacity>;
  const isModulus = 'nailing' in value && 'force' in value && !isCapacity(value);
  const modulus = 'ultimate' in value ? 'ultimate-slip-modulus' : 'slip-modulus';
  return {
    quantity: own(isCapacity(value) ? 'capacity' : isModulus ? modulus : null),
    force: own(force),
    size: own(fastener?.replace(/^\D+/, '')),
    duration: own(duration),
    brackets: own(brackets),
    nailing: own(nailing),
    pattern: pattern?.split(':') ?? [],
    product: own(product),
    variant,
    failure: variant,
  };
}

/** How many of the meanings of some heads, as `force F2, F3; duration M`, a value does not fit. */
export function misfits(meanings: readonly string[], value: ValueRecord): number {
  const keys = new Map(Object.entries(keysOf(value)));
  return meanings
    .flatMap((meaning) => meaning.split('; '))
    .filter((part) => {
      const [key = '', ...allowed] = part.split(/,? /);
      return keys.has(key) && !allowed.some((word) => keys.get(key)?.includes(word));
    }).length;
}
