import { binary, call, input, NO_VALUE } from '../../../schema/expression/tree.ts';
import { sourceOf } from '../../blocks/block.ts';
import type { Row } from '../../blocks/block.ts';
import { notesBelow } from '../../blocks/quote.ts';
import { figure } from '../../cells/figure.ts';
import type { Cell, Reading } from '../../cells/figure.ts';
import { parseFormula } from '../../cells/grammar.ts';
import type { Symbols } from '../../cells/grammar.ts';
import { latexToPlain } from '../../cells/latex.ts';
import { cellOn } from './entries.ts';
import { textOf } from './head.ts';
import { forcesIn } from './key-words.ts';
import { readValue, tidy } from './printed-value.ts';
import { addCell, sheetLayout } from './sheet.ts';
import type { Sheet } from './sheet.ts';
import { quoteAmong } from './surroundings.ts';

const TYPE = /^type (\d+)$/;

/** Fills a value for the lever arm `a_dia` into the formula below the table, which gives it for any `a_F1`. */
function atAnyLeverArm({ extraction, block }: Sheet, tabulated: Cell, diagonal: string): Cell {
  const notes = notesBelow(extraction, block);
  const formula = latexToPlain(notes.find(({ kind }) => kind === 'formula')?.text ?? '')?.split('=')[1];
  const margin = quoteAmong(extraction, notes, /smaller than \W*a_\{dia\}\W*\+ ?(\d+) ?mm/)?.match[1];
  const leverArm: Reading = margin
    ? call('max', [input('a_F1'), binary('+', figure(diagonal), figure(margin))])
    : NO_VALUE;
  const symbols: Symbols = (word) => {
    if (word.startsWith('R_')) return tabulated.reading;
    return new Map([['a_dia', figure(diagonal)], ['a_F1', leverArm]]).get(word); // prettier-ignore
  };
  const reading = margin && formula && !tabulated.lost ? parseFormula(formula, symbols) : null;
  return {
    ...tabulated,
    reading: reading ?? NO_VALUE,
    ...(!reading && { lost: 'The value or its formula is garbled.' }),
  };
}

function readColumn(sheet: Sheet, head: Row[], body: Row[], index: number): void {
  const labels = head.map(({ cells }) => tidy(cells[index] ?? ''));
  const size = labels.map((label) => TYPE.exec(label)?.[1]).find(Boolean);
  const products = sheet.products.map(({ name }) => name).filter((name) => name.replace(/^\D+/, '') === size);
  const diagonal = /dia\} ?= ?(\d+)/.exec(labels.join(' '))?.[1];
  for (const { line, cells } of body) {
    const [label = '', text = ''] = [cells[0], cells[index]].map((cell) => tidy(cell ?? ''));
    if (!text.includes('mod')) continue;
    if (products.length === 0) {
      sheet.leftOver.push(sourceOf([line], text));
      continue;
    }
    const cell = cellOn(line, text, readValue(text));
    const variant = /Washer/.test(sheet.head)
      ? [`washer-${label.toLowerCase().replace(/[^a-z\d]/g, '')}`]
      : [];
    addCell(sheet, { products, variant }, diagonal ? atAnyLeverArm(sheet, cell, diagonal) : cell);
  }
}

/** One force; a column for each type of a product, and a row for each washer. */
export const typesAcross = sheetLayout('types-across', ({ rows }) => {
  const types = rows.find(({ cells }) => cells.filter((cell) => TYPE.test(cell)).length > 1);
  const depth = rows.findIndex(({ line }) => line.text.includes('mod'));
  const head = textOf(rows.slice(0, depth));
  const [forces] = types ? forcesIn(head.replace(/(?<=\d)a\.k/, '.k')) : [];
  if (!types || !forces || depth < 0) return null;
  return {
    head,
    subject: forces.join('/'),
    read(sheet) {
      sheet.keys.forces = forces;
      types.cells.forEach((_, index) => readColumn(sheet, rows.slice(0, depth), rows.slice(depth), index));
    },
  };
});
