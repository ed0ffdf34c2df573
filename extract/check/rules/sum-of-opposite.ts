import { KMOD } from '../../../schema/durations.ts';
import { compileExpression } from '../../../schema/expression/compile.ts';
import { groupBy } from '../../../schema/group-by.ts';
import { withValues } from '../checked-cell.ts';
import type { CellTerm } from '../checked-cell.ts';
import type { FigureRule, Verdicts } from '../rule.ts';
import type { Series } from '../series.ts';

/** A sum that is printed without k_mod holds for the duration at which its parts are lowest. */
const valueOf = ({ node, figures }: CellTerm): number =>
  compileExpression(withValues(node, figures))({ kmod: KMOD.I });

function compareRows(sums: CellTerm[], pushed: CellTerm, pulled: CellTerm[], verdicts: Verdicts): void {
  const rows = sums.map((sum, index) => {
    const parts = [pushed, pulled[index] as CellTerm];
    const expected = parts.reduce((total, part) => total + valueOf(part), 0);
    return { sum, parts, expected, holds: Math.abs(valueOf(sum) / expected - 1) < 0.03 };
  });
  if (rows.filter(({ holds }) => holds).length <= rows.length / 2) return;
  for (const { sum, parts, expected, holds } of rows) {
    const others = parts.flatMap(({ figures }) => figures);
    if (holds) for (const figure of [...sum.figures, ...others]) verdicts.confirm(figure);
    else {
      const suspects = [
        ...sum.figures.map((figure) => ({ figure, expected })),
        ...others.map((figure) => ({ figure, expected: null })),
      ];
      verdicts.conflict({
        message: 'The value for two brackets is not the sum of R4 and R5 for one.',
        suspects,
      });
    }
  }
}

/** Where a table over e gives two brackets the sum of what one carries pushed (R4) and pulled (R5), every row does. */
export const sumOfOpposite: FigureRule = {
  name: 'sum-of-opposite',
  check({ series }, verdicts) {
    const sideways = series.filter(
      ({ keys }) => !keys.duration && (keys.force === 'F4' || keys.force === 'F5'),
    );
    const fixingOf = ({ keys }: Series): string =>
      [keys.product, keys.connection, keys.pattern, keys.fastener].join('|');
    for (const group of groupBy(sideways, fixingOf).values()) {
      const termsOf = (wanted: (keys: Series['keys']) => boolean): CellTerm[] =>
        group.find(({ keys }) => wanted(keys))?.rows[0]?.cell.terms ?? [];
      const sums = termsOf(({ brackets }) => brackets === 2);
      const [pushed] = termsOf(
        ({ brackets, force, variant }) =>
          brackets === 1 && force === 'F4' && variant.includes('rotation-prevented'),
      );
      const pulled = termsOf(({ brackets, force }) => brackets === 1 && force === 'F5');
      if (pushed && sums.length > 1 && pulled.length === sums.length)
        compareRows(sums, pushed, pulled, verdicts);
    }
  },
};
