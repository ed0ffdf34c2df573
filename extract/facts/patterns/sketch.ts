import type { Flange, Source } from '../../../schema/types.generated.ts';

/** What one place in the text says of a nail pattern. A table's label that fits it makes it a record. */
export interface PatternSketch {
  products: string[];
  /** Null where the heading is lost or there is none: the table that uses the pattern then says. */
  connection: string | null;
  name: string | null;
  figure: string | null;
  flanges: Flange[];
  /** Whether it defines a pattern (a figure, a pattern table), or is only a capacity table's row. */
  defines: boolean;
  source: Source;
}

export function nailingOf(flanges: readonly Flange[]): string | null {
  const counted = flanges.length === 2 && flanges.every(({ count }) => count !== null);
  return counted ? flanges.map(({ count }) => count).join('+') : null;
}

export const hasBolts = (flanges: readonly Flange[]): boolean => flanges.some(({ bolts }) => bolts > 0);
