import type { Block } from './block.ts';

type Side = 'above' | 'below';

/** Where a document's captions stand, and whether it is consistent in that. */
export interface CaptionHabit {
  side: Side;
  isStrict: boolean;
}

/** A page's end parts a caption from a table as much as this many paragraphs do. */
const PAGE_BREAK = 3;

const termsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/[_{}$]/g, '')
    .match(/[a-z]{5}(?<![a-z]{6})|\b[a-z]+\d+/g) ?? [];

function sharedTerms(caption: Block, table: Block): number {
  const inHead = new Set(termsOf(table.text.slice(0, 300)));
  return termsOf(caption.text).filter((term) => inHead.has(term)).length;
}

function distance(upper: Block | undefined, lower: Block | undefined): number {
  if (!upper || !lower || upper.kind === lower.kind) return Infinity;
  const page = upper.lines.at(-1)?.page;
  return lower.index - upper.index + (page && lower.page && page !== lower.page ? PAGE_BREAK : 0);
}

/** The side that a caption shows by itself: by the only table beside it, or else by the one that has its words. */
function evidentSide(before: Block | undefined, caption: Block, after: Block | undefined): Side | undefined {
  const [up, down] = [distance(before, caption), distance(caption, after)];
  if (up === Infinity && down === Infinity) return undefined;
  if (down < up) return 'above';
  // A note may stand between a caption and the table below it.
  if (!before || !after || down > up + 2) return 'below';
  const lead = sharedTerms(caption, after) - sharedTerms(caption, before);
  return lead > 0 ? 'above' : lead < 0 ? 'below' : undefined;
}

export function captionHabit(annexes: readonly Block[][]): CaptionHabit {
  const sides = annexes.flatMap((blocks) => {
    const order = blocks.filter(({ kind }) => kind === 'caption' || kind === 'table');
    return order.map(
      (block, at) => block.kind === 'caption' && evidentSide(order[at - 1], block, order[at + 1]),
    );
  });
  const [above = 0, below = 0] = ['above', 'below'].map((side) => sides.filter((own) => own === side).length);
  return {
    side: below > above ? 'below' : 'above',
    isStrict: Math.min(above, below) <= (above + below) / 10,
  };
}
