import { groupBy } from '../../../schema/group-by.ts';
import type { Flange } from '../../../schema/types.generated.ts';
import type { Block } from '../../blocks/block.ts';
import { quote } from '../../blocks/quote.ts';
import type { Extraction } from '../../extraction.ts';

const BOLT_SIZE = /\b(?:bolts?|anchors?) [MØ] ?(\d\d?)(?![\d,.]\d|\d)|(?:\bM|Ø)(\d\d?) (?:bolt|anchor)/gi;

const lacksSize = ({ bolts, fastener }: Flange): boolean => bolts > 0 && fastener === null;

/** Where an annex names one size of bolt and no other, that is the size in those of its patterns that name none. */
export function completeBoltSizes(extraction: Extraction, annexes: Map<string | null, Block[]>): void {
  const annexOf = new Map(extraction.products.map(({ name, annex }) => [name, annex]));
  const open = extraction.patterns.filter(({ flanges }) => flanges.some(lacksSize));
  for (const [annex, patterns] of groupBy(open, ({ product }) => annexOf.get(product))) {
    const mentions = (annex ? (annexes.get(annex) ?? []) : []).flatMap((block) =>
      [...block.text.matchAll(BOLT_SIZE)].map(([words, after, before]) => ({
        block,
        words,
        size: after ?? before,
      })),
    );
    const [first, other] = [...groupBy(mentions, ({ size }) => size).values()].map(([mention]) => mention);
    // One mention of each size is quoted, so that the figures edition is as clear or as unclear as the text.
    for (const mention of [first, other])
      if (mention) quote(extraction, mention.block, new RegExp(mention.words));
    if (!first || other) continue;
    for (const pattern of patterns) {
      pattern.flanges = pattern.flanges.map((flange) =>
        lacksSize(flange) ? { ...flange, fastener: `bolt M${first.size}` } : flange,
      );
    }
  }
}
