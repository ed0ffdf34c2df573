import { groupBy } from '../../schema/group-by.ts';
import type { Block } from '../blocks/block.ts';
import type { Extraction } from '../extraction.ts';
import { isTitle } from './sentence.ts';

/** The values that a note stands beside, or that its mark refers to. */
export interface NotedValues {
  table: string | null;
  records: string[];
  isMarked: boolean;
}

/** Prose that goes on for longer than this below a table is no longer its notes. */
const MOST_NOTES = 12;

type ValuesOf = (block: Block) => NotedValues | null;

export function valuesByBlock(extraction: Extraction): ValuesOf {
  const { drafts, slipModuli, durationFactors, boltFactors, outcomes } = extraction;
  const capacities = groupBy(drafts, ({ table }) => table);
  const others = groupBy([...slipModuli, ...durationFactors, ...boltFactors], ({ source }) => source.line);
  return (block) => {
    const table = outcomes.get(block)?.table ?? null;
    const ofTable = capacities.get(table ?? '') ?? [];
    const records = [...ofTable, ...block.lines.flatMap(({ number }) => others.get(number) ?? [])];
    if (records.length === 0) return null;
    return {
      table: ofTable.length > 0 ? table : null,
      records: records.map(({ id }) => id),
      isMarked: false,
    };
  };
}

const joined = (above: NotedValues | null, own: NotedValues): NotedValues =>
  above && own.table === null ? { ...above, records: [...new Set([...above.records, ...own.records])] } : own;

/**
 * For each block among the notes of a table or of a formula, the values that it may bear on. The notes run from the
 * caption or the table to the next heading or drawing. A table of factors among them belongs to the table above.
 */
export function notedValues(extraction: Extraction, valuesOf: ValuesOf): Map<Block, NotedValues> {
  const captioned = new Map<Block | null, Block>(
    extraction.blocks.flatMap((block) => (block.kind === 'table' ? [[block.caption, block] as const] : [])),
  );
  const noted = new Map<Block, NotedValues>();
  let current: NotedValues | null = null;
  let notes = 0;
  for (const block of extraction.blocks) {
    const holder = block.kind === 'caption' ? captioned.get(block) : block;
    const own = holder?.kind === 'table' || holder?.kind === 'formula' ? valuesOf(holder) : null;
    if (own) {
      current = joined(current, own);
      notes = 0;
    } else if (
      (block.kind !== 'note' && block.kind !== 'formula') ||
      isTitle(block) ||
      ++notes > MOST_NOTES
    ) {
      current = null;
    }
    const marked = extraction.markedNotes.get(block) ?? [];
    if (marked.length > 0)
      noted.set(block, { table: current?.table ?? null, records: marked, isMarked: true });
    else if (current) noted.set(block, current);
  }
  return noted;
}

/** The capacities that a note stands directly above. */
export interface IntroducedValues extends NotedValues {
  areFormulas: boolean;
  /** They print no unit, so the note may say that they are no forces at all. */
  areUnitless: boolean;
}

const MOST_LEAD_INS = 4;

export function introducedValues(extraction: Extraction, valuesOf: ValuesOf): Map<Block, IntroducedValues> {
  const introduced = new Map<Block, IntroducedValues>();
  let below: IntroducedValues | null = null;
  let notes = 0;
  for (const block of extraction.blocks.toReversed()) {
    const own = block.kind === 'table' || block.kind === 'formula' ? valuesOf(block) : null;
    if (own?.table) {
      const areUnitless = extraction.unitlessTables.has(block);
      [below, notes] = [{ ...own, areFormulas: own.table.endsWith(' formulas'), areUnitless }, 0];
    } else if (block.kind !== 'note' && block.kind !== 'caption') below = null;
    else if (below && block.kind === 'note' && notes++ < MOST_LEAD_INS) introduced.set(block, below);
  }
  return introduced;
}
