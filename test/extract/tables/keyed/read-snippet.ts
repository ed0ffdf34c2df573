import { splitIntoBlocks } from '../../../../extract/blocks/split.ts';
import { figuresOf } from '../../../../extract/cells/figure.ts';
import { startExtraction } from '../../../../extract/extraction.ts';
import type { Draft } from '../../../../extract/extraction.ts';
import { textToLines } from '../../../../extract/read/lines.ts';
import { readTables } from '../../../../extract/tables/read-tables.ts';
import { printExpression } from '../../../../schema/expression/print.ts';
import type { Product } from '../../../../schema/types.generated.ts';

/** Reads the tables of a snippet, in which `|` parts the cells, as an annex with these products. */
export function readSnippet(products: string[], snippet: string) {
  const text = `Annex D1 - Brackets\n${snippet.replace(/^ +/gm, '').replaceAll('|', '\t')}`;
  const extraction = startExtraction(splitIntoBlocks(textToLines(text.replace('\n', '\n\n')).lines));
  extraction.products.push(...products.map((name) => ({ name, annex: 'D1' }) as Product));
  readTables(extraction);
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
  return { extraction, drafts, values, outcomes: [...extraction.outcomes.values()] };
}
