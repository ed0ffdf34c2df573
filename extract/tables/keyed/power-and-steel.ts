import { binary, call, input, NO_VALUE } from '../../../schema/expression/tree.ts';
import type { Row } from '../../blocks/block.ts';
import type { Cell } from '../../cells/figure.ts';
import { cellOn, DASH } from './entries.ts';
import { textOf } from './head.ts';
import { joinedCell } from './interpolation.ts';
import { fastenersIn, forcesIn, productsOf } from './key-words.ts';
import { NO_FORMULA, overKmod, readTerm, tidy } from './printed-value.ts';
import { addCell, sheetLayout } from './sheet.ts';
import type { Sheet } from './sheet.ts';
import { formulaBelow } from './surroundings.ts';

function cellAt({ line, cells }: Row, index: number): Cell | null {
  const text = tidy(cells[index] ?? '');
  return DASH.test(text) ? null : cellOn(line, text || line.text, readTerm(text));
}

/** k_mod acts on the value only in part, and on the steel not at all. Dividing by it gives a characteristic value. */
function withPowerAndSteel(
  { extraction, block }: Sheet,
  value: Cell,
  power: Cell | null,
  steel: Cell | null,
): Cell {
  if ((power ?? steel) && !formulaBelow(extraction, block, 'power'))
    return { ...value, reading: NO_VALUE, lost: NO_FORMULA };
  const timber = power
    ? binary('/', value.reading, binary('^', input('kmod'), power.reading))
    : value.reading;
  const parts = [value, power, steel].filter((part) => part !== null);
  return joinedCell(steel ? call('min', [timber, overKmod(steel.reading)]) : timber, parts);
}

/** Products down the side; the first force has, after its fasteners, a power of k_mod and a steel capacity. */
export const powerAndSteel = sheetLayout('power-and-steel', ({ rows }) => {
  const [title, labels, ...body] = rows;
  const power = labels?.cells.indexOf('power') ?? -1;
  const steel = title?.cells.findIndex((cell) => /k\Wsteel/.test(cell)) ?? -1;
  if (!title || !labels || power < 0 || steel < 0) return null;
  const forces = forcesIn(title.line.text);
  return {
    head: textOf([title, labels]),
    read(sheet) {
      for (const row of body) {
        const products = productsOf(row.cells.slice(0, 1), sheet.products);
        labels.cells.map(fastenersIn).forEach((fasteners, index) => {
          const value = fasteners.length > 0 && cellAt(row, index);
          if (!value) return;
          const cell =
            index < power ? withPowerAndSteel(sheet, value, cellAt(row, power), cellAt(row, steel)) : value;
          addCell(sheet, { products, fasteners, forces: forces[index < power ? 0 : 1] }, cell);
        });
      }
    },
  };
});
