import type { HeadMeaning } from '../../schema/types.generated.ts';
import type { Grid, GridCell } from '../grid/grid.ts';
import { overAxes, withFormula } from './compose.ts';
import type { TableValue } from './compose.ts';
import { withFlattenedMarks } from './flattened-marks.ts';
import { valuesOf } from './grid-values.ts';
import { withKeys } from './keyed-values.ts';
import type { KeyedValue, Setting } from './keyed-values.ts';
import type { Label } from './labels.ts';
import type { Gap } from './layers.ts';
import { namesQuantity } from './lines.ts';
import { declareProducts, readProductList } from './products.ts';
import type { TableInHand } from './table-in-hand.ts';

export interface TableTask extends TableInHand {
  grids: Grid[];
  setting: Setting;
  /** What stands in the way of all its values. */
  gaps: Gap[];
  /** Why the grid of its recipe was not used, which matters only if it is not understood without. */
  hint?: string;
  meanings: Map<GridCell, HeadMeaning>;
}

/** A formula with terms joins the cells of each point, and one without takes the whole curve. */
function composed(values: TableValue[], { entry }: TableTask): TableValue[] {
  if (!entry?.formula) return overAxes(values);
  const hasTerms = values.some(({ meaning }) => meaning.quantity?.[0] === 'term' || meaning.failure);
  return hasTerms
    ? overAxes(withFormula(values, entry.formula))
    : withFormula(overAxes(values), entry.formula);
}

/** A table whose values have their keys. It lists products, or has values, or is not understood. */
export interface ReadTable {
  task: TableTask;
  listed: string[];
  values: KeyedValue[];
  lastBands: Label[];
}

/** A band runs on into the next part of its table, under the repeated head. */
function openingBands({ block, grids }: TableTask, before: ReadTable | undefined): Label[] {
  const above = before?.task.block;
  const isNextPart = block.number !== null && above?.number === block.number && above.annex === block.annex;
  const hasSameHead = above?.rows[0]?.line.text === block.rows[0]?.line.text;
  return before && isNextPart && hasSameHead && !grids[0]?.isRepaired ? before.lastBands : [];
}

/** Gives the values of a table's grids their keys. The products that it names are known from here on. */
export function readTable(task: TableTask, before?: ReadTable): ReadTable {
  const { extraction, block, grids, reader, setting } = task;
  const read = grids.map((grid) => valuesOf(task, grid, openingBands(task, before)));
  const arrangements = read.flatMap((own) => own.arrangements);
  const labels = arrangements
    .flatMap(({ columns, rows }) => [...columns, ...rows])
    .flatMap((line) => line.labels);
  const all = read.flatMap((own) => own.values);
  const mayStateValues = [...all, ...read.map(({ outer }) => outer), ...labels].some(({ meaning }) =>
    namesQuantity(meaning),
  );
  const listed = mayStateValues
    ? []
    : arrangements.flatMap((own) => readProductList(extraction, own, reader, block.annex));
  if (setting.around.unit && !grids[0]?.isRepaired && !all.some(({ meaning }) => meaning.unit))
    extraction.unitlessTables.add(block);
  const values = read.flatMap((own) => {
    const printed = grids[0]?.isRepaired ? own.values : withFlattenedMarks(task, own.values);
    return withKeys(composed(printed, task), setting);
  });
  for (const { keys, cell } of values)
    declareProducts(extraction, keys[0]?.products ?? [], block.annex, cell.source);
  return { task, listed, values, lastBands: read.at(-1)?.lastBands ?? [] };
}
