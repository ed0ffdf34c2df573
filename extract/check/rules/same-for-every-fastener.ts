import { isCall } from '../../../schema/expression/tree.ts';
import { groupBy } from '../../../schema/group-by.ts';
import type { KnownFigure } from '../checked-cell.ts';
import { fastenerSizeOf } from '../fastener-steps.ts';
import { GROSS, hasNoDuration, likeFigures, spread } from '../like-figures.ts';
import type { FigureRule } from '../rule.ts';
import { keyWithout } from '../series.ts';

const LEAST_WITNESSES = 3;

const sizeFor = ({ cell }: KnownFigure): ReturnType<typeof fastenerSizeOf> =>
  fastenerSizeOf(cell.drafts[0].fastener ?? '');

/** A value may stay below the steel's for the shortest fastener, and one of another kind may change the mode. */
function mayDiffer(odd: KnownFigure, usual: [KnownFigure, ...KnownFigure[]]): boolean {
  if (odd.role === 'geometry') return spread(odd.value, usual[0].value) < 1.1;
  if (spread(odd.value, usual[0].value) < GROSS) return true;
  if (isCall(odd.cell.parsed.reading, 'min')) return false;
  const lengths = usual
    .map(sizeFor)
    .flatMap(({ kind, length }) => (kind === sizeFor(odd).kind ? length : []));
  const isShortest = lengths.every((length) => length > sizeFor(odd).length);
  return lengths.length === 0 || (isShortest && odd.value < usual[0].value);
}

/** A lever arm, or the term for the steel, that three fasteners share is the same for the one that is left. */
export const sameForEveryFastener: FigureRule = {
  name: 'same-for-every-fastener',
  check({ cells }, verdicts) {
    const sized = cells.filter((cell) => hasNoDuration(cell) && cell.drafts[0].fastener);
    for (const column of groupBy(sized, ({ drafts }) => keyWithout(drafts[0], 'fastener')).values()) {
      for (const figures of column.length > LEAST_WITNESSES ? likeFigures(column) : []) {
        const [usual, [odd, another] = [], third] = [...groupBy(figures, ({ value }) => value).values()].sort(
          (a, b) => b.length - a.length,
        );
        if (!usual || !odd || another || third || usual.length < LEAST_WITNESSES || mayDiffer(odd, usual))
          continue;
        verdicts.conflict({
          message: `A figure is ${usual[0].value} for every other fastener.`,
          suspects: [{ figure: odd, expected: usual[0].value }],
          firm: true,
        });
      }
    }
  },
};
