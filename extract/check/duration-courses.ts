import type { CheckedCell, CheckedFigure, CellTerm } from './checked-cell.ts';
import type { Growth, DurationPoint } from './laws.ts';
import { stepAt } from './doubts.ts';
import type { Series } from './series.ts';

export interface TermAtDuration {
  mode: string;
  kmod: number;
  cell: CheckedCell;
  term: CellTerm;
}

/** One figure of a formula, followed through the load durations. */
export interface DurationCourse {
  series: Series;
  /** Which figure of which failure mode it is. */
  place: string;
  stops: { kmod: number; figure: CheckedFigure }[];
  growth: Growth;
}

export interface FigurePoint extends DurationPoint {
  figure: CheckedFigure;
}

/** The terms of a cell, and each limit that no neighbouring range repeats, such as the end of the last one. */
function termsToFollow({ terms, pieces }: CheckedCell): CellTerm[] {
  let followed = terms;
  pieces.forEach((piece, index) => {
    if (!piece.upper || pieces[index + 1]?.lower) return;
    const { node, figures, lost } = piece.upper;
    const shape = `${piece.upper.shape} ends ${piece.terms.map(({ mode }) => mode).join()}`;
    followed = [...followed, { node, shape, mode: shape, figures, lost }];
  });
  return followed;
}

/** The terms of a series, sorted into failure modes. Not every duration has every mode. */
export function modesOf({ rows }: Series): TermAtDuration[][] {
  const byMode = new Map<string, [TermAtDuration, ...TermAtDuration[]]>();
  let previous: CheckedCell | undefined;
  rows.forEach(({ duration, kmod, cell }) => {
    if (!duration || cell === previous) return;
    previous = cell;
    termsToFollow(cell).forEach((term) => {
      if (term.lost) return;
      let { mode } = term;
      let earlier = byMode.get(mode);
      // Terms of one form in one cell are told apart by their order.
      while (earlier?.at(-1)?.kmod === kmod) earlier = byMode.get((mode += "'"));
      const atDurations = { mode, kmod, cell, term };
      if (earlier) earlier.push(atDurations);
      else byMode.set(mode, [atDurations]);
    });
  });
  const modes = [...byMode.values()];
  if (modes.length < 2) return modes;
  modes.sort((a, b) => b.length - a.length);
  // A misprinted lever arm makes a term look like a mode of its own: put it where its cell has a hole.
  return modes.filter((own, index) => {
    if (own.length > 1) return true;
    const [stray] = own;
    const home = modes
      .slice(0, index)
      .find(
        (mode) => mode[0].term.shape === stray.term.shape && mode.every(({ cell }) => cell !== stray.cell),
      );
    home?.push(stray);
    home?.sort((a, b) => a.kmod - b.kmod);
    return !home;
  });
}

export function coursesOf(series: Series, modes: TermAtDuration[][]): DurationCourse[] {
  // With wane, fewer nails work as the load grows longer, so the value outruns k_mod.
  const maxPower = series.keys.variant.includes('wane') ? 2 : 1.25;
  const courses: DurationCourse[] = [];
  modes.forEach((atDurations) => {
    const { term: first, mode } = atDurations[0] as TermAtDuration;
    first.figures.forEach(({ role, asRead }, index) => {
      const stops = atDurations.map(({ kmod, term }) => ({
        kmod,
        figure: term.figures[index] as CheckedFigure,
      }));
      // A constant of a formula that was filled in for each duration is printed only once.
      if (stops.every(({ figure }) => figure.asRead === asRead)) return;
      courses.push({
        series,
        place: `${mode} ${index}`,
        stops,
        growth: { maxPower, mayFall: role === 'offset' },
      });
    });
  });
  return courses;
}

export function pointAt({ stops }: DurationCourse, index: number, value: number): FigurePoint {
  const { kmod, figure } = stops[index] as DurationCourse['stops'][number];
  let step = stepAt(figure, value);
  // `8` among 6,4 and 6,9 has lost a trailing zero.
  if (step === 1 && value < 10 && stops.some((stop) => stop.figure.step < 1 && stop.figure.asRead.value < 10))
    step = 0.1;
  return { kmod, value, step, figure };
}

/** The figures of a course that are not in doubt. */
export function pointsOf(course: DurationCourse): FigurePoint[] {
  const points: FigurePoint[] = [];
  course.stops.forEach(({ figure }, index) => {
    if (figure.value !== null) points.push(pointAt(course, index, figure.value));
  });
  return points;
}
