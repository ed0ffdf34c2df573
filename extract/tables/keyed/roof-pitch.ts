import { binary, input } from '../../../schema/expression/tree.ts';
import type { Duration } from '../../../schema/types.generated.ts';
import type { Row } from '../../blocks/block.ts';
import { figure } from '../../cells/figure.ts';
import type { Cell } from '../../cells/figure.ts';
import { cellOn } from './entries.ts';
import { textOf } from './head.ts';
import { interpolated } from './interpolation.ts';
import { NUMBER, readTerm, tidy } from './printed-value.ts';
import { addCell, addCoefficient, sheetLayout } from './sheet.ts';

interface Width {
  /** As printed: `80`, or `>80` for a column that holds from there on. */
  label: string;
  index: number;
}

const cellAt = ({ line, cells }: Row, index: number): Cell =>
  cellOn(line, cells[index] || line.text, readTerm(tidy(cells[index] ?? '')));

/** The widths under each quantity rise; one with a sign stands alone. */
function groupsOf(labels: string[]): Width[][] {
  const groups: Width[][] = [];
  labels.forEach((label, index) => {
    if (index === 0) return;
    if (index === 1 || !(Number(label) > Number(labels[index - 1]))) groups.push([]);
    groups.at(-1)?.push({ label, index });
  });
  return groups;
}

function capacityOver(body: Row[], widths: Width[]): Cell {
  const overPitch = (index: number, least?: string): Cell =>
    interpolated(
      'alpha',
      body.map((row) => ({ at: figure(row.cells[0] ?? ''), cell: cellAt(row, index) })),
      least ? [binary('>=', input('b'), figure(least))] : [],
    );
  const [first] = widths;
  if (first?.label.startsWith('>')) return overPitch(first.index, first.label.slice(1));
  return interpolated(
    'b',
    widths.map(({ label, index }) => ({ at: figure(label), cell: overPitch(index) })),
  );
}

/** The roof pitch down the side; across, each quantity for several widths of the ridge beam. */
export const roofPitch = sheetLayout('roof-pitch', ({ rows }) => {
  const widthRow = rows.find(({ cells }) => /^. \[°\]$/.test(cells[0] ?? ''));
  if (!widthRow) return null;
  const body = rows.filter(({ cells }) => NUMBER.test(cells[0] ?? ''));
  const headRows = rows.filter(({ cells }) => !NUMBER.test(cells[0] ?? ''));
  const head = textOf(headRows);
  const quantities = [...textOf(headRows.slice(-1)).matchAll(/([Rh]) ?_\{([\w,.]+)\} \[(\w+)\]/g)];
  const groups = groupsOf(widthRow.cells.map(tidy));
  if (quantities.length !== groups.length || !groups.flat().every(({ label }) => /^>?\d+$/.test(label)))
    return null;
  return {
    head,
    read(sheet) {
      const duration = /duration: ?([PLMSI])\b/.exec(head)?.[1] as Duration | undefined;
      quantities.forEach(([, letter, name = '', unit = ''], position) => {
        const widths = groups[position] ?? [];
        if (letter === 'R') {
          const keys = { connections: ['ridge-rafter'], forces: [`F${name.replace(/\W/g, '_')}`], duration };
          return addCell(sheet, keys, capacityOver(body, widths));
        }
        for (const row of body) {
          for (const { label, index } of widths) {
            const at = { alpha: figure(row.cells[0] ?? '').value, b: Number(label) };
            addCoefficient(sheet, { symbol: `${letter}_${name}`, unit, at }, {}, cellAt(row, index));
          }
        }
      });
    },
  };
});
