import type { Duration } from '../../../schema/types.generated.ts';
import { notesBelow, quoteAmong } from '../../blocks/quote.ts';
import { sizesIn, squeezed } from '../../cells/labels.ts';
import { splitRow } from './entries.ts';
import { textOf } from './head.ts';
import { productsOf } from './key-words.ts';
import { placeRow } from './placement.ts';
import { addCell, sheetLayout } from './sheet.ts';

/** A row for each product and a column for each load duration. */
export const durationsAcross = sheetLayout('durations-across', ({ rows }) => {
  const lettersOf = (text: string): string | undefined =>
    /Loadduration([PLMSI]{2,5})$/.exec(squeezed(text))?.[1];
  const depth = rows.findIndex(({ line }) => lettersOf(line.text)) + 1;
  const head = textOf(rows.slice(0, depth));
  const columns = [...(lettersOf(head) ?? '')].map((letter) => ({ duration: letter as Duration }));
  if (columns.length === 0) return null;
  return {
    head,
    read(sheet) {
      const notes = notesBelow(sheet.extraction, sheet.block);
      const [size] = sizesIn(quoteAmong(sheet.extraction, notes, /screws \d[.,]\d ?x ?\d+/)?.match[0] ?? '');
      if (size) sheet.keys.fasteners = [`screw ${size}`];
      for (const row of rows.slice(depth).map((printed) => splitRow(printed, 1))) {
        const products = productsOf(row.labels, sheet.products);
        placeRow(row, { columns, groupSize: 1, firstColumn: 1 }).forEach((cell, column) => {
          if (cell) addCell(sheet, { products, ...columns[column] }, cell, { column });
        });
      }
    },
  };
});
