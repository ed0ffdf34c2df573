import type { RecipeKeys } from '../../../schema/types.generated.ts';
import type { Line, Row } from '../../blocks/block.ts';
import { figure } from '../../cells/figure.ts';
import { tidy } from '../labels.ts';
import type { Panel } from '../panel.ts';
import type { ColumnHead } from './head.ts';
import { cellOn } from './row-values.ts';

export const namesConstants = ({ cells }: Row): boolean => cells.some((cell) => /^[a-z] ?= ?\d/.test(cell));

/** `X1=` stands over a row that ends in a constant for each size of the last force. */
export const constantHeading = ({ cells }: Row): string | undefined => /X\d(?==$)/.exec(cells.join(''))?.[0];

/** The constants of the formulas in a table's cells, as in `a=6,8  a=7,1`. Their symbols carry the force: `a_4`. */
export function constantsOf(
  { body, columns, firstColumn, groupSize }: ColumnHead,
  keys: RecipeKeys,
): Panel[] {
  const constant = (name: string, column: RecipeKeys | undefined, line: Line, raw: string): Panel[] => {
    if (!column) return [];
    const coefficient = `${name}_${column.forces?.map((force) => force.slice(1)).join('_')}`;
    const cell = cellOn(line, raw, figure(raw.replace(/^\D+/, '')));
    return [{ keys, columns: [{ keys: column }], rows: [{ keys: { coefficient }, cells: [cell] }] }];
  };
  return body.flatMap((row, index) => {
    const [heading, below] = [constantHeading(row), body[index + 1]];
    const numbers = below?.cells.map(tidy).filter((cell) => /^\d+$/.test(cell));
    if (heading && below && numbers?.length === groupSize)
      return numbers.flatMap((digits, at) =>
        constant(heading, columns.at(at - groupSize), below.line, digits),
      );
    return (namesConstants(row) ? row.cells : []).flatMap((text, place) =>
      [...text.matchAll(/\b([a-z]) ?= ?\d+(?:[.,]\d+)?/g)].flatMap(([raw, name = ''], offset) =>
        constant(name, columns[place + offset - firstColumn], row.line, raw),
      ),
    );
  });
}
