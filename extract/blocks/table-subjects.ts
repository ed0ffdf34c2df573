import { squeezed } from '../vocabulary/mentions.ts';
import type { Block, TableBlock } from './block.ts';

export const isNameTable = (block: Block): boolean =>
  block.kind === 'table' && /alternat\w{0,5}name/i.test(block.rows[0]?.line.text.replace(/\s/g, '') ?? '');

export const statesCapacities = ({ rows, text }: TableBlock): boolean =>
  rows.length > 2 &&
  /[Cc]apa|\(kN\)/.test(squeezed(text.slice(0, 600))) &&
  rows.some(({ cells }) => cells.length > 2 || /^\d/.test(cells[1] ?? ''));

/** Lists of names and of factors stand beside the tables of capacities, often without a number of their own. */
export function isSideTable(table: TableBlock): boolean {
  const head = table.rows.slice(0, 4).map(({ cells }) => cells[0]);
  return isNameTable(table) || /actors?\b|for other|^k ?_?\{?ax/im.test(head.join('\n'));
}
