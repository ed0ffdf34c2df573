import { groupBy } from '../../../schema/group-by.ts';
import { isConfirmed } from '../checked-cell.ts';
import type { CheckedFigure } from '../checked-cell.ts';
import { onlyReading } from '../doubts.ts';
import type { FigureRule, Verdicts } from '../rule.ts';
import type { DurationCourse } from '../duration-courses.ts';

const isOpen = (figure: CheckedFigure): boolean => !isConfirmed(figure);

const hasOpenFigure = ({ stops }: DurationCourse): boolean => stops.some(({ figure }) => isOpen(figure));

/** Figures of the two courses at the same duration, if they differ in at most one, which is not confirmed. */
function twinned(course: DurationCourse, other: DurationCourse): [CheckedFigure, CheckedFigure][] {
  const pairs: [CheckedFigure, CheckedFigure][] = [];
  course.stops.forEach(({ kmod, figure }) => {
    const twin = other.stops.find((stop) => stop.kmod === kmod)?.figure;
    if (twin && twin.cell !== figure.cell && twin.value !== null) pairs.push([figure, twin]);
  });
  const equal = pairs.filter(([figure, twin]) => figure.value === twin.value);
  // Two level series may be equal by chance.
  if (equal.every(([figure]) => figure.value === equal[0]?.[0].value)) return [];
  const differing = pairs.filter(([figure, twin]) => figure.value !== null && figure.value !== twin.value);
  return differing.length > 1 || differing.some((pair) => !pair.some(isOpen)) ? [] : pairs;
}

function compare([figure, twin]: [CheckedFigure, CheckedFigure], verdicts: Verdicts): void {
  if (figure.value === null) {
    const reading = isOpen(twin) ? undefined : onlyReading(figure, (value) => value === twin.value);
    if (reading !== undefined) verdicts.confirm(figure, reading);
  } else if (figure.value === twin.value) verdicts.confirm(figure);
  else if (
    !isOpen(twin) &&
    figure.cell.figures.some(({ asRead }) => asRead.doubt) &&
    Math.abs(figure.value - Number(twin.value)) > 1.5 * figure.step
  ) {
    // In a legible cell, the two series may well part ways at a change of failure mode.
    const message =
      'Another table of the product has the same series, but for this figure of a damaged cell.';
    verdicts.conflict({ message, suspects: [{ figure, expected: twin.value }] });
  }
}

const keyOf = ({ series: { keys }, place }: DurationCourse): string =>
  [keys.product, keys.brackets, keys.fastener, keys.force, keys.variant.join(), place].join();

/** Patterns and connections of one product often share a series. Then each bears out the other. */
export const twinSeries: FigureRule = {
  name: 'twin-series',
  check({ courses }, verdicts) {
    const products = new Set(courses.filter(hasOpenFigure).map(({ series }) => series.keys.product));
    const candidates = courses.filter(({ series }) => products.has(series.keys.product));
    groupBy(candidates, keyOf).forEach((group) => {
      if (group.length < 2) return;
      for (const course of group) {
        if (!hasOpenFigure(course)) continue;
        const pairs = group.flatMap((other) => (other === course ? [] : twinned(course, other)));
        for (const pair of pairs) if (isOpen(pair[0])) compare(pair, verdicts);
      }
    });
  },
};
