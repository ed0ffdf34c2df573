import { call, NO_VALUE } from '../../../schema/expression/tree.ts';
import { sourceOf } from '../../blocks/block.ts';
import type { Row } from '../../blocks/block.ts';
import { quoteAmong } from '../../blocks/quote.ts';
import { figure } from '../../cells/figure.ts';
import type { Cell, Figure } from '../../cells/figure.ts';
import { cellOn } from './entries.ts';
import { textOf } from './head.ts';
import { interpolated } from './interpolation.ts';
import { forcesIn } from './key-words.ts';
import { NO_FORMULA, NUMBER, readTerm, tidy } from './printed-value.ts';
import { addCell, noteOddity, sheetLayout } from './sheet.ts';
import type { Sheet } from './sheet.ts';
import { blocksBeside } from './surroundings.ts';

/** A label that repeats the one before it, in a row of even steps, is a misprint of the next step. */
function evenSteps(sheet: Sheet, { line, cells }: Row): Figure[] {
  const labels = cells.slice(1).map(figure);
  const first = labels[0]?.value ?? 0;
  const step = ((labels.at(-1)?.value ?? 0) - first) / (labels.length - 1);
  const [odd, another] = labels.filter(({ value }, index) => Math.abs(value - first - index * step) > 1e-9);
  const position = odd && !another ? labels.indexOf(odd) : -1;
  if (!odd || odd.value !== labels[position - 1]?.value) return labels;
  const value = first + position * step;
  const message = `Two columns are headed ${odd.value}. The second is taken as ${value}, as all other steps are ${step}.`;
  noteOddity(sheet, 'repeated-column', message, sourceOf([line], line.text));
  return labels.with(position, { ...odd, value });
}

/** Where the notes say so, a blank has the value of the last filled cell above it. */
function gridOf(sheet: Sheet, body: Row[], width: number): Cell[][] {
  const notes = blocksBeside(sheet.extraction, sheet.block, 1);
  const repeats = quoteAmong(sheet.extraction, notes, /last filled cell before/);
  const grid: Cell[][] = [];
  for (const { line, cells } of body) {
    const above = grid.at(-1);
    grid.push(
      Array.from({ length: width }, (_, column) => {
        const text = tidy(cells[column + 1] ?? '');
        return (!text && repeats && above?.[column]) || cellOn(line, text || line.text, readTerm(text));
      }),
    );
  }
  return grid;
}

function readGrid(sheet: Sheet, labels: Row, body: Row[]): void {
  const { extraction, block } = sheet;
  const lateral = evenSteps(sheet, labels);
  const grid = gridOf(sheet, body, lateral.length);
  const cell = interpolated(
    'R_ax',
    body.map(({ cells }, row) => ({
      at: figure(cells[0] ?? ''),
      cell: interpolated(
        'R_lat',
        lateral.flatMap((at, column) => (grid[row]?.[column] ? [{ at, cell: grid[row][column] }] : [])),
      ),
    })),
  );
  const title = blocksBeside(extraction, block, -1).slice(0, 1);
  const [forces] = forcesIn(quoteAmong(extraction, title, /R_?\{?\d,k/)?.match[0] ?? '');
  const limit = quoteAmong(extraction, title, /min ?\[table ?value;([^\]]{1,40})\]/)?.match[1];
  const term = limit ? readTerm(limit.trim()) : null;
  // A title that goes on as an equation limits the tabulated values.
  if (term) cell.reading = call('min', [cell.reading, term]);
  else if (quoteAmong(extraction, title, /=|\bmin\b/))
    Object.assign(cell, { reading: NO_VALUE, lost: NO_FORMULA });
  addCell(sheet, { forces }, cell);
}

/** One force over the lateral capacity of a fastener (across) and its axial capacity (down). */
export const fastenerGrid = sheetLayout('fastener-grid', ({ rows }) => {
  const [title, labels, ...body] = rows;
  if (
    !title ||
    !labels ||
    !/^\s*R ?_?\{?lat,k/.test(title.line.text) ||
    !/^R ?_?\{?ax,k/.test(labels.line.text)
  )
    return null;
  const keys = [...labels.cells.slice(1), ...body.map(({ cells }) => cells[0] ?? '')];
  if (!keys.every((key) => NUMBER.test(key))) return null;
  return { head: textOf([title, labels]), read: (sheet) => readGrid(sheet, labels, body) };
});
