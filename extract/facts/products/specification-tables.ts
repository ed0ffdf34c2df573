import { groupBy } from '../../../schema/group-by.ts';
import { nameKey } from '../../../schema/names.ts';
import type { Product } from '../../../schema/types.generated.ts';
import type { Row, TableBlock } from '../../blocks/block.ts';
import { addFinding } from '../../extraction.ts';
import type { Extraction } from '../../extraction.ts';
import { decimal } from '../../vocabulary/meaning.ts';
import { readPhrase } from '../../vocabulary/phrase.ts';
import { plainWords } from '../../vocabulary/plain-words.ts';
import { titleOf } from '../../vocabulary/titles.ts';
import { plainText, rowSource, takeTable } from '../reading.ts';
import { coatingIn, gradeIn } from './materials.ts';
import { newProduct } from './product.ts';
import { specificationColumns } from './specification-columns.ts';
import type { SpecificationColumn } from './specification-columns.ts';

const FIGURES = /^\d+(?:[.,]\d+)?(?: & \d+(?:[.,]\d+)?)?$/;
const ARTICLE_NUMBER = /^\d+\.\d\d$/;
const RANGE_OF_SIZES = /([A-Z][a-z]+ [a-z]+)s \d+ to \d+/;

function addCells(product: Product, row: Row, columns: SpecificationColumn[]): void {
  const source = rowSource(row);
  columns.forEach((column, position) => {
    const cell = plainText(row.cells[position] ?? '');
    if (column.kind === 'material') product.material = gradeIn(cell) ?? (cell || null);
    if (column.kind === 'coating') product.coating = coatingIn(cell) ?? (cell || null);
    if (!FIGURES.test(cell)) return;
    if (column.kind === 'holes' && Number.isInteger(Number(cell)) && Number(cell) > 0) {
      product.holes.push({ flange: column.flange, size: column.size, count: Number(cell), source });
    }
    if (column.kind !== 'dimension') return;
    for (const value of cell.split(' & ').map(decimal)) {
      const known = product.dimensions.filter(({ name }) => name === column.name);
      if (column.upperEnd && known[0]) known[0].max = value;
      else if (!known.some((dimension) => dimension.value === value)) {
        product.dimensions.push({ name: column.name, value, source });
      }
    }
  });
}

/**
 * Rows of article numbers are the sizes of the range that the caption names, by their first dimension.
 * Returns false where one size has rows that differ, so that nothing tells which product a row is.
 */
function readArticles(
  extraction: Extraction,
  table: TableBlock,
  rows: Row[],
  columns: SpecificationColumn[],
): boolean {
  const caption = table.caption ?? extraction.blocks[table.index + 1];
  const family = caption?.kind === 'caption' ? RANGE_OF_SIZES.exec(caption.text)?.[1] : undefined;
  const first = columns.findIndex(({ kind }) => kind === 'dimension');
  const sizes = groupBy(rows, ({ cells }) => cells[first]);
  const differ = (same: Row[]): boolean =>
    new Set(same.map(({ cells }) => cells.slice(first).join())).size > 1;
  if (!family || [...sizes.values()].some(differ)) return false;
  const products = [...sizes].flatMap(([size, same]) => {
    if (!same[0]) return [];
    const product = newProduct(`${family} ${size}`, table.annex, rowSource(same[0]), family);
    product.aliases = same.map(({ cells }) => ({ name: plainText(cells[0] ?? ''), country: null }));
    addCells(product, same[0], columns);
    return product;
  });
  extraction.products.push(...products);
  takeTable(extraction, table, 'specification', { products: products.map(({ name }) => name) });
  return true;
}

function reportUnnamedRows(extraction: Extraction, table: TableBlock, rows: Row[]): void {
  const reason = 'The sizes go by article number, and nothing in the text ties those to the named products.';
  extraction.outcomes.set(table, { outcome: 'unreadable', reason });
  addFinding(extraction, `sizes:${table.number ?? table.annex}`, {
    rule: 'product-list',
    severity: 'gap',
    message: reason,
    sources: rows.map(rowSource),
  });
}

/** Any other table may hold capacities beside its sizes, or name its products elsewhere: the table reader takes it. */
function isPlainList({ rows, caption }: TableBlock): boolean {
  const phrases = [caption?.text ?? '', ...rows.slice(0, 3).flatMap(({ cells }) => cells)].map((text) =>
    readPhrase(plainWords(text)),
  );
  const isNamed =
    rows.some(({ cells }) => ARTICLE_NUMBER.test(cells[0] ?? '')) ||
    !rows[0]?.cells.slice(1).some((head) => titleOf(plainText(head))?.kind === 'product');
  return (
    isNamed &&
    !phrases.some(({ meaning }) => meaning.quantity ?? meaning.force ?? meaning.unit) &&
    !rows.some(({ cells: [name = ''] }) => /, |;| \/ | and /.test(name))
  );
}

/**
 * Reads a table of sizes, holes or materials into the products of its annex.
 * Where no table of names came before (`mayDefine`), its rows are what defines the products.
 */
export function readSpecification(
  extraction: Extraction,
  table: TableBlock,
  ofAnnex: Product[],
  mayDefine: boolean,
): void {
  const layout = specificationColumns(table);
  if (!layout || (mayDefine && !isPlainList(table))) return;
  const { columns, headRows } = layout;
  const rows = table.rows.slice(headRows);
  if (rows.every(({ cells }) => ARTICLE_NUMBER.test(cells[0] ?? ''))) {
    if (!readArticles(extraction, table, rows, columns)) reportUnnamedRows(extraction, table, rows);
    return;
  }
  const byName = new Map(ofAnnex.map((product) => [nameKey(product.name), product]));

  function productsOf(row: Row, position: number): Product[] {
    if (columns[0]?.kind !== 'product') return position === 0 ? ofAnnex : [];
    const head = plainText(row.cells[0] ?? '');
    const known = [...new Set([head, ...head.split(/[ ;]+/)])].flatMap(
      (name) => byName.get(nameKey(name)) ?? [],
    );
    if (known.length > 0 || !mayDefine || !/\d/.test(head)) return known;
    const product = newProduct(head, table.annex, rowSource(row));
    extraction.products.push(product);
    ofAnnex.push(product);
    return [product];
  }

  const products: string[] = [];
  const leftOver = rows.filter((row, position) => {
    const named = productsOf(row, position);
    for (const product of named) addCells(product, row, columns);
    products.push(...named.map(({ name }) => name));
    return named.length === 0;
  });
  takeTable(extraction, table, 'specification', { products, leftOver });
}
