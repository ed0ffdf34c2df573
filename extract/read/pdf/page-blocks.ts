import type { Paragraph } from './paragraphs.ts';
import type { PrintedTable } from './tables/printed-table.ts';

export type PageBlock = Paragraph | PrintedTable;

/** The box at the foot or head of a page that names its annex. */
export interface TitleBlock {
  annex: string;
  /** The text of its other cells. */
  titles: string[];
}

export interface Page {
  /** In reading order. */
  blocks: PageBlock[];
  titleBlock?: TitleBlock;
  /** It shows something, and none of it is text. */
  isPicture: boolean;
}
