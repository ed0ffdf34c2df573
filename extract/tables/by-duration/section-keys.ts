import type { TableBlock } from '../../blocks/block.ts';
import { sizesIn } from '../../cells/labels.ts';
import { patternKeys } from '../context.ts';
import { mergeKeys } from '../../records/drafts.ts';
import type { Keys } from '../../records/drafts.ts';
import type { Grid } from './grid.ts';
import type { RowGroup } from './row-groups.ts';

/** One run of the durations, which is for one nail pattern. */
export interface Section {
  heading: string;
  groups: RowGroup[];
}

/** Some tables give the count of each flange in a column of its own. */
function flangeCounts(labels: string[][]): Keys {
  const [first, second] = [0, 1].map((column) =>
    labels.map((cells) => /^[1-9]\d?(?=$| x )/.exec(cells[column] ?? '')?.[0]).find(Boolean),
  );
  return first && second ? { nailing: `${first}+${second}` } : {};
}

/** What the head, the heading and the side labels say of a section's pattern and fasteners. */
export function sectionKeys(block: TableBlock, grid: Grid, { heading, groups }: Section): Keys {
  const labels = groups.flatMap(({ rows }) => rows.map((row) => row.labels));
  const side = labels.map((cells) => cells.join(' ')).join(' ');
  const head = grid.head.map(({ cells }) => cells.join(' ')).join(' ');
  const fasteners = [...new Set(sizesIn(side))].map((size) => `CNA${size}`);
  return mergeKeys(
    patternKeys(/Fu.{0,2}ll.{1,4}nailing \d/.test(head) ? '' : head),
    patternKeys(heading),
    patternKeys(side),
    block.text.includes('Flange') ? flangeCounts(labels) : {},
    fasteners.length > 0 ? { fasteners } : {},
  );
}
