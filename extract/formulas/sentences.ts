import type { Source } from '../../schema/types.generated.ts';
import type { Block } from '../blocks/block.ts';
import { quote } from '../blocks/quote.ts';
import type { Quote } from '../blocks/quote.ts';
import type { Extraction } from '../extraction.ts';
import type { Keys } from '../records/drafts.ts';
import type { Section } from './sections.ts';

/** LaTeX within a sentence. A `$` whose partner the figures edition has cut off pairs with nothing. */
export const INLINE_LATEX = /\$[^$…]+\$/g;

/** Quotes text that has already been found, such as a formula within a sentence. */
export function quoteStretch(extraction: Extraction, block: Block, start: number, text: string): Source {
  const stretch = new RegExp(`[^]{${text.length}}`, 'y');
  stretch.lastIndex = start;
  return (quote(extraction, block, stretch) as Quote).source;
}

const MOST_NOTES = 30;

/** The sentences directly above (-1) or below (1) a block, nearest first. */
export function notesBeside(extraction: Extraction, block: Block, step: 1 | -1): Block[] {
  const notes: Block[] = [];
  for (
    let next = extraction.blocks[block.index + step];
    next?.kind === 'note' && notes.length < MOST_NOTES;
  ) {
    notes.push(next);
    next = extraction.blocks[next.index + step];
  }
  return notes;
}

export const CONNECTOR_COUNT = /connection (?:with )?(one|two) (?:bracket|\w+ anchor)/;

const STATED_KEYS: readonly [RegExp, (match: RegExpExecArray) => Keys][] = [
  [CONNECTOR_COUNT, ([, count]) => ({ brackets: count === 'one' ? 1 : 2 })],
  [/one shear connector/i, () => ({ brackets: 1 })],
  [/rotation (not )?prevented:/, ([, not]) => ({ variant: [not ? 'rotation-free' : 'rotation-prevented'] })],
  [
    /Fasteners: (\d+)(?: ?\+ ?(\d+)| threaded nails.{0,16} and (\d+) bolts)/,
    ([, first, nails, bolts]) => ({ nailing: `${first}+${nails ?? bolts}` }),
  ],
  [/Nail pattern ([A-F]) \(/, ([, pattern]) => ({ pattern })],
  [
    /timber(?:\/| to )(timber|concrete)/i,
    ([, support]) => ({ connections: [support === 'concrete' ? 'beam-rigid' : 'beam-beam'] }),
  ],
];

const statedBySection = new WeakMap<Section, Map<Block, Keys>>();

/** For each block, the keys that the sentences above it have stated. A statement holds until the next of its kind. */
export function statedKeys(extraction: Extraction, section: Section): Map<Block, Keys> {
  const known = statedBySection.get(section);
  if (known) return known;
  let keys: Keys = {};
  const byBlock = new Map(
    section.blocks.map((block) => {
      for (const [phrase, keysOf] of block.kind === 'table' ? [] : STATED_KEYS) {
        const stated = quote(extraction, block, phrase);
        if (stated) keys = { ...keys, ...keysOf(stated.match) };
      }
      return [block, keys];
    }),
  );
  statedBySection.set(section, byBlock);
  return byBlock;
}
