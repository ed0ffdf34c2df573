import { isEmpty } from '../grid/grid.ts';
import type { GridCell } from '../grid/grid.ts';
import type { Title } from '../vocabulary/titles.ts';
import { layerOf, titleLayer } from './heads.ts';
import type { Reader } from './heads.ts';
import { keyMeaning } from './key-cell.ts';
import { NOTHING, layered, unknownWords } from './layers.ts';
import type { Layer } from './layers.ts';
import type { TableLine } from './lines.ts';
import { declaresNothing } from './value-cell.ts';

const MAY_BE_EMPTY: readonly Title['kind'][] = ['serial', 'article', 'dimension', 'size'];

/** What the cell of a line of keys says. A title's own marks and its outer heads bear on the values too. */
export function keyLayer(line: TableLine, cell: GridCell, reader: Reader): Layer {
  const title = line.title as Title;
  if (declaresNothing(cell))
    return title.kind === 'variant'
      ? {
          ...NOTHING,
          meaning: keyMeaning(title, { ...reader.labelOf(cell), text: 'none' }, reader.lexicon) ?? {},
        }
      : NOTHING;
  if (isEmpty(cell)) {
    if (MAY_BE_EMPTY.includes(title.kind) || /^(?:remark|note|comment|fig|unit|$)/i.test(title.name))
      return NOTHING;
    return {
      ...NOTHING,
      gaps: [{ words: null, message: `A cell under "${title.name}" is empty.`, source: cell.source }],
    };
  }
  const own = line.labels.slice(line.outer);
  const layer = layered(layerOf(reader.labelOf(cell), 'key', reader, title), titleLayer(own), cell.source);
  // An unknown title stays with the value in its tag. Where the cell speaks for itself, there is no tag to hold it.
  const isDropped = title.kind === 'variant' && !layer.meaning.variant && !reader.labelOf(cell).gloss;
  const gaps = isDropped
    ? own.flatMap((label) => label.unknown.map((words) => unknownWords(label, words, 'head')))
    : [];
  return gaps.length > 0 ? { ...layer, gaps: [...layer.gaps, ...gaps] } : layer;
}
