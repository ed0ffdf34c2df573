import type { Draft } from '../extraction.ts';
import type { CheckedCell } from './checked-cell.ts';
import { fastenerStepsOf } from './fastener-steps.ts';
import type { FastenerStep } from './fastener-steps.ts';
import { seriesOf } from './series.ts';
import type { Series } from './series.ts';
import { checkedCellsOf } from './take-apart.ts';
import { modesOf, coursesOf } from './duration-courses.ts';
import type { TermAtDuration, DurationCourse } from './duration-courses.ts';

/** The capacities of one issue, indexed for the rules. */
export interface CheckedIssue {
  cells: CheckedCell[];
  /** The cells that are not plain numbers. */
  formulas: CheckedCell[];
  /** A series that only repeats another's cells, as R5 may do R4's, is left out. */
  series: Series[];
  /** With those repeats, for a rule that looks series up by their keys. */
  allSeries: Series[];
  modes: Map<Series, TermAtDuration[][]>;
  courses: DurationCourse[];
  fastenerSteps: FastenerStep[];
}

export function checkedIssueOf(drafts: readonly Draft[]): CheckedIssue {
  const byCell = checkedCellsOf(drafts);
  const allSeries = seriesOf(drafts, byCell);
  const seen = new Set<CheckedCell>();
  const series = allSeries.filter(({ rows }) => {
    const before = seen.size;
    rows.forEach(({ cell }) => seen.add(cell));
    return seen.size > before;
  });
  const modes = new Map<Series, TermAtDuration[][]>();
  const courses: DurationCourse[] = [];
  for (const one of series.filter(({ rows }) => rows.length > 1)) {
    const itsModes = modesOf(one);
    modes.set(one, itsModes);
    courses.push(...coursesOf(one, itsModes));
  }
  const cells = [...byCell.values()];
  return {
    cells,
    formulas: cells.filter(({ plain }) => !plain),
    series,
    allSeries,
    modes,
    courses,
    fastenerSteps: fastenerStepsOf(series),
  };
}
