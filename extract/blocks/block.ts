import type { Source } from '../../schema/types.generated.ts';

/** A line of the text, or the part of one that lies on one side of a page mark. */
export interface Line {
  number: number;
  text: string;
  page: number | null;
}

export interface Row {
  line: Line;
  cells: string[];
}

interface BlockBase {
  /** Position in the list of all blocks. */
  index: number;
  annex: string | null;
  page: number | null;
  lines: [Line, ...Line[]];
  text: string;
}

/** A `caption` names a table and a `figure` a drawing; a `note` is any other line of text. */
export interface TextBlock extends BlockBase {
  kind: 'annex' | 'heading' | 'caption' | 'figure' | 'formula' | 'note';
  /** A caption's words after its number. */
  title?: string;
}

export interface TableBlock extends BlockBase {
  kind: 'table';
  rows: Row[];
  /** The true number, which a block that continues a table shares with it. */
  number: string | null;
  caption: TextBlock | null;
  /** The limit that it exceeds. It then has no text and no rows. */
  exceeded?: string;
}

export type Block = TextBlock | TableBlock;

export function sourceOf(lines: readonly [Line, ...Line[]], raw: string): Source {
  const { page, number: line } = lines[0];
  const endLine = lines[lines.length - 1]?.number ?? line;
  return endLine > line ? { page, line, endLine, raw } : { page, line, raw };
}

export const blockSource = (block: Block): Source => sourceOf(block.lines, block.text);
