import { nameKey } from '../../../schema/names.ts';
import type { Product } from '../../../schema/types.generated.ts';
import type { Block } from '../../blocks/block.ts';
import { quote } from '../../blocks/quote.ts';
import { addFinding } from '../../extraction.ts';
import type { Extraction } from '../../extraction.ts';
import { plainText, quoteFirst, rowSource, tablesAmong } from '../reading.ts';
import { readMaterial } from './materials.ts';
import { productsNamedIn } from './named-in.ts';
import { newProduct } from './product.ts';

const SIZED_TITLE = /\b([A-Z]{2,6})[- ][A-Za-z][a-z]{3,20} (\d{2,3}x\d{2,3})\b/;
const TYPE_TITLE = /\b([A-Z][a-z]+ (?:anchor|bracket|hanger))s? (?:type )?([A-Z\d][\w., ]{1,60})/;
const TYPE_NAME = /(?<![\w.])(?:[A-Z][a-z]+ \d+|[A-Z]{1,3} ?\d+(?:\.\d)?|\d+[A-Z])(?![\w/]|\.\d)/g;
const LISTED_KIND = /([A-Z][a-z]+ (?:anchor|bracket|hanger))s /;

/** Whether a line is nothing but the title, and not a sentence that mentions it. */
function isTitle(block: Block, title: RegExp): boolean {
  if ((block.kind !== 'note' && block.kind !== 'heading') || block.text.length > 90) return false;
  if (!title.test(block.text)) return false;
  return /^[\s:]*$/.test(plainText(block.text).replace(title, ''));
}

/** A table of constants may have a column for a size whose drawing is lost. */
function addUndrawnSizes(extraction: Extraction, family: string, sizes: Map<string, Product>): void {
  for (const row of tablesAmong(extraction.blocks).flatMap(({ rows }) => rows.slice(0, 1))) {
    const names = row.cells.filter((cell) => /^\d+x\d+$/.test(cell)).map((size) => `${family} ${size}`);
    if (!names.some((name) => sizes.has(name))) continue;
    for (const name of names.filter((name) => !sizes.has(name))) {
      sizes.set(name, newProduct(name, null, rowSource(row), family));
      addFinding(extraction, `${name}:undrawn`, {
        rule: 'product-list',
        severity: 'gap',
        message: `${name} has constants in a table, but its page of details is not in the text.`,
        products: [name],
        sources: [rowSource(row)],
      });
    }
  }
}

/** One connector in several sizes, each on a page of its own under a title such as "ATF connector 55x150". */
export function readSizedTitles(extraction: Extraction): void {
  const sizes = new Map<string, Product>();
  for (const block of extraction.blocks) {
    const title = isTitle(block, SIZED_TITLE) ? quote(extraction, block, SIZED_TITLE) : null;
    const [, family, size] = title?.match ?? [];
    if (!title || !family) continue;
    const product = newProduct(`${family} ${size}`, block.annex, title.source, family);
    if (sizes.has(product.name)) continue;
    readMaterial(extraction, extraction.blocks.slice(block.index + 1, block.index + 3), [product]);
    sizes.set(product.name, product);
  }
  for (const family of new Set([...sizes.values()].map(({ family }) => family))) {
    if (family) addUndrawnSizes(extraction, family, sizes);
  }
  extraction.products.push(...sizes.values());
}

const typeNames = (text: string): string[] =>
  (text.match(TYPE_NAME) ?? []).map((name) => name.replace(/^([A-Z]+) /, '$1'));

/** Types that only the list of the range and titles such as "Joist anchors type A34" name. */
export function readTypeTitles(extraction: Extraction, general: readonly Block[]): void {
  const range = quoteFirst(extraction, general, /consists of ?: ((?:[^.…]|\.\d){1,400}\w)/);
  if (!range) return;
  const { products, blocks } = extraction;
  const known = new Set(products.map(({ name }) => nameKey(name)));
  const add = (product: Product): void => {
    if (!known.has(nameKey(product.name))) products.push(product);
    known.add(nameKey(product.name));
  };
  const parts = range.match[1]?.split(LISTED_KIND) ?? [];
  for (let at = 1; at < parts.length; at += 2) {
    const [kind = '', list = ''] = parts.slice(at, at + 2);
    for (const name of typeNames(list)) add(newProduct(name, null, { ...range.source, raw: name }, kind));
    const series = new Set(list.match(/\b[A-Z]{2,}\b/g));
    for (const product of products) if (series.has(product.name.replace(/\d.*/, ''))) product.family ??= kind;
  }
  for (const block of blocks) {
    const title =
      isTitle(block, TYPE_TITLE) && !/ to /.test(block.text) && quote(extraction, block, TYPE_TITLE);
    if (!title) continue;
    const [, kind = '', names = ''] = title.match;
    for (const name of typeNames(names)) add(newProduct(name, block.annex, title.source, kind));
  }
  for (const { kind, text, annex } of blocks) {
    if (kind !== 'heading' || annex === null || !/:\**$/.test(text)) continue;
    for (const product of productsNamedIn(text, products)) product.annex ??= annex;
  }
}
