import { splitIntoBlocks } from '../../../extract/blocks/split.ts';
import { figuresOf } from '../../../extract/cells/figure.ts';
import { startExtraction } from '../../../extract/extraction.ts';
import type { Draft } from '../../../extract/extraction.ts';
import { newProduct } from '../../../extract/facts/products/product.ts';
import { readTables } from '../../../extract/tables/read-tables.ts';
import { printExpression } from '../../../schema/expression/print.ts';
import type { Assessment, TableRecipe } from '../../../schema/types.generated.ts';

const ASSESSMENT = {
  fasteners: [
    { kind: 'connector nail', diameter: 4 },
    { kind: 'connector screw', diameter: 5 },
  ],
} as Assessment;

/** Tables of another annex, which show that the document has been through OCR. */
const CUT_WORDS = `\n\nAnnex D2 - Fasteners${'\n\nConn|ector|CNA|CSA\nType|a|b|c'.repeat(3)}`;

/** Reads the tables of a snippet, in which `|` parts the cells, as an annex of a damaged document with these products. */
export function readDamaged(products: string[], snippet: string, tables: TableRecipe[] = []) {
  const text = `Annex D1 - Brackets\n\n${snippet.replace(/^ +/gm, '')}${CUT_WORDS}`.replaceAll('|', '\t');
  const blocks = splitIntoBlocks(text.split('\n'));
  const extraction = startExtraction(blocks, { formatVersion: 2, tables });
  extraction.products.push(
    ...products.map((name) => newProduct(name, 'D1', { page: null, line: 1, raw: name })),
  );
  for (const block of blocks.filter(({ annex }) => annex === 'D2'))
    extraction.outcomes.set(block, { outcome: 'not-data' });
  readTables(extraction, ASSESSMENT);
  const drafts = (keys: Partial<Draft>) =>
    extraction.drafts.filter((draft) =>
      Object.entries(keys).every(([key, value]) => String(draft[key as keyof Draft]) === String(value)),
    );
  /** The readings under some keys, in the order of the table; a doubted one ends in `?`. */
  const values = (keys: Partial<Draft>) =>
    drafts(keys).map(
      ({ cell: { reading } }) =>
        printExpression(reading) + (figuresOf(reading).some(({ doubt }) => doubt) ? '?' : ''),
    );
  const outcomes = [...extraction.outcomes].flatMap(([{ annex }, outcome]) =>
    annex === 'D1' ? outcome : [],
  );
  const unexplained = extraction.findings.filter(({ rule }) => rule === 'unexplained');
  return { extraction, drafts, values, outcomes, unexplained };
}
