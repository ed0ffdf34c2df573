import type { TableRecipe } from '../../schema/types.generated.ts';
import type { TableBlock } from '../blocks/block.ts';
import { foldSpace } from '../cells/glyphs.ts';

/** The entries of a recipe that bear on one table. */
export interface TableEntries {
  /** The entry for this table alone, if it has one. */
  own?: TableRecipe;
  /** All whose `means` hold here, and those with no `contains`, whose `keys` hold where the table is silent. */
  all: TableRecipe[];
}

const ABOUT_WORDS = ['annex', 'contains', 'reason', 'question', 'means'];

const isForOneTable = (entry: TableRecipe): boolean =>
  entry.contains !== undefined && Object.keys(entry).some((key) => !ABOUT_WORDS.includes(key));

/** A question that nobody has answered. */
export const isUnanswered = (entry: TableRecipe): boolean =>
  entry.question !== undefined && !isForOneTable(entry) && !Object.values(entry.means ?? {}).some(Boolean);

function blocksWith(contains: string, blocks: readonly TableBlock[]): TableBlock[] {
  const words = foldSpace(contains);
  const inText = blocks.filter(({ text }) => foldSpace(text).includes(words));
  // "Table 1" does not name Table 12.
  const isCaptioned = ({ caption }: TableBlock): boolean =>
    foldSpace(caption?.text ?? '')
      .split(words)
      .slice(1)
      .some((after) => !/\d$/.test(words) || !/^\.?\d/.test(after));
  return inText.length > 0 ? inText : blocks.filter(isCaptioned);
}

/** An entry for one table that fits several is applied to none, unless they are parts of one table. */
export function entriesByTable(
  entries: readonly TableRecipe[],
  blocks: readonly TableBlock[],
): Map<TableBlock, TableEntries> {
  const byTable = new Map<TableBlock, TableEntries>(blocks.map((block) => [block, { all: [] }]));
  for (const entry of entries.filter((own) => !isUnanswered(own))) {
    const inAnnex = blocks.filter(({ annex }) => entry.annex === undefined || annex === entry.annex);
    const fitting = entry.contains === undefined ? inAnnex : blocksWith(entry.contains, inAnnex);
    const [first] = fitting;
    const isOneTable =
      fitting.length === 1 ||
      (!entry.rows && !entry.grid && fitting.every(({ caption }) => caption && caption === first?.caption));
    if (isForOneTable(entry) && !isOneTable) continue;
    for (const block of fitting) {
      const own = byTable.get(block) as TableEntries;
      if (isForOneTable(entry) && own.own) continue;
      if (isForOneTable(entry) || (entry.formula && !own.own)) own.own = entry;
      own.all.push(entry);
    }
  }
  return byTable;
}
