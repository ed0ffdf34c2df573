import { sourceOf } from '../../blocks/block.ts';
import { cellOn } from './entries.ts';
import { textOf } from './head.ts';
import { readTerm, tidy } from './printed-value.ts';
import { addCell, sheetLayout } from './sheet.ts';

const EQUATION = /^([A-Z]) ?_?\{?k\}? ?= ?(.+)$/;

/** A fastener, and beside it an equation that names the load and gives it as a moment over a lever arm. */
export const equationRow = sheetLayout('equation-row', ({ rows }) => {
  const row = rows.at(-1);
  const cells = row?.cells.map(tidy) ?? [];
  const index = cells.findIndex((cell) => EQUATION.test(cell) && /kNmm/i.test(cell));
  const [text = '', force = '', formula = ''] = EQUATION.exec(cells[index] ?? '') ?? [];
  if (!row || !text) return null;
  return {
    head: textOf(rows.slice(0, -1)),
    read(sheet) {
      addCell(sheet, { forces: [force] }, cellOn(row.line, text, readTerm(formula.replace(/kNmm/i, ''))));
      sheet.leftOver.push(...cells.slice(index + 1).map((other) => sourceOf([row.line], other)));
    },
  };
});
