import type { LedgerEntry } from '../schema/types.generated.ts';
import type { Extraction } from './extraction.ts';

/** One entry for every table block and display formula, so that nothing is dropped silently. */
export function ledgerOf({ blocks, outcomes }: Extraction): LedgerEntry[] {
  return blocks.flatMap((block) => {
    if (block.kind !== 'table' && block.kind !== 'formula') return [];
    const { table = null, ...outcome } = outcomes.get(block) ?? { outcome: 'not-extracted' };
    const line = block.lines[0].number;
    const endLine = block.lines.at(-1)?.number ?? line;
    return [{ block: block.kind, annex: block.annex, table, ...outcome, page: block.page, line, endLine }];
  });
}
