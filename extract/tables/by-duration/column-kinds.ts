import type { Column } from './columns.ts';
import type { BodyRow } from './grid.ts';

export type ColumnKind = 'numbers' | 'formulas';

export const looksLikeFormula = (text: string): boolean =>
  /(?<![A-Za-z])[ef](?![A-Za-z])|\d.?b|max|[Mm]in|⟦[\d.,]+⟧/.test(text);

export const textsDown = (rows: readonly BodyRow[], column: number): string[] =>
  rows.map(({ fragments }) => fragments[column]?.text ?? '');

/** Whether each column prints numbers or formulas; the columns of a group are alike. */
export function columnKinds(
  rows: readonly BodyRow[],
  columns: readonly Column[],
  brackets?: number,
): ColumnKind[] {
  const tally = new Map<number, { formulas: number; numbers: number }>();
  columns.forEach(({ group }, column) => {
    const counts = tally.get(group) ?? { formulas: 0, numbers: 0 };
    tally.set(group, counts);
    for (const text of textsDown(rows, column).filter(Boolean)) {
      if (/^mi/i.test(text)) counts.formulas = Infinity;
      else if (looksLikeFormula(text)) counts.formulas++;
      else if (/^\d/.test(text)) counts.numbers++;
    }
  });
  return columns.map(({ group, keys }) => {
    const { formulas = 0, numbers = 0 } = tally.get(group) ?? {};
    // Uplift on one bracket depends on f, and that formula may be printed only once.
    const isLever = (keys.brackets ?? brackets) === 1 && keys.forces?.join() === 'F1';
    return formulas * 3 > numbers * 2 || (isLever && formulas > 0) ? 'formulas' : 'numbers';
  });
}
