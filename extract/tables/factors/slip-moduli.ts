import type { Pattern, SlipModulus, TableRecipe } from '../../../schema/types.generated.ts';
import { sourceOf } from '../../blocks/block.ts';
import type { Row, TableBlock } from '../../blocks/block.ts';
import { figure } from '../../cells/figure.ts';
import { sizesIn, squeezed } from '../../cells/labels.ts';
import type { Extraction, Outcome } from '../../extraction.ts';
import { patternsOfProduct } from '../../facts/pattern-lookup.ts';
import { tableKeys, withRecipe } from '../context.ts';
import { mergeKeys, tableFor } from '../../records/drafts.ts';
import type { Keys } from '../../records/drafts.ts';
import type { Layout } from '../layout.ts';

const UNIT = '[kN/m';
const DECIMAL = /^\d{1,2}[.,]\d\d?0?$/;

const fastenersIn = (text: string): string[] =>
  sizesIn(text).map((size) => `${size.startsWith('5') ? 'CSA' : 'CNA'}${size}`);

/** The forces share the columns evenly, and under each stand the same fasteners or patterns. */
function columnKeys(head: Row[], count: number): Keys[] {
  const text = head.map(({ line }) => line.text).join('\n');
  const named = [
    ...squeezed(text)
      .replace(/[{}$_]/g, '')
      .matchAll(/[FR]([12])(?:\/(3))?(?!\d)/g),
  ];
  const forces = [
    ...new Map(
      named.map(([, first, second]) => [first, [`F${first}`, ...(second ? [`F${second}`] : [])]]),
    ).values(),
  ];
  const fasteners = fastenersIn(text);
  const patterns = text.match(/NP\d/g) ?? [];
  return Array.from({ length: count }, (_, column) => ({
    ...(forces.length > 0 && { forces: forces[Math.floor((column * forces.length) / count)] }),
    ...(fasteners.length === count && { fasteners: fasteners.slice(column, column + 1) }),
    ...(patterns.length === count && { pattern: patterns[column] }),
  }));
}

function rowKeys(labels: string[]): Keys {
  const fasteners = fastenersIn(labels.join(' '));
  const extent = labels.map((label) => /^(Max|Min)$/.exec(label)?.[1]).find(Boolean);
  const [serial = '', flange = ''] = labels;
  return {
    ...(fasteners.length > 0 && { fasteners }),
    ...(extent && { pattern: `${extent.toLowerCase()}imum` }),
    ...(/^\d$/.test(serial) && { pattern: serial, brackets: flange.startsWith('2 x') ? 2 : 1 }),
  };
}

/** The pattern that the capacity tables have used under that name, or the only one that the connection has. */
function patternOf(
  extraction: Extraction,
  product: string,
  { pattern, connections }: Keys,
): Pattern | undefined {
  const fitting = patternsOfProduct(extraction, product).filter(
    (known) =>
      (!pattern || known.name === pattern) && (connections?.includes(known.connection ?? '') ?? true),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}

function read(extraction: Extraction, block: TableBlock, recipe: TableRecipe | undefined): Outcome | null {
  if (!block.text.includes(UNIT)) return null;
  const start = block.rows.findIndex(({ cells }) => cells.filter((cell) => DECIMAL.test(cell)).length > 1);
  const head = block.rows.slice(0, Math.max(0, start));
  const headText = head.map(({ line }) => line.text).join('\n');
  if (!headText.includes(UNIT) || /apacit/.test(headText)) return null;
  const first = block.rows[start]?.cells ?? [];
  const offset = first.findIndex((cell) => DECIMAL.test(cell));
  const columns = columnKeys(head, first.filter((cell) => DECIMAL.test(cell)).length);
  const common = tableKeys(extraction, block, headText);
  const table = tableFor(extraction, block, 'slip-moduli');
  table.products = common.products ?? [];
  const leftOver = block.rows.slice(start).flatMap(({ cells, line }, row) =>
    columns.flatMap((own, column) => {
      const raw = cells[offset + column] ?? '';
      const keys = withRecipe(extraction, recipe, mergeKeys(common, own, rowKeys(cells.slice(0, offset))), {
        row,
        column,
      });
      const source = sourceOf([line], raw);
      if (raw === '-') return [];
      if (!DECIMAL.test(raw) || !keys.forces || !keys.fasteners) return source;
      for (const product of table.products)
        addModuli(extraction, product, keys, { value: figure(raw).value, table: table.id, source });
      return [];
    }),
  );
  return leftOver.length > 0
    ? { outcome: 'partly-extracted', table: table.id, leftOver }
    : { outcome: 'extracted', table: table.id };
}

function addModuli(
  extraction: Extraction,
  product: string,
  keys: Keys,
  { value, table, source }: Pick<SlipModulus, 'value' | 'table' | 'source'>,
): void {
  const known = patternOf(extraction, product, keys);
  const connection = keys.connections?.[0] ?? known?.connection ?? null;
  const [brackets, pattern, fastener] = [
    keys.brackets ?? null,
    keys.pattern ?? null,
    keys.fasteners?.[0] ?? null,
  ];
  for (const force of keys.forces ?? []) {
    const id = [product, connection, pattern, brackets && `${brackets}x`, fastener, force]
      .filter(Boolean)
      .join(':');
    const nailing = known?.nailing ?? null;
    extraction.slipModuli.push({
      id,
      product,
      connection,
      brackets,
      nailing,
      pattern,
      fastener,
      force,
      value,
      status: 'read',
      table,
      source,
    });
  }
}

export const slipModuli: Layout = { name: 'slip-moduli', read };
