import { nameKey } from '../../../schema/names.ts';
import type { Alias, Product } from '../../../schema/types.generated.ts';
import { isNameTable } from '../../blocks/annexes.ts';
import type { Block, Row, TableBlock } from '../../blocks/block.ts';
import { addFinding } from '../../extraction.ts';
import type { Extraction } from '../../extraction.ts';
import { plainText, quoteFirst, rowSource, tablesAmong, takeTable } from '../reading.ts';
import { newProduct } from './product.ts';

const COUNTRIES = new Map([
  ['UK', 'GB'], ['France', 'FR'], ['F', 'FR'], ['Denmark', 'DK'], ['DK', 'DK'], ['Germany', 'DE'], ['D', 'DE'],
]); // prettier-ignore

const PRODUCT_NAME = /^[A-Z][A-Z\d/.,-]+$/;

/** Heads are taken word by word, since the converter runs neighbours together ("UK France"). */
function countriesOf({ rows }: TableBlock): (string | null)[] {
  const heads = plainText(rows[1]?.cells.slice(1).join(' ') ?? '').replace(/ (?=\d)/g, '');
  return heads.split(' ').map((head) => COUNTRIES.get(head) ?? null);
}

function aliasesOf(name: string, cells: string[], countries: (string | null)[]): Alias[] {
  return cells.flatMap((cell, column) => {
    const alias = cell.replace(/ ?\[?®\]?/g, '').replace(/ 0(?=\/[A-Z])/, ' o');
    return alias && nameKey(alias) !== nameKey(name)
      ? { name: alias, country: countries[column] ?? null }
      : [];
  });
}

/** Stainless versions add S or S2 to a name, or IX to its first part. */
function standardVersionOf(name: string, products: Product[]): Product | undefined {
  const bare = name.replace(/S2?$|IX/, '');
  return bare === name ? undefined : products.find((product) => product.name === bare);
}

function listedProducts(extraction: Extraction, table: TableBlock): Product[] {
  const countries = countriesOf(table);
  const products: Product[] = [];
  for (const row of table.rows.slice(2)) {
    const [name = '', ...cells] = row.cells.map(plainText);
    if (!PRODUCT_NAME.test(name)) continue;
    const aliases = aliasesOf(name, cells, countries);
    const standard = standardVersionOf(name, products);
    if (standard) standard.stainlessVariants.push({ name, aliases });
    else if (!products.some((product) => product.name === name)) {
      products.push({ ...newProduct(name, table.annex, rowSource(row)), aliases });
    } else {
      addFinding(extraction, `${name}:twice`, {
        rule: 'product-list',
        severity: 'oddity',
        message: `Annex ${table.annex} lists ${name} twice; the name of another version may be lost.`,
        products: [name],
        sources: [rowSource(row)],
      });
    }
  }
  return products;
}

/** A listed name only stands for its sizes where the annex's tables go by those: ES10/80, ANP 25 6 10 60. */
function sizesOf(listed: Product, rows: Row[], allListed: Product[]): Product[] {
  const sizes = new Map<string, Product>();
  for (const row of rows.filter(({ cells }) => cells[0]?.includes(listed.name))) {
    const [head = ''] = row.cells;
    const at = head.indexOf(listed.name);
    const size = /^\/\d+(?= |$)|^(?: \d+){2,6}$/.exec(head.slice(at + listed.name.length));
    const name = listed.name + size?.[0].replaceAll(' ', '');
    if (!size || sizes.has(name) || allListed.some((other) => other.name.startsWith(name))) continue;
    const { aliases, stainlessVariants } = structuredClone(listed);
    const product = newProduct(name, listed.annex, { ...rowSource(row), raw: head }, listed.name);
    sizes.set(name, { ...product, aliases, stainlessVariants });
  }
  return sizes.size > 1 ? [...sizes.values()] : [listed];
}

function readStainlessNotes(extraction: Extraction, notes: Block[], products: Product[]): void {
  for (const phrase of [/to the name a "(S)"/, /to the name a "(S2)"/]) {
    const suffix = quoteFirst(extraction, notes, phrase)?.match[1];
    if (!suffix) continue;
    for (const { name, stainlessVariants } of products)
      stainlessVariants.push({ name: name + suffix, aliases: [] });
  }
}

/** The products of an annex that opens with a table of names and their alternatives by country. */
export function readNameTable(extraction: Extraction, annex: Block[]): Product[] {
  const tables = tablesAmong(annex);
  const table = tables.find(isNameTable);
  const listed = table ? listedProducts(extraction, table) : [];
  if (!table || listed.length === 0) return [];
  takeTable(extraction, table, 'names');
  const rows = tables.flatMap((other) => other.rows);
  const products = listed.flatMap((product) => sizesOf(product, rows, listed));
  readStainlessNotes(
    extraction,
    annex.filter(({ kind }) => kind === 'note'),
    products,
  );
  return products;
}
