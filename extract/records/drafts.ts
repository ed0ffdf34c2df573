import { NO_VALUE } from '../../schema/expression/tree.ts';
import type { Basis, Duration, RecipeKeys, Source, Table } from '../../schema/types.generated.ts';
import { blockSource } from '../blocks/block.ts';
import type { Block } from '../blocks/block.ts';
import type { Cell } from '../cells/figure.ts';
import type { PatternLabel } from '../vocabulary/mentions.ts';
import { TOO_LARGE, isTooLarge } from '../cells/reading-size.ts';
import type { CapacityKeys, Draft, Extraction } from '../extraction.ts';
import { patternFor } from '../facts/pattern-lookup.ts';

/** The keys of a cell, gathered from its table, column and row. One capacity is made for each combination. */
export type Keys = RecipeKeys;

/** Later layers win, except that variant tags add up. */
export function mergeKeys(...layers: (Keys | undefined)[]): Keys {
  const keys: Keys = {};
  for (const layer of layers) {
    const above = keys.variant;
    Object.assign(keys, layer);
    if (above?.length || keys.variant?.length)
      keys.variant = [...new Set([...(above ?? []), ...(layer?.variant ?? [])])].sort();
  }
  return keys;
}

export function capacityId(keys: CapacityKeys): string {
  const { product, connection, pattern, brackets, fastener, force, duration, variant } = keys;
  const parts = [pattern ?? (connection ? `${product}:${connection}` : product)];
  if (brackets) parts.push(`${brackets}x`);
  if (fastener) parts.push(fastener);
  parts.push(force);
  if (duration) parts.push(duration);
  return parts.concat(variant).join(':');
}

const tablesById = new WeakMap<Extraction, Map<string, Table>>();

/** The record of the table that a block belongs to. `id` is for a table that the ETA does not number. */
export function tableFor(extraction: Extraction, block: Block, layout: string, id?: string): Table {
  const [number, caption] = block.kind === 'table' ? [block.number, block.caption?.text] : [null];
  const known = tablesById.get(extraction) ?? new Map<string, Table>();
  // Annexes may number their tables afresh.
  const isTaken = number !== null && (known.get(number)?.annex ?? block.annex) !== block.annex;
  const name =
    id ?? (isTaken ? `${block.annex} ${number}` : number) ?? `${block.annex ?? 'general'} ${layout}`;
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

/** A cell with the keys that differ from one cell of a column to the next. */
interface KeyedCell {
  cell: Cell;
  duration: Duration | null;
  basis: Basis;
}

type CommonKeys = Omit<Draft, 'id' | keyof KeyedCell>;

/** One set for each product, connection, fastener and force. A pattern that only the table names gets `source`. */
function combinationsOf(extraction: Extraction, table: Table, keys: Keys, source: Source): CommonKeys[] {
  const { brackets = null, variant = [], unit = 'kN' } = keys;
  const label: PatternLabel = { nailing: keys.nailing, name: keys.pattern, figure: keys.figure };
  const combinations: CommonKeys[] = [];
  for (const product of keys.products ?? []) {
    if (!table.products.includes(product)) table.products.push(product);
    for (const connection of keys.connections ?? [null]) {
      const known = patternFor(extraction, product, connection, label, source);
      const nailing = known?.nailing ?? null;
      const pattern = known?.id ?? null;
      for (const fastener of keys.fasteners ?? [null]) {
        for (const force of keys.forces ?? []) {
          combinations.push({
            product,
            connection,
            brackets,
            nailing,
            pattern,
            fastener,
            force,
            direction: keys.direction,
            variant,
            unit,
            table: table.id,
            label,
          });
        }
      }
    }
  }
  return combinations;
}

function draftOf(common: CommonKeys, { cell, duration, basis }: KeyedCell): Draft {
  const draft = { id: '', cell, duration, basis, ...common };
  draft.id = capacityId(draft);
  return draft;
}

/** Adds the capacities of cells that share `keys`, as those of one column do. */
export function addSeries(
  extraction: Extraction,
  table: Table,
  keys: Keys,
  cells: readonly KeyedCell[],
): void {
  const first = cells[0];
  if (!first) return;
  table.basis ??= first.basis;
  const combinations = combinationsOf(extraction, table, keys, first.cell.source);
  cells.forEach((own) => {
    if (isTooLarge(own.cell.reading)) Object.assign(own.cell, { reading: NO_VALUE, lost: TOO_LARGE });
    combinations.forEach((common) => extraction.drafts.push(draftOf(common, own)));
  });
}

/** Adds the capacities of one cell. `basis` holds unless the keys state one. */
export function addCapacities(
  extraction: Extraction,
  table: Table,
  keys: Keys,
  cell: Cell,
  basis: Basis,
): void {
  addSeries(extraction, table, keys, [{ cell, duration: keys.duration ?? null, basis: keys.basis ?? basis }]);
}
