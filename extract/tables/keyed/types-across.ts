import { binary, call, input, NO_VALUE } from '../../../schema/expression/tree.ts';
import { sourceOf } from '../../blocks/block.ts';
import type { Row } from '../../blocks/block.ts';
import { notesBelow, quoteAmong } from '../../blocks/quote.ts';
import { figure } from '../../cells/figure.ts';
import type { Cell, Reading } from '../../cells/figure.ts';
import { parseFormula } from '../../cells/grammar.ts';
import { latexToPlain } from '../../cells/latex.ts';
import { cellOn } from './entries.ts';
import { textOf } from './head.ts';
import { forcesIn } from './key-words.ts';
import { NO_FORMULA, readValue, tidy } from './printed-value.ts';
import { addCell, sheetLayout } from './sheet.ts';
import type { Sheet } from './sheet.ts';
import { formulaBelow } from './surroundings.ts';

const TYPE = /^type (\d+)$/;
const FOR_ONE_LEVER_ARM = /dia|\da\.k/;
const LEAST_LEVER_ARM = /smaller than \W*a_\{dia\}\W*\+ ?(\d+) ?mm/;

/** Fills a value for the lever arm `a_dia` into the formula below the table, which gives it for any `a_F1`. */
function atAnyLeverArm({ extraction, block }: Sheet, tabulated: Cell, diagonal: string | undefined): Cell {
  if (tabulated.lost) return tabulated;
  const formula = latexToPlain(formulaBelow(extraction, block, 'dia')?.text ?? '')?.split('=')[1];
  const margin = quoteAmong(extraction, notesBelow(extraction, block), LEAST_LEVER_ARM)?.match[1];
  if (!formula || !margin || !diagonal) return { ...tabulated, reading: NO_VALUE, lost: NO_FORMULA };
  const lengths = new Map<string, Reading>([
    ['a_dia', figure(diagonal)],
    ['a_F1', call('max', [input('a_F1'), binary('+', figure(diagonal), figure(margin))])],
  ]);
  const reading = parseFormula(formula, (word) =>
    word.startsWith('R_') ? tabulated.reading : lengths.get(word),
  );
  return reading ? { ...tabulated, reading } : { ...tabulated, reading: NO_VALUE, lost: NO_FORMULA };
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
    addCell(
      sheet,
      { products, variant },
      FOR_ONE_LEVER_ARM.test(sheet.head) ? atAnyLeverArm(sheet, cell, diagonal) : cell,
    );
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
