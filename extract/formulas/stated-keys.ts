import type { Block } from '../blocks/block.ts';
import { quote } from '../blocks/quote.ts';
import type { Extraction } from '../extraction.ts';
import type { Keys } from '../records/drafts.ts';
import { CONNECTOR } from '../vocabulary/counts.ts';
import { CONNECTOR_COUNT } from './notes.ts';
import type { Section } from './sections.ts';

const counted = ([, count = '']: RegExpExecArray): Keys => ({ brackets: /one|1/i.test(count) ? 1 : 2 });

const STATED_KEYS: readonly [RegExp, (match: RegExpExecArray) => Keys][] = [
  [CONNECTOR_COUNT, counted],
  [new RegExp(`\\b(one|two) (?:${CONNECTOR}) per connection`, 'i'), counted],
  [
    /rotation (?:is )?(not )?prevented ?:/i,
    ([, not]) => ({ variant: [not ? 'rotation-free' : 'rotation-prevented'] }),
  ],
  [
    /Fasteners: (\d+)(?: ?\+ ?(\d+)| threaded nails.{0,16} and (\d+) bolts)/,
    ([, first, nails, bolts]) => ({ nailing: `${first}+${nails ?? bolts}` }),
  ],
  [/Nail pattern ([A-F])\b(?! to)/, ([, pattern]) => ({ pattern })],
  [
    /timber(?:\/| to )(timber|concrete)/i,
    ([, support]) => ({ connections: [/concrete/i.test(support ?? '') ? 'beam-rigid' : 'beam-beam'] }),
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
