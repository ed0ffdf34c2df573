import type { Block } from './block.ts';

type Side = 'above' | 'below';

/** Where a document's captions stand, and whether it is consistent in that. */
export interface CaptionHabit {
  side: Side;
  isStrict: boolean;
}

/** In blocks: a caption and its table have at most a few notes between them. */
const FURTHEST = 4;

const termsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/[_{}$]/g, '')
    .match(/[a-z]{5}(?<![a-z]{6})|\b[a-z]+\d+/g) ?? [];

function sharedTerms(caption: Block, table: Block): number {
  const inHead = new Set(termsOf(table.text.slice(0, 300)));
  return termsOf(caption.text).filter((term) => inHead.has(term)).length;
}

/** Stretches in which captions and tables take turns, with little between them. */
function alternations(blocks: readonly Block[]): Block[][] {
  const stretches: Block[][] = [];
  for (const block of blocks.filter(({ kind }) => kind === 'caption' || kind === 'table')) {
    const last = stretches.at(-1)?.at(-1);
    if (last && last.kind !== block.kind && block.index - last.index <= FURTHEST)
      stretches.at(-1)?.push(block);
    else stretches.push([block]);
  }
  return stretches;
}

/** A stretch shows the side if it starts with one kind and ends with the other. */
function sideOf(stretch: readonly Block[]): Side | undefined {
  if (stretch[0]?.kind === stretch.at(-1)?.kind) return undefined;
  if (stretch[0]?.kind === 'caption') return 'above';
  // Or its first table has no caption and its last caption names a picture. Then the words fit the tables after.
  const fit = (step: number): number =>
    stretch.reduce((sum, block, at) => {
      const table = stretch[at + step];
      return block.kind === 'caption' && table ? sum + sharedTerms(block, table) : sum;
    }, 0);
  return fit(1) > fit(-1) ? undefined : 'below';
}

export function captionHabit(annexes: readonly Block[][]): CaptionHabit {
  const count = { above: 0, below: 0 };
  for (const stretch of annexes.flatMap(alternations)) {
    const side = sideOf(stretch);
    if (side) count[side] += stretch.length / 2;
  }
  const { above, below } = count;
  return {
    side: below > above ? 'below' : 'above',
    isStrict: Math.min(above, below) <= (above + below) / 10,
  };
}
