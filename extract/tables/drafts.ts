import { NO_VALUE } from '../../schema/expression/tree.ts';
import type { Basis, RecipeKeys, Table } from '../../schema/types.generated.ts';
import { blockSource } from '../blocks/block.ts';
import type { Block } from '../blocks/block.ts';
import type { Cell } from '../cells/figure.ts';
import type { PatternLabel } from '../cells/labels.ts';
import { TOO_LARGE, isTooLarge } from '../cells/reading-size.ts';
import type { CapacityKeys, Extraction } from '../extraction.ts';
import { patternFor } from '../facts/pattern-lookup.ts';

/** The keys of a cell, gathered from its table, column and row. One capacity is made for each combination. */
export type Keys = RecipeKeys;

/** Later layers win, except that variant tags add up. */
export function mergeKeys(...layers: (Keys | undefined)[]): Keys {
  const variant = layers.flatMap((layer) => layer?.variant ?? []);
  return Object.assign(
    {},
    ...layers,
    variant.length > 0 && { variant: [...new Set(variant)].sort() },
  ) as Keys;
}

export function capacityId(keys: CapacityKeys): string {
  const where = keys.pattern ?? [keys.product, keys.connection].filter(Boolean).join(':');
  const count = keys.brackets && `${keys.brackets}x`;
  return [where, count, keys.fastener, keys.force, keys.duration, ...keys.variant].filter(Boolean).join(':');
}

const tablesById = new WeakMap<Extraction, Map<string, Table>>();

export const tableById = (extraction: Extraction, id: string): Table | undefined =>
  tablesById.get(extraction)?.get(id);

/** The record of the table that a block belongs to. `id` is for a table that the ETA does not number. */
export function tableFor(extraction: Extraction, block: Block, layout: string, id?: string): Table {
  const [number, caption] = block.kind === 'table' ? [block.number, block.caption?.text] : [null];
  const name = id ?? number ?? `${block.annex ?? 'general'} ${layout}`;
  const known = tablesById.get(extraction) ?? new Map<string, Table>();
  tablesById.set(extraction, known);
  let table = known.get(name);
  if (!table) {
    table = {
      id: name,
      number,
      caption: caption?.replace(/\s+/g, ' ').trim() ?? null,
      annex: block.annex,
      products: [],
      basis: null,
      layout,
      columnsFromRecipe: false,
      sources: [],
    };
    extraction.tables.push(table);
    known.set(name, table);
  }
  const source = blockSource(block);
  if (!table.sources.findLast(({ line }) => line === source.line)) table.sources.push(source);
  return table;
}

export function addCapacities(
  extraction: Extraction,
  table: Table,
  keys: Keys & { basis: Basis },
  cell: Cell,
): void {
  const label: PatternLabel = { nailing: keys.nailing, name: keys.pattern, figure: keys.figure };
  table.basis ??= keys.basis;
  if (isTooLarge(cell.reading)) Object.assign(cell, { reading: NO_VALUE, lost: TOO_LARGE });
  for (const product of keys.products ?? []) {
    if (!table.products.includes(product)) table.products.push(product);
    for (const connection of keys.connections ?? [null]) {
      const pattern = patternFor(extraction, product, connection, label, cell.source);
      for (const fastener of keys.fasteners ?? [null]) {
        for (const force of keys.forces ?? []) {
          const own: CapacityKeys = {
            product,
            connection,
            brackets: keys.brackets ?? null,
            nailing: pattern?.nailing ?? null,
            pattern: pattern?.id ?? null,
            fastener,
            force,
            duration: keys.duration ?? null,
            variant: keys.variant ?? [],
            basis: keys.basis,
            unit: keys.unit ?? 'kN',
            table: table.id,
          };
          extraction.drafts.push({ id: capacityId(own), ...own, cell, label });
        }
      }
    }
  }
}
