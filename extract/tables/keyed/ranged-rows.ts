import type { Duration } from '../../../schema/types.generated.ts';
import { sourceOf } from '../../blocks/block.ts';
import type { Row } from '../../blocks/block.ts';
import { notesBelow, quoteAmong } from '../../blocks/quote.ts';
import { mendCell } from '../../repair/values/mend-cell.ts';
import { figure } from '../../cells/figure.ts';
import type { Cell } from '../../cells/figure.ts';
import { cellText } from '../../repair/values/markup.ts';
import type { Keys } from '../../records/drafts.ts';
import { cellOn } from './entries.ts';
import { textOf } from './head.ts';
import { forcesIn } from './key-words.ts';
import { NUMBER, readTerm, tidy } from './printed-value.ts';
import { risingRuns } from './row-keys.ts';
import { addCell, sheetLayout } from './sheet.ts';
import type { Sheet } from './sheet.ts';

const OPENS_RANGES = /^[ef] ?[≤?\uFFFD]/;

/** The rows name a product by its size alone; of several sizes beside one band, the others are misprints. */
function productOfSize({ products }: Sheet, rows: Row[]): Keys {
  const sizes = rows.map(({ cells }) => tidy(cells[0] ?? ''));
  const named = products.filter(({ name }) => sizes.includes(name.replace(/^\D+/, '')));
  return { products: named.length === 1 ? named.map(({ name }) => name) : [] };
}

/**
 * A column of ranges and the column of their values. The ranges of one cell come first and its values after,
 * so they are paired again: the first value is a word, the last is the rest.
 */
function rangedCell(rows: Row[], index: number): Cell | null {
  const [first, ...rest] = rows.map(({ line }) => line);
  if (!first) return null;
  const texts = rows.map(({ cells }) => {
    const [ranges = '', values = ''] = cells.slice(index, index + 2);
    const [lower, upper] = cellText(ranges) === ranges ? ranges.split(/(?<=:) /) : [];
    const [value, ...others] = values.split(' ');
    return upper ? `${lower} ${value}\n${upper} ${others.join(' ')}` : `${ranges}\n${values}`;
  });
  const raw = rows.map(({ cells }) => cells.slice(index, index + 2).join('\t')).join('\n');
  const { reading, lost } = mendCell(texts.join('\n'));
  return { reading, source: sourceOf([first, ...rest], raw), ...(lost && { lost }) };
}

/** The cells of the forces end a row, and are found from the right: two columns for ranges, one for a number. */
function readForces(sheet: Sheet, rows: Row[], forces: string[][], keys: Keys): void {
  const [top] = rows;
  if (!top) return;
  let end = top.cells.length;
  const cells = forces.map(() => {
    const isRanged = OPENS_RANGES.test(tidy(top.cells[end - 2] ?? ''));
    end -= isRanged ? 2 : 1;
    const text = tidy(top.cells[end] ?? '');
    return isRanged ? rangedCell(rows, end) : cellOn(top.line, text, readTerm(text));
  });
  cells.reverse().forEach((cell, column) => {
    if (cell) addCell(sheet, { ...keys, forces: forces[column] }, cell, { column });
  });
}

/** With joist anchors, each row is for one joist width and names the force that the anchor must carry. */
function readAnchoredRow(sheet: Sheet, row: Row, forces: string[][], { products }: Keys): void {
  const [, width = '', anchorForce = '', example = ''] = row.cells.map(tidy);
  if (!/^\d+$/.test(width) || !NUMBER.test(anchorForce) || !products?.length) {
    sheet.leftOver.push(sourceOf([row.line], row.line.text));
    return;
  }
  const variant = [`joist-anchor-b${width}`];
  const min = figure(anchorForce).value;
  sheet.extraction.conditions.push({
    id: `joist-anchor:${products.join('+')}:${width}`,
    code: 'other',
    description: `The joist is ${width} mm wide and is held by joist anchors that carry at least ${min} kN (such as: ${example}).`,
    scope: { products, variants: variant },
    subject: 'joist anchor',
    min,
    unit: 'kN',
    source: sourceOf([row.line], row.cells.slice(1, 4).join('\t')),
  });
  readForces(sheet, [row], forces, { products, variant });
}

/** A band of rows for each size of product, for one load duration, with values over ranges of e and f. */
export const rangedRows = sheetLayout('ranged-rows', ({ rows }) => {
  const opensBand = ({ cells }: Row): boolean => cells.some((cell) => OPENS_RANGES.test(tidy(cell)));
  const depth = rows.findIndex(({ cells }) => cells[0] === 'Bracket type') + 1;
  const [head, body] = [textOf(rows.slice(0, depth)), rows.slice(depth)];
  const forces = forcesIn(head);
  if (forces.length === 0 || !body[0] || !opensBand(body[0])) return null;
  return {
    head,
    read(sheet) {
      const notes = notesBelow(sheet.extraction, sheet.block);
      const term = quoteAmong(sheet.extraction, notes, /for (permanent|long|medium|short|instant\w*) load/i)
        ?.match[1];
      if (term) sheet.keys.duration = term.charAt(0).toUpperCase() as Duration;
      if (/Joist width/.test(head)) {
        for (const run of risingRuns(body, ({ cells }) => Number(cells[1]))) {
          for (const row of run) readAnchoredRow(sheet, row, forces, productOfSize(sheet, run));
        }
        return;
      }
      for (const band of risingRuns(body, (row) => (opensBand(row) ? 0 : undefined))) {
        readForces(sheet, band, forces, productOfSize(sheet, band));
      }
    },
  };
});
