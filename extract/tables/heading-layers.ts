import { blockSource } from '../blocks/block.ts';
import type { Block, TableBlock } from '../blocks/block.ts';
import { blocksBeside } from '../blocks/quote.ts';
import { alteringWords } from '../vocabulary/altering.ts';
import { openingMark } from '../vocabulary/plain-words.ts';
import { layerOf } from './heads.ts';
import { NOTHING, layered, unknownWords } from './layers.ts';
import type { Layer } from './layers.ts';
import { isHeading, labelOfBlock, unnumbered } from './surroundings.ts';
import type { TableInHand } from './table-in-hand.ts';

/** Headings have too many harmless words to withhold for each. These do, and those that would in a sentence. */
const OTHER_FIGURES =
  /\b(?:per|each|working|fire|seismic|earthquake|cyclic|fatigue|accidental|example|preliminary|provisional)\b/i;

const readsAsHeading = (block: Block): boolean =>
  (isHeading(block) || (block.kind === 'note' && /^Values[^.[]{0,60}$/.test(block.text))) &&
  !openingMark(block.text);

/** The heading that is nearest above a table, with those directly over it and that of the annex. */
function headingsOver(above: readonly Block[]): Block[] {
  const run = above.slice(Math.max(0, above.findIndex(readsAsHeading)));
  const end = run.findIndex((block) => !readsAsHeading(block));
  return [
    ...run.slice(0, end < 0 ? undefined : end),
    ...above.filter(({ kind }) => kind === 'annex').slice(0, 1),
  ];
}

/** A line under a table that could be a heading, but heads nothing or gives a value of its own. */
export const trailsTable = (blocks: readonly Block[], note: Block): boolean =>
  readsAsHeading(note) && (/: \S/.test(note.text) || blocks[note.index + 1]?.annex !== note.annex);

/** Where a table takes the caption of the one above, the headings between the two are all that tells them apart. */
function headingsBetween({ caption }: TableBlock, above: readonly Block[]): Block[] {
  const at = above.findIndex(({ kind }) => kind === 'table');
  return caption && caption.index < (above[at]?.index ?? -1) ? above.slice(0, at).filter(readsAsHeading) : [];
}

/** What the headings around a sound table add to its own labels, and the words in them that withhold it. */
export function headingsLayer({ extraction: { blocks }, block, notes, reader }: TableInHand): Layer {
  const above = blocksBeside(blocks, block, -1);
  const labelOf = (heading: Block): ReturnType<typeof labelOfBlock> =>
    labelOfBlock(heading, reader.labelOf, unnumbered(heading.text));
  const gaps = [...headingsOver(above), ...notes.own.filter((note) => trailsTable(blocks, note))]
    .map(labelOf)
    .flatMap((label) =>
      label.unknown
        .filter((words) => OTHER_FIGURES.test(words) || alteringWords(words))
        .map((words) => unknownWords(label, words, 'heading')),
    );
  return headingsBetween(block, above).reduce(
    (layer, heading) => layered(layer, layerOf(labelOf(heading), 'heading', reader), blockSource(heading)),
    gaps.length > 0 ? { ...NOTHING, gaps } : NOTHING,
  );
}
