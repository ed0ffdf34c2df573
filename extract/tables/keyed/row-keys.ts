import type { Keys } from '../../records/drafts.ts';
import type { SplitRow } from './entries.ts';
import type { Head } from './head.ts';
import {
  fastenersIn,
  fixingIn,
  lengthOf,
  namesPattern,
  patternsIn,
  productsOf,
  variantKeys,
} from './key-words.ts';
import { tidy } from './printed-value.ts';
import type { Sheet } from './sheet.ts';
import { blocksBeside } from './surroundings.ts';

const INTEGER = /^\d+$/;

function patternName({ labels }: SplitRow, head: Head): Keys {
  const isNameColumn = (index: number): boolean =>
    head.rows.some(({ cells }) => /^(?:Nail )?pattern(?: no\.)?$/i.test(tidy(cells[index] ?? '')));
  const pattern = labels.find((label, index) => /^\w{1,3}$/.test(label) && isNameColumn(index));
  return pattern ? { pattern } : {};
}

/** The keys that a row's labels give, once for each nail pattern that they name. */
export function rowKeys(sheet: Sheet, head: Head, row: SplitRow): Keys[] {
  const text = row.labels.join(' ');
  const products = sheet.products.length > 1 ? productsOf(row.labels, sheet.products) : [];
  const fasteners = fastenersIn(text);
  const counts = row.labels.filter((label) => INTEGER.test(label));
  const isFixed = fixingIn(text) ?? /\d \+ \d+ nails/.test(text);
  const connection = /bolt/i.test(text) ? 'beam-rigid' : 'beam-beam';
  return patternsIn(text).map((pattern) => ({
    ...pattern,
    ...patternName(row, head),
    ...variantKeys(text),
    ...(products.length > 0 && { products }),
    ...(fasteners.length > 0 && { fasteners }),
    ...(counts.length === 2 && { nailing: counts.join('+') }),
    ...(!sheet.keys.connections && isFixed && { connections: [connection] }),
  }));
}

/** Cuts a list wherever its measure stops rising. An item with no measure stays with those above it. */
export function risingRuns<T>(items: readonly T[], measure: (item: T) => number | undefined): T[][] {
  const runs: T[][] = [];
  let last = Infinity;
  for (const item of items) {
    const size = measure(item);
    if (runs.length === 0 || (size !== undefined && size <= last)) runs.push([]);
    runs.at(-1)?.push(item);
    last = size ?? last;
  }
  return runs;
}

/**
 * A product's name and nailing are printed once beside its rows, which go from short to long fasteners.
 * A row that has lost its fastener takes the one on which all other products with as many rows agree.
 */
export function shareMergedLabels(rows: Keys[]): void {
  if (rows.every(({ products }) => products) || !rows.some(({ products }) => products)) return;
  const runs = risingRuns(rows, ({ fasteners }) => (fasteners?.[0] ? lengthOf(fasteners[0]) : undefined));
  for (const run of runs) {
    const [named, another] = run.filter(({ products }) => products);
    const merged: Keys = named && !another ? { ...named, fasteners: undefined } : { products: [] };
    const alike = runs.filter(({ length }) => length === run.length);
    run.forEach((keys, index) => {
      const sizes = new Set(alike.flatMap((other) => other[index]?.fasteners ?? []));
      const fasteners = keys.fasteners ?? (sizes.size === 1 ? [...sizes] : undefined);
      Object.assign(keys, { ...merged, ...keys, fasteners });
    });
  }
}

/** A product with no nailing beside it takes that of the figure whose caption names it. */
export function sharePatternsByFigure({ extraction, block }: Sheet, rows: Keys[]): void {
  const unpatterned = rows.filter((keys) => keys.products && !namesPattern(keys));
  if (unpatterned.length === 0) return;
  const captions = blocksBeside(extraction, block, -1).filter(({ kind }) => kind === 'figure');
  for (const { nailing, pattern, figure } of rows.filter((keys) => keys.figure)) {
    const names = captions.find(({ text }) => text.includes(`${figure}:`))?.text.split(/[\s/]/) ?? [];
    for (const keys of unpatterned.filter(({ products }) => products?.some((name) => names.includes(name)))) {
      Object.assign(keys, { nailing, pattern, figure });
    }
  }
}
