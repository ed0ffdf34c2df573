import { bracketsIn, connectionsIn } from '../vocabulary/mentions.ts';
import type { TableBlock, TextBlock } from './block.ts';
import type { CaptionHabit } from './caption-habit.ts';
import { isSideTable, statesCapacities } from './table-subjects.ts';

export interface Caption {
  block: TextBlock;
  title: string;
  /** How many numbers are skipped between the caption before and this one. */
  skipped: number;
}

/** A caption given to a table, with the cheapest way of giving out the captions before it. */
interface CaptionAssignment {
  caption: number;
  table: number;
  cost: number;
  before: CaptionAssignment | null;
}

const COST = {
  captionWithoutTable: 5,
  otherSide: { strict: 4, loose: 0.1 },
  disagreement: 2.5,
  skippedNumberWithoutTable: 1.2,
  tableWithoutNumber: 1,
  textBetween: 0.3,
};

const typeNamesIn = (text: string): string[] => text.match(/(?<![A-Z])[A-Z]{2,}\d{2,}/g) ?? [];

function disagreements({ title }: Caption, table: TableBlock): number {
  const head = table.text.slice(0, 400);
  const differ = (find: (text: string) => (string | number)[]): boolean => {
    const captioned = find(title);
    const headed = captioned.length > 0 ? find(head) : [];
    return headed.length > 0 && !captioned.some((name) => headed.includes(name));
  };
  const isOtherSubject = isSideTable(table) && !/factor|name/i.test(title);
  return [bracketsIn, connectionsIn, typeNamesIn].filter(differ).length + (isOtherSubject ? 2 : 0);
}

function matchCost(caption: Caption, table: TableBlock, habit: CaptionHabit): number {
  const { index, page } = caption.block;
  const side = index < table.index ? 'above' : 'below';
  const nearestPage = side === 'above' ? table.page : table.lines.at(-1)?.page;
  const pagesApart = page !== null && nearestPage ? Math.abs(page - nearestPage) : 0;
  if (pagesApart > 1) return Infinity;
  const between = Math.abs(index - table.index) - 1;
  const isHabit = side === habit.side;
  // Against the habit, only what is printed inside a table's frame comes out below it, and directly so.
  const distance = isHabit || side === 'above' ? Math.min(between, 4) : between * 5;
  const place =
    COST.textBetween * distance + (isHabit ? 0 : COST.otherSide[habit.isStrict ? 'strict' : 'loose']);
  // Where all captions stand on one side, a title that disagrees with its table is a misprint, and no reason to move it.
  if (habit.isStrict) return place;
  const acrossPages = page !== null && nearestPage !== page;
  return place + COST.disagreement * (disagreements(caption, table) + Number(acrossPages));
}

function gapCost(tables: number, skipped: number): number {
  if (tables < skipped) return COST.skippedNumberWithoutTable;
  return Math.min(tables - skipped, 2) * COST.tableWithoutNumber;
}

/** A caption names the table before it or the one after, so an annex is matched as a whole, in order. */
export function matchCaptions<Given extends Caption>(
  captions: readonly Given[],
  tables: readonly TableBlock[],
  habit: CaptionHabit,
): Map<TableBlock | undefined, Given | undefined> {
  let chains: { last: CaptionAssignment | null; cost: number }[] = [{ last: null, cost: 0 }];
  // How many tables of capacities precede each table. The lower half of one that was cut in two has no head, and is none.
  const stated = [0];
  for (const table of tables) stated.push((stated.at(-1) ?? 0) + Number(statesCapacities(table)));
  let next = 0;
  captions.forEach((caption, at) => {
    while ((tables[next]?.index ?? Infinity) < caption.block.index) next++;
    const extended = [next - 1, next].flatMap((position) => {
      const table = tables[position];
      if (!table) return [];
      const ownCost = matchCost(caption, table, habit);
      const options = chains
        .filter(({ last }) => (last?.table ?? -1) < position)
        .map(({ last, cost }) => {
          const between = (stated[position] ?? 0) - (stated[(last?.table ?? -1) + 1] ?? 0);
          // An annex may start at any serial.
          const skipped = last ? caption.skipped : Math.min(caption.skipped, between);
          const step = ownCost + (habit.isStrict ? 0 : gapCost(between, Math.max(0, skipped)));
          return { caption: at, table: position, cost: cost + step, before: last };
        });
      return options.sort((a, b) => a.cost - b.cost).slice(0, 1);
    });
    chains = [
      ...extended.map((last) => ({ last, cost: last.cost })),
      ...chains.map(({ last, cost }) => ({ last, cost: cost + COST.captionWithoutTable })),
    ].slice(0, 8);
  });
  const matches = new Map<TableBlock | undefined, Given | undefined>();
  for (let match = chains.sort((a, b) => a.cost - b.cost)[0]?.last; match; match = match.before) {
    matches.set(tables[match.table], captions[match.caption]);
  }
  return matches;
}
