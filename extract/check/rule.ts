import type { Reading } from '../cells/figure.ts';
import type { Extraction } from '../extraction.ts';
import type { CheckedCell, CheckedFigure } from './checked-cell.ts';
import type { CheckedIssue } from './checked-issue.ts';

export interface Suspect {
  figure: CheckedFigure;
  /** What the relation suggests, if this is the figure at fault. */
  expected: number | null;
}

/** A relation does not hold, and one of the suspects is the cause. */
export interface Conflict {
  message: string;
  suspects: Suspect[];
  /** Set where no true table could be like this, so that it stands even if other relations confirm every suspect. */
  firm?: boolean;
  /** Set where every suspect is at fault, so that blame laid on one of them does not explain it. */
  all?: boolean;
}

/** A relation does not hold, and yet nothing suggests a misprint. Those of one connection and force make one finding. */
export interface Oddity {
  message: string;
  cells: [CheckedCell, ...CheckedCell[]];
  printed: string;
  /** Those of the cells that are above what the relation allows. Absent if it cannot tell. */
  high?: CheckedCell[];
}

/** Where a rule hands in its verdicts. */
export interface Verdicts {
  /** For a figure in doubt, `reading` is the one that the relation picks. */
  confirm(figure: CheckedFigure, reading?: number): void;
  conflict(conflict: Conflict): void;
  oddity(oddity: Oddity): void;
}

/** A relation between the figures of capacities. */
export interface FigureRule {
  name: string;
  check(checked: CheckedIssue, verdicts: Verdicts): void;
}

/** Gives readings of damaged figures that the relations have left withheld. */
export interface RestoringRule {
  name: string;
  restore: (checked: CheckedIssue) => { figure: CheckedFigure; value: number }[];
}

/** Where a rule on behaviour hands in its verdicts. */
export interface Restraints {
  /** The cell serves `reading` from now on, which is nowhere higher than what it served. */
  restrain: (cell: CheckedCell, reading: Reading, message: string) => void;
  oddity: (oddity: Oddity) => void;
}

/** A bound on what a cell serves over its inputs, once its figures are settled. */
export interface BehaviourRule {
  name: string;
  check(checked: CheckedIssue, restraints: Restraints): void;
}

/** A relation among other records. It adds its findings, and settles the status of what it is about. */
export interface RecordRule {
  name: string;
  check(extraction: Extraction, checked: CheckedIssue): void;
}
