import { DURATIONS } from '../../../schema/durations.ts';
import { binary, call, input } from '../../../schema/expression/tree.ts';
import { blockSource } from '../../blocks/block.ts';
import type { Row } from '../../blocks/block.ts';
import { quoteAmong } from '../../blocks/quote.ts';
import { figure } from '../../cells/figure.ts';
import type { Reading } from '../../cells/figure.ts';
import { cellOn } from './entries.ts';
import { textOf } from './head.ts';
import { readTerm, tidy } from './printed-value.ts';
import { addCell, addCoefficient, noteOddity, sheetLayout } from './sheet.ts';
import type { Sheet } from './sheet.ts';
import { blocksBeside } from './surroundings.ts';

const FORCES: Readonly<Record<string, string>> = { downward: 'q_down', uplift: 'q_up' };

/** A narrow member carries less, in proportion to its width. */
function scaledByWidth({ extraction, block }: Sheet, load: Reading): Reading {
  const width = quoteAmong(extraction, blocksBeside(extraction, block, -1), /factor B\/(\d+)/)?.match[1];
  return width ? binary('*', load, call('min', [binary('/', input('B'), figure(width)), figure('1')])) : load;
}

/** The load is one merged cell beside all durations, and is negative for uplift. */
function readLoad(sheet: Sheet, body: Row[], index: number, force: string): void {
  const [row, another] = body.filter(({ cells }) => cells[index]);
  if (!row) return;
  const text = tidy(row.cells[index] ?? '');
  const load = another ? null : readTerm(text.replace(/^-/, ''));
  addCell(
    sheet,
    { forces: [force], unit: 'kN/m' },
    cellOn(row.line, text, load && scaledByWidth(sheet, load)),
  );
}

/** A distributed load on a cantilever, beside a spring stiffness for each load duration. */
export const cantileverLoad = sheetLayout('cantilever-load', ({ rows }) => {
  const [title, directions, ...body] = rows;
  if (!title || !directions || !/Spring stiffness.*\[kN\/m\]/.test(title.line.text)) return null;
  return {
    head: textOf([title, directions]),
    read(sheet) {
      directions.cells.forEach((direction, index) => {
        if (Object.hasOwn(FORCES, direction)) readLoad(sheet, body, index, FORCES[direction] ?? '');
      });
      for (const { line, cells } of body) {
        const [label, stiffness = ''] = cells.map(tidy);
        const duration = DURATIONS.find((letter) => letter === label);
        const cell = cellOn(line, stiffness, readTerm(stiffness));
        if (duration) addCoefficient(sheet, { symbol: 'C_phi', unit: 'kNm' }, { duration }, cell);
      }
      const message =
        'One load stands beside all load durations. It is taken as characteristic, with k_mod to apply.';
      noteOddity(sheet, 'basis-heading', message, blockSource(sheet.block));
    },
  };
});
