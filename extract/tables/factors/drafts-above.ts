import type { TableBlock } from '../../blocks/block.ts';
import type { Draft, Extraction } from '../../extraction.ts';

/** Twice the longest annex at hand; the limit keeps a long one from being searched again and again. */
const REACH_IN_LINES = 1000;

/** The last capacities that were read before a table of factors, as far back as they belong to it. */
export function draftsAbove(
  { drafts }: Extraction,
  block: TableBlock,
  belongs: (draft: Draft) => boolean,
): Draft[] {
  const firstLine = block.lines[0].number - REACH_IN_LINES;
  return drafts.slice(
    drafts.findLastIndex((draft) => draft.cell.source.line < firstLine || !belongs(draft)) + 1,
  );
}
