import { DURATIONS } from '../../../schema/durations.ts';
import type { Duration, RecipeKeys } from '../../../schema/types.generated.ts';
import { unique } from '../../../schema/unique.ts';
import { sizesIn } from '../../vocabulary/mentions.ts';
import { patternKeys } from '../labels.ts';
import type { ColumnKind, ForceColumn } from './columns.ts';
import type { DurationTableParts } from './parts.ts';
import { groupRows } from './row-groups.ts';
import type { RowGroup } from './row-groups.ts';

/** One run of the durations, which is for one nail pattern. */
export interface DurationRun {
  keys: RecipeKeys;
  groups: RowGroup[];
}

/** Some tables give the count of each flange in a column of its own. */
function flangeCounts(labels: string[][]): RecipeKeys {
  const [first, second] = [0, 1].map((column) =>
    labels.map((cells) => /^[1-9]\d?(?=$| x )/.exec(cells[column] ?? '')?.[0]).find(Boolean),
  );
  return first && second ? { nailing: `${first}+${second}` } : {};
}

/** With what the head, the heading and the side labels say of its pattern and fasteners. */
function durationRunOf(parts: DurationTableParts, heading: string, groups: RowGroup[]): DurationRun {
  const labels = groups.flatMap(({ rows }) => rows.map((row) => row.labels));
  const side = labels.flat().join(' ');
  const head = parts.head.flatMap(({ cells }) => cells).join(' ');
  const fasteners = unique(sizesIn(side));
  const keys = {
    ...patternKeys(/Fu.{0,2}ll.{1,4}nailing \d/i.test(head) ? '' : head),
    ...patternKeys(heading),
    ...patternKeys(side),
    ...(head.includes('Flange') && flangeCounts(labels)),
    ...(fasteners.length > 0 && { fasteners }),
  };
  return { keys, groups };
}

/** `duration` is that of a table which is for one only. */
export function durationRunsOf(
  parts: DurationTableParts,
  columns: ForceColumn[],
  kinds: ColumnKind[],
  duration?: Duration,
): DurationRun[] {
  if (duration)
    return parts.stretches.map(({ heading, rows }) => durationRunOf(parts, heading, [{ duration, rows }]));
  const labels = parts.stretches.flatMap(({ rows }) => rows.flatMap((row) => row.duration ?? []));
  const cycle =
    labels.slice(0, 2).join('') === 'SM' && !labels.includes('P') ? labels.slice(0, 2) : DURATIONS;
  const numeric = kinds.flatMap((kind, column) => (kind === 'numbers' ? column : []));
  const lateral = numeric.filter((column) => columns[column]?.keys.forces?.includes('F2'));
  return parts.stretches.flatMap(({ heading, rows }) =>
    groupRows(rows, cycle, kinds, lateral.length > 0 ? lateral : numeric).map((groups) =>
      durationRunOf(parts, heading, groups),
    ),
  );
}
