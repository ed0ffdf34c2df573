import { groupBy } from '../../../schema/group-by.ts';
import type { Coefficient } from '../../../schema/types.generated.ts';
import { isConfirmed, figuresIn } from '../checked-cell.ts';
import type { CheckedFigure } from '../checked-cell.ts';
import type { RecordRule } from '../rule.ts';

const placeOf = (
  product: string,
  keys: Pick<Coefficient, 'fastener' | 'duration'>,
  value: number | null,
): string => `${product}|${keys.fastener}|${keys.duration}|${value}`;

/**
 * A tabulated constant is checked in the capacities that it is filled into,
 * and takes the status that its figure has there.
 */
export const coefficientSeries: RecordRule = {
  name: 'coefficient-series',
  check({ coefficients, findings }, { cells }) {
    const products = new Set(coefficients.flatMap((coefficient) => coefficient.products));
    const filledIn = cells.filter(({ parsed, drafts }) => parsed.formula && products.has(drafts[0].product));
    const keyOf = ({ cell: { drafts }, asRead }: CheckedFigure): string =>
      placeOf(drafts[0].product, drafts[0], asRead.value);
    const figures = groupBy(figuresIn(filledIn), keyOf);
    const findingsByRecord = groupBy(
      findings.filter(({ severity }) => severity === 'contradiction'),
      ({ records }) => records[0],
    );
    for (const coefficient of coefficients) {
      const uses = coefficient.products
        .flatMap((product) => figures.get(placeOf(product, coefficient, coefficient.value)) ?? [])
        .filter(({ cell }) => (coefficient.nailing ?? cell.drafts[0].nailing) === cell.drafts[0].nailing);
      if (uses.length === 0) continue;
      if (uses.every(({ fault }) => fault)) {
        Object.assign(coefficient, { value: null, status: 'disputed' });
        for (const finding of new Set(
          uses.flatMap(({ cell }) => findingsByRecord.get(cell.drafts[0].id) ?? []),
        )) {
          finding.records.push(coefficient.id);
          finding.sources.push(coefficient.source);
        }
      } else if (coefficient.status === 'read' && uses.every(isConfirmed)) {
        coefficient.status = 'verified';
      }
    }
  },
};
