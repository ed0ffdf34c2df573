import type { RecipeMeaning } from '../../schema/types.generated.ts';
import type { Cell } from '../cells/figure.ts';

/** What the mended head of a column, or stub of a row, says. */
export interface MendedLabel {
  keys: RecipeMeaning;
  /** What it says besides keys, in the vocabulary's words: `K_{ser}`, `L multiply M by`. */
  words?: string[];
  /** Its place in a recipe's `rows` or `columns`. */
  place?: number;
}

export interface PanelRow extends MendedLabel {
  /** One for each column; undefined where nothing is declared. */
  cells: (Cell | undefined)[];
}

/** Rows under one head. A damaged block can hold several. */
export interface Panel extends MendedLabel {
  /** The head of the stubs, where they are the points of an axis. */
  stubHead?: string;
  /** Whether each column is a series, as over the durations. */
  isByColumn?: boolean;
  columns: MendedLabel[];
  rows: PanelRow[];
}
