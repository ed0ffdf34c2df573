import type { Row } from '../../blocks/block.ts';
import type { Keys } from '../../records/drafts.ts';
import { cellOn } from './entries.ts';
import { patternsIn, productsOf } from './key-words.ts';
import { NUMBER, readTerm, tidy } from './printed-value.ts';
import { addCoefficient, sheetLayout } from './sheet.ts';
import type { Sheet } from './sheet.ts';

const SYMBOL = /^\$?([a-z]) ?_\{(?:\\text\{)?([\w.]+)\}+\$?(?: \[(\w+)\])?$/;

function addConstant(sheet: Sheet, { line }: Row, name: string, keys: Keys, text: string): void {
  const [, letter, subscript = '', unit = null] = SYMBOL.exec(name) ?? [];
  const symbol = `${letter}_${subscript.replaceAll('.', '_')}`;
  addCoefficient(sheet, { symbol, unit }, keys, cellOn(line, text, readTerm(text)));
}

/** A label names products, or a pattern whose nailing the capacity tables of the annex have given. */
function labelKeys(sheet: Sheet, label: string): Keys {
  const products = productsOf([label], sheet.products);
  if (products.length > 0) return { products };
  const name = patternsIn(label)[0]?.pattern;
  const pattern = sheet.extraction.patterns.findLast(
    (known) => known.name === name && sheet.keys.products?.includes(known.product),
  );
  return { nailing: pattern?.nailing ?? (label || undefined) };
}

/** Bare constants, with their symbols down the side or across the head. */
export const constants = sheetLayout('constants', ({ rows: [title, ...body] }) => {
  const labels = title?.cells.map(tidy) ?? [];
  const isAcross = labels.length > 1 && labels.slice(1).every((label) => SYMBOL.test(label));
  const isDown =
    body.every(({ cells }) => SYMBOL.test(tidy(cells[0] ?? ''))) && /nailing/.test(labels.join());
  const isNumeric = body.every(({ cells }) => cells.slice(1).every((cell) => NUMBER.test(cell)));
  if (!title || body.length === 0 || !isNumeric || !(isAcross || isDown)) return null;
  return {
    head: title.line.text,
    subject: 'constants',
    read(sheet) {
      for (const row of body) {
        const [side = '', ...values] = row.cells.map(tidy);
        values.forEach((text, index) => {
          const top = labels[index + 1] ?? '';
          addConstant(sheet, row, isAcross ? top : side, labelKeys(sheet, isAcross ? side : top), text);
        });
      }
    },
  };
});
