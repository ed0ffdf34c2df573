import { groupBy } from '../../schema/group-by.ts';
import type { Corrections } from '../../schema/types.generated.ts';
import type { Block } from '../blocks/block.ts';
import { splitIntoBlocks } from '../blocks/split.ts';
import { sentenceRuns } from '../edition/prose.ts';
import type { Extraction } from '../extraction.ts';

export interface LoadedCorrections extends Corrections {
  /** Where they are borrowed: the lines of the text that they were written for, and of the one that borrows them. */
  carried?: { from: readonly string[]; to: readonly string[] };
}

/** Spacing, the decimal sign and trailing zeros may differ between two printings of one table. */
const spelling = (text: string): string =>
  text
    .replace(/(\d)[.,](\d*?)0*(?!\d)/g, '$1.$2')
    .replace(/ +/g, ' ')
    .replace(/ ?\t ?/g, '\t')
    .replace(/\s+$/gm, '');

/** The figures edition leaves out a sentence that is glued to a caption, and a table may get a new number. */
function captionWords({ text }: Block): string {
  const end = Math.min(sentenceRuns(text)[0]?.start ?? Infinity, `${text}[…`.indexOf('[…'));
  return text.slice(0, end).replace(/Table\s[A-Z]?[\d.-]+|[\s*]/g, '');
}

/** For each table or formula block, all that is printed of the table that it is part of. */
function printedTables(blocks: readonly Block[]): Map<Block, string> {
  const holders = blocks.filter(({ kind }) => kind === 'table' || kind === 'formula');
  const tables = groupBy(holders, (block) =>
    block.kind === 'table' && block.number ? `${block.annex} ${block.number}` : block.index,
  );
  return new Map(
    [...tables.values()].flatMap((parts) => {
      const printed = parts.map((part) => [
        part.annex,
        part.kind === 'table' && part.caption && captionWords(part.caption),
        spelling(part.text),
      ]);
      return parts.map((part) => [part, JSON.stringify(printed)] as const);
    }),
  );
}

/**
 * The ids of the tables that differ from the text which the corrections were written for. A correction rests on the
 * cells around it, and an empty or garbled cell looks the same whatever it held, so none is carried into such a table.
 */
export function changedTables(
  { blocks, outcomes }: Extraction,
  corrections?: LoadedCorrections,
): Set<string> {
  if (!corrections?.carried || !corrections.corrections?.length) return new Set();
  const before = new Set(printedTables(splitIntoBlocks(corrections.carried.from)).values());
  // Both sides are split afresh, since the readers may have given a table another number or caption.
  const now = printedTables(splitIntoBlocks(corrections.carried.to));
  const changedLines = new Set(
    [...now].flatMap(([{ lines }, printed]) => (before.has(printed) ? [] : lines[0].number)),
  );
  return new Set(
    blocks.flatMap((block) => (changedLines.has(block.lines[0].number) && outcomes.get(block)?.table) || []),
  );
}
