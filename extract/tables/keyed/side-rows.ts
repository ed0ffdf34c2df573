import { printExpression } from '../../../schema/expression/print.ts';
import type { Row } from '../../blocks/block.ts';
import { figure } from '../../cells/figure.ts';
import type { Cell } from '../../cells/figure.ts';
import type { Keys } from '../../records/drafts.ts';
import { cellOn } from './entries.ts';
import type { Head } from './head.ts';
import { tidy } from './printed-value.ts';
import { addCoefficient, keysFor } from './sheet.ts';
import type { Sheet } from './sheet.ts';

const idOf = (...parts: (string | number | null | undefined)[]): string => parts.filter(Boolean).join(':');

export function addSlipModuli(sheet: Sheet, own: Keys, { reading, source, lost }: Cell): void {
  const {
    products = [],
    connections,
    brackets = null,
    fasteners,
    forces = [],
    ...keys
  } = keysFor(sheet, own);
  const [connection = null, fastener = null] = [connections?.[0], fasteners?.[0]];
  const { nailing = null, pattern = null } = keys;
  const value = reading.kind === 'number' && !reading.doubt ? reading.value : null;
  for (const product of products) {
    for (const force of forces) {
      sheet.extraction.slipModuli.push({
        id: idOf(product, connection, brackets && `${brackets}x`, nailing, pattern, fastener, force),
        ...{ product, connection, brackets, nailing, pattern, fastener, force, value },
        ...(value === null
          ? { status: 'unreadable', reason: lost ?? 'It is no plain number.' }
          : { status: 'read' }),
        table: sheet.table.id,
        source,
      });
    }
  }
}

export function addAxialBoltFactors(sheet: Sheet, own: Keys, { reading, source, lost }: Cell): void {
  const { products = [], brackets = null, forces = [] } = keysFor(sheet, own);
  for (const product of products) {
    for (const force of forces) {
      sheet.extraction.boltFactors.push({
        id: idOf(product, brackets && `${brackets}x`, force, 'axial'),
        ...{ product, brackets, pattern: null, force, action: 'axial', bolt: null, variant: [], unit: '1' },
        ...(lost
          ? { expression: null, status: 'unreadable', reason: lost }
          : { expression: printExpression(reading), status: 'read' }),
        source,
      });
    }
  }
}

/** Constants of one name differ between forces, so the symbol carries the force: `a_4`. */
function addConstant(sheet: Sheet, name: string, keys: Keys, cell: Cell): void {
  const symbol = `${name}_${keys.forces?.map((force) => force.slice(1)).join('_')}`;
  addCoefficient(sheet, { symbol, unit: null }, keys, cell);
}

const NAMED_CONSTANT = /\b([a-z]) ?= ?(\d+(?:[.,]\d+)?)/g;

export const namesConstants = ({ cells }: Row): boolean => cells.some((cell) => /^[a-z] ?= ?\d/.test(cell));

/** A row such as `a=6,8  a=7,1`, with the constants of the formula below it. */
export function readNamedConstants(sheet: Sheet, head: Head, { line, cells }: Row, keys: Keys): void {
  cells.forEach((text, index) => {
    [...text.matchAll(NAMED_CONSTANT)].forEach(([raw, name = '', digits = ''], offset) => {
      const column = head.columns[index + offset - head.firstColumn];
      if (column) addConstant(sheet, name, { ...keys, ...column }, cellOn(line, raw, figure(digits)));
    });
  });
}

export const constantHeading = ({ cells }: Row): string | undefined => /X\d(?==$)/.exec(cells.join(''))?.[0];

/** `X1=` over a row that ends in a constant for each size of the last force. */
export function readHeadedConstants(sheet: Sheet, head: Head, body: Row[]): void {
  body.forEach((row, index) => {
    const [name, below] = [constantHeading(row), body[index + 1]];
    const values = below?.cells.map(tidy).filter((cell) => /^\d+$/.test(cell));
    if (!name || !below || values?.length !== head.groupSize) return;
    head.columns.slice(-head.groupSize).forEach((column, position) => {
      const digits = values[position] ?? '';
      addConstant(sheet, name, column, cellOn(below.line, digits, figure(digits)));
    });
  });
}
