import type { Block } from '../../blocks/block.ts';
import type { Extraction } from '../../extraction.ts';
import { tablesAmong } from '../reading.ts';
import {
  checkCoatings,
  readCorrosionClause,
  readMaterial,
  readStainlessException,
  readStandardSteel,
} from './materials.ts';
import { readNameTable } from './name-tables.ts';
import { newProduct } from './product.ts';
import { readSpecification } from './specification-tables.ts';
import { readSizedTitles, readTypeTitles } from './titles.ts';

export function readProducts(extraction: Extraction, annexes: Map<string | null, Block[]>): void {
  for (const blocks of annexes.values()) {
    const products = readNameTable(extraction, blocks);
    const areListed = products.length > 0;
    extraction.products.push(...products);
    if (areListed) {
      readMaterial(extraction, blocks, products);
      readStainlessException(extraction, blocks, products);
    }
    for (const table of tablesAmong(blocks)) readSpecification(extraction, table, products, !areListed);
  }
  for (const { name, annex = null, family, aliases = [] } of extraction.recipe.products ?? []) {
    const known = extraction.products.find((product) => product.name === name);
    const product = known ?? newProduct(name, annex, { page: null, line: 1, raw: '' }, family);
    product.aliases.push(...aliases.map((alias) => ({ name: alias, country: null })));
    if (!known) extraction.products.push(product);
  }
  const general = annexes.get(null) ?? [];
  if (extraction.products.length === 0) readSizedTitles(extraction);
  readTypeTitles(extraction, general);
  readStandardSteel(extraction, general);
  readCorrosionClause(extraction, general);
  checkCoatings(extraction, general);
}
