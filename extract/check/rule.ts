import type { Extraction } from '../extraction.ts';
import type { CheckedCell, CheckedFigure } from './checked-cell.ts';
import { lookalikesOf } from './lookalikes.ts';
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

/** A relation between capacities. */
export interface Rule {
  name: string;
  check(checked: CheckedIssue, verdicts: Verdicts): void;
}

/** A relation among other records. It adds its findings, and settles the status of what it is about. */
export interface RecordRule {
  name: string;
  check(extraction: Extraction, checked: CheckedIssue): void;
}

export const readingsOf = ({ value, asRead }: CheckedFigure): number[] =>
  value === null ? [...new Set(asRead.doubt?.readings)] : [value];

/** The one reading of a doubtful figure that `fits`, if exactly one does. */
export function onlyReading(figure: CheckedFigure, fits: (value: number) => boolean): number | undefined {
  const fitting = readingsOf(figure).filter(fits);
  const reading = fitting.length === 1 ? fitting[0] : undefined;
  return reading === undefined || lookalikesOf(figure, reading).some(fits) ? undefined : reading;
}

/** Where only a mark or the place of a number is in doubt, a loose relation is enough to settle it. */
export function hasSoundDigits({ asRead }: CheckedFigure): boolean {
  return asRead.doubt?.repair !== 'ghost row' && asRead.doubt?.repair !== 'garbled';
}

/** The rounding step of a figure if it is read as `value`: a restored comma makes it finer. */
export function stepAt(figure: CheckedFigure, value: number): number {
  if (!figure.asRead.doubt) return figure.step;
  const digits = String(value);
  const point = digits.indexOf('.');
  return point < 0 ? figure.step : Math.min(figure.step, 10 ** (point + 1 - digits.length));
}
