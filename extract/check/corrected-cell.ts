import type { Correction } from '../../schema/types.generated.ts';
import type { Cell, Reading } from '../cells/figure.ts';

/** A cell as a correction reads it. */
export interface CorrectedCell extends Cell {
  correction: Correction;
  printed: Reading;
  /** The cells whose readings are filled into it. It is served only if they are, as they are printed. */
  restsOn?: Cell[];
}

export const isCorrected = (cell: Cell): cell is CorrectedCell => 'correction' in cell;
