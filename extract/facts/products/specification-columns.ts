import type { TableBlock } from '../../blocks/block.ts';
import { plainText } from '../reading.ts';

export type SpecificationColumn =
  | { kind: 'dimension'; name: string; upperEnd: boolean }
  | { kind: 'holes'; size: string; flange: string | null }
  | { kind: 'product' | 'material' | 'coating' | 'other' };

const PRODUCT_HEAD = /^(?:Model|Bracket type|type$)/i;
const HOLE = /^(?:Number of holes )?(?:[Øø] ?(\d+)|(?:Oblong |Obround )?(\d+(?:,\d)?x\d+))/;

function columnOf(head: string, above: string, position: number): SpecificationColumn {
  const [, diameter, oblong] = HOLE.exec(head) ?? [];
  const size = diameter ?? oblong?.replace(',', '.');
  if (size) return { kind: 'holes', size, flange: null };
  if (/thick|^(?:t|Ep)\b/i.test(head)) return { kind: 'dimension', name: 'thickness', upperEnd: false };
  if (/^(?:Material Grade|Steel spec)/i.test(head)) return { kind: 'material' };
  if (/^Coating/i.test(head)) return { kind: 'coating' };
  if (position === 0) return { kind: 'product' };
  const label = /^(?:min|max)$/.test(head) ? above : head;
  const name = /^([A-Z]|Height|Width|Length|Depth)(?: [[(]mm[\])])?$/.exec(label)?.[1];
  if (!name) return { kind: 'other' };
  return { kind: 'dimension', name: name.length > 1 ? name.toLowerCase() : name, upperEnd: head === 'max' };
}

/** "Holes flange A" drifts off its columns, but each flange lists its holes from small to large, oblong last. */
function assignFlanges(columns: SpecificationColumn[]): void {
  const holes = columns.filter((column) => column.kind === 'holes');
  const diameters = holes.map(({ size }) => Number(size) || Infinity);
  const restarts = diameters.flatMap((diameter, index) =>
    diameter < Infinity && diameter <= (diameters[index - 1] ?? 0) ? index : [],
  );
  const [restart] = restarts;
  if (restart === undefined || restarts.length > 1) return;
  holes.forEach((column, index) => (column.flange = index < restart ? 'A' : 'B'));
}

/** The columns of a table of sizes or materials, and how many rows their heads take; null for another table. */
export function specificationColumns({
  rows,
}: TableBlock): { columns: SpecificationColumn[]; headRows: number } | null {
  const opening = rows.slice(0, 2).map(({ line }) => line.text);
  if (!/Dime|Model|Bracket type|Coating/.test(opening.join()) || /apacit|\bk[Nn]\b/.test(opening.join()))
    return null;
  const [top = [], second = []] = rows.slice(0, 2).map(({ cells }) => cells.map(plainText));
  const headRows = second.some((cell) => /^\d/.test(cell) && !HOLE.test(cell)) ? 1 : 2;
  const heads = headRows === 1 ? top : second;
  const columns = Array.from({ length: Math.max(top.length, heads.length) }, (_, position) =>
    columnOf(heads[position] || (top[position] ?? ''), top[position] || (top[position - 1] ?? ''), position),
  );
  const isNamed =
    [top[0], second[0]].some((head) => PRODUCT_HEAD.test(head ?? '')) || /Dime/.test(top.join());
  const has = (kind: SpecificationColumn['kind']): boolean => columns.some((column) => column.kind === kind);
  if (!has('material') && !(isNamed && has('dimension'))) return null;
  if (/flange B/.test(top.join(''))) assignFlanges(columns);
  return { columns, headRows };
}
