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
  const general = annexes.get(null) ?? [];
  if (extraction.products.length === 0) readSizedTitles(extraction);
  readTypeTitles(extraction, general);
  readStandardSteel(extraction, general);
  readCorrosionClause(extraction, general);
  checkCoatings(extraction, general);
}
