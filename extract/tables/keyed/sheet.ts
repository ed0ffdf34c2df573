import { NO_VALUE } from '../../../schema/expression/tree.ts';
import type { Coefficient, Product, Source, Table, TableRecipe } from '../../../schema/types.generated.ts';
import { blockSource } from '../../blocks/block.ts';
import type { TableBlock } from '../../blocks/block.ts';
import type { Cell } from '../../cells/figure.ts';
import { squeezed } from '../../cells/labels.ts';
import { addFinding } from '../../extraction.ts';
import type { Extraction, Outcome } from '../../extraction.ts';
import { productsOfAnnex, tableKeys, withRecipe } from '../context.ts';
import { addCapacities, mergeKeys, tableFor } from '../../records/drafts.ts';
import type { Keys } from '../../records/drafts.ts';
import type { Layout } from '../layout.ts';
import { NO_PARTS } from './interpolation.ts';
import { blocksBeside } from './surroundings.ts';

/** A table block while it is being read. */
export interface Sheet {
  extraction: Extraction;
  block: TableBlock;
  recipe: TableRecipe | undefined;
  table: Table;
  head: string;
  /** What the head and the caption say of all cells. */
  keys: Keys;
  /** The products of the annex. */
  products: Product[];
  cells: { keys: Keys; cell: Cell }[];
  leftOver: Source[];
}

interface SheetReader {
  head: string;
  /** Names a table that the ETA does not number. */
  subject?: string;
  read(sheet: Sheet): void;
}

type Place = Parameters<typeof withRecipe>[3];

/** A cut through a cell leaves a slash after a product's name, or half of the × in "2 × product". */
const mendedHead = (head: string): string => head.replace(/\/(?=\s)/g, '').replace(/^([12]) >\t/, '$1 x ');

/** One caption may stand over several blocks, of which the numbering gave it to the first or to none. */
function adoptCaption(extraction: Extraction, block: TableBlock): void {
  const caption = blocksBeside(extraction, block, -1).find(({ kind }) => kind === 'caption');
  const number = caption && /Table (D\d+-\d+)\W+Characteristic capacity/.exec(caption.text)?.[1];
  if (number && caption.kind === 'caption') [block.number, block.caption] = [number, caption];
}

/** Makes a layout of `recognise`, which looks at a block without adding anything, and gives null for another layout. */
export function sheetLayout(
  name: string,
  recognise: (block: TableBlock, extraction: Extraction) => SheetReader | null,
): Layout {
  return {
    name,
    read(extraction, block, recipe) {
      const reader = recognise(block, extraction);
      if (!reader) return null;
      if (!block.number) adoptCaption(extraction, block);
      const sheet: Sheet = {
        extraction,
        block,
        recipe,
        table: tableFor(extraction, block, name, block.number ?? `${block.annex} ${reader.subject ?? name}`),
        head: reader.head,
        keys: tableKeys(extraction, block, mendedHead(reader.head)),
        products: productsOfAnnex(extraction, block),
        cells: [],
        leftOver: [],
      };
      reader.read(sheet);
      return closeSheet(sheet);
    },
  };
}

export function keysFor(sheet: Sheet, keys: Keys, place?: Place): Keys {
  return withRecipe(sheet.extraction, sheet.recipe, mergeKeys(sheet.keys, keys), place);
}

export function addCell(sheet: Sheet, keys: Keys, cell: Cell, place?: Place): void {
  // A cell that was joined from nothing has no place of its own.
  const placed =
    cell.lost === NO_PARTS ? { ...cell, reading: NO_VALUE, source: blockSource(sheet.block) } : cell;
  sheet.cells.push({ keys: keysFor(sheet, keys, place), cell: placed });
}

export function addCoefficient(
  sheet: Sheet,
  { symbol, unit, at = {} }: Pick<Coefficient, 'symbol' | 'unit'> & { at?: Coefficient['at'] },
  own: Keys,
  { reading, source }: Cell,
): void {
  const { products = [], brackets = null, nailing = null, duration = null, fasteners } = keysFor(sheet, own);
  const fastener = fasteners?.[0] ?? null;
  const value = reading.kind === 'number' && !reading.doubt ? reading.value : null;
  sheet.table.products = [...new Set([...sheet.table.products, ...products])];
  const place = Object.entries(at).map((pair) => pair.join('='));
  const id = [products.join('+'), brackets && `${brackets}x`, nailing, fastener, duration, symbol, ...place];
  sheet.extraction.coefficients.push({
    id: id.filter(Boolean).join(':'),
    ...{ symbol, products, brackets, nailing, fastener, duration, at, value, unit },
    status: value === null ? 'unreadable' : 'read',
    table: sheet.table.id,
    source,
  });
}

/** Notes something odd about the table as a whole, once. */
export function noteOddity(sheet: Sheet, rule: string, message: string, source: Source): void {
  const { extraction, table, keys } = sheet;
  if (extraction.findings.some(({ id }) => id === `${rule}:${table.id}`)) return;
  const about = { table: table.id, products: keys.products ?? [], sources: [source] };
  addFinding(extraction, table.id, { rule, severity: 'oddity', message, ...about });
}

/** The basis follows from the structure: a value for a load duration includes k_mod, and any other does not. */
function checkHeading(sheet: Sheet): void {
  const heading = squeezed(sheet.head + (sheet.block.caption?.text ?? '')).toLowerCase();
  const headed = /modified/.test(heading) ? 'modified' : /characteristic/.test(heading) && 'characteristic';
  const { basis } = sheet.table;
  if (!headed || !basis || basis === headed || basis === 'ultimate') return;
  const structure = basis === 'modified' ? 'a load duration' : 'no load duration';
  const message = `The table is headed "${headed}" but its values are for ${structure}; they are taken as ${basis}.`;
  noteOddity(sheet, 'basis-heading', message, blockSource(sheet.block.caption ?? sheet.block));
}

/** Different cells under the same keys mean that a label was not understood, so none of them is taken. */
function closeSheet(sheet: Sheet): Outcome {
  const { extraction, table, leftOver } = sheet;
  const byKeys = new Map<string, { keys: Keys; cells: Set<Cell> }>();
  for (const { keys, cell } of sheet.cells) {
    const name = JSON.stringify(keys, Object.keys(keys).sort());
    byKeys.set(name, { keys, cells: (byKeys.get(name)?.cells ?? new Set<Cell>()).add(cell) });
  }
  for (const { keys, cells } of byKeys.values()) {
    const isKeyed = cells.size === 1 && keys.products?.length && keys.forces?.length;
    const basis = keys.duration ? 'modified' : 'characteristic';
    for (const cell of cells) {
      if (isKeyed) addCapacities(extraction, table, keys, cell, basis);
      else leftOver.push(cell.source);
    }
  }
  checkHeading(sheet);
  if (leftOver.length > 0)
    return { outcome: 'partly-extracted', table: table.id, leftOver: [...new Set(leftOver)] };
  const reason = sheet.cells[0]?.cell.lost;
  const isLost = reason && sheet.cells.every(({ cell }) => cell.reading.kind === 'null');
  return isLost
    ? { outcome: 'unreadable', table: table.id, reason }
    : { outcome: 'extracted', table: table.id };
}
