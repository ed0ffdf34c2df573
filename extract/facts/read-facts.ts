import type { Assessment } from '../../schema/types.generated.ts';
import type { Extraction } from '../extraction.ts';
import { readProducts } from './products/read-products.ts';
import { groupBy } from './reading.ts';

/** Reads what the tables refer to: the cover and general part, products and nail patterns. */
export function readFacts(extraction: Extraction): Assessment {
  readProducts(
    extraction,
    groupBy(extraction.blocks, ({ annex }) => annex),
  );
  const id = /ETA-\d\d\/\d{4}/.exec(extraction.blocks.map(({ text }) => text).join('\n'))?.[0] ?? '';
  return { id, issued: '2000-01-01' } as Assessment;
}

/** Reads the conditions of use, which refer to the tables. */
export function readConditions(extraction: Extraction): void {
  void extraction;
}
