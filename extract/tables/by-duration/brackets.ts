import { sourceOf } from '../../blocks/block.ts';
import type { TableBlock } from '../../blocks/block.ts';
import { addFinding } from '../../extraction.ts';
import type { Extraction } from '../../extraction.ts';
import type { Keys } from '../../records/drafts.ts';
import type { ColumnKind } from './column-kinds.ts';
import type { Column } from './columns.ts';

/** Uplift has a lever arm f on one bracket only, and two brackets take F4 and F5 alike (annex C2 of ETA-06/0106). */
export function bracketsByStructure(
  columns: readonly Column[],
  kinds: readonly ColumnKind[],
): number | undefined {
  if (columns.some(({ keys }) => keys.brackets)) return undefined;
  const indexOf = (forces: string): number => columns.findIndex(({ keys }) => keys.forces?.join() === forces);
  if (kinds[indexOf('F1')] === 'formulas') return 1;
  return indexOf('F1') >= 0 && indexOf('F4,F5') >= 0 ? 2 : undefined;
}

/** Heads and captions are copied from table to table, so the structure overrules them. */
export function settleBrackets(
  extraction: Extraction,
  block: TableBlock,
  labelled: Keys,
  brackets: number | undefined,
): Keys {
  if (!brackets) return {};
  if (labelled.brackets && labelled.brackets !== brackets) {
    addFinding(extraction, `${labelled.products?.join()}:${block.number}`, {
      rule: 'bracket-count',
      severity: 'oddity',
      message: `The table is labelled for ${labelled.brackets} bracket(s), but its columns are those for ${brackets}, and it is served as such.`,
      table: block.number,
      products: labelled.products ?? [],
      sources: [sourceOf([block.lines[0]], block.lines[0].text)],
      printed: String(labelled.brackets),
      expected: String(brackets),
      unsafe: labelled.brackets < brackets,
    });
  }
  return { brackets };
}
