import { isCall } from '../../../schema/expression/tree.ts';
import { nodesOf } from '../../../schema/expression/tree.ts';
import type { Reading } from '../../cells/figure.ts';
import type { KnownFigure, CheckedFigure } from '../checked-cell.ts';
import { LEVERS } from '../behaviour/samples.ts';
import { GROSS, spread } from '../like-figures.ts';
import { exceeds } from '../ordering.ts';
import type { FigureRule, Verdicts } from '../rule.ts';

/** The most that a value gains from one row of a finely stepped table to the next. */
const MAX_GAIN = 1.15;
const FINELY_STEPPED = 8;

/** Blames the figure whose steps to both neighbours are wrong, or else both ends of a wrong step. */
function checkSteps(
  figures: KnownFigure[],
  isWrong: (a: KnownFigure, b: KnownFigure) => boolean,
  message: string,
  verdicts: Verdicts,
): void {
  const wrong = figures.slice(1).map((figure, index) => isWrong(figures[index] as KnownFigure, figure));
  wrong.forEach((broken, index) => {
    if (!broken || wrong[index - 1]) return;
    const ends = figures.slice(index, index + 2);
    const suspects = (wrong[index + 1] ? ends.slice(1) : ends).map((figure) => ({ figure, expected: null }));
    verdicts.conflict({ message, suspects, firm: true });
  });
}

function checkAxis(axis: KnownFigure[], verdicts: Verdicts): void {
  const steps = axis.slice(1).map(({ value }, index) => value - (axis[index] as KnownFigure).value);
  const usual = steps.toSorted((a, b) => a - b)[steps.length >> 1];
  const even = steps.length > 5 && steps.filter((step) => step !== usual).length <= steps.length / 4;
  const isWrong = (a: KnownFigure, b: KnownFigure): boolean =>
    b.value <= a.value || (even && b.value - a.value !== usual);
  checkSteps(axis, isWrong, 'The headings of the table do not rise in step.', verdicts);
}

/** Over a lever arm a value may rise to a peak, but having fallen it does not rise again. */
function checkOverLever(values: KnownFigure[], verdicts: Verdicts): void {
  const shapeOf = (figure: KnownFigure): string | undefined =>
    figure.cell.terms.find(({ figures }) => figures.includes(figure))?.shape;
  // A figure that is divided by k_mod is only roughly comparable with one that is not.
  const isAbove = (a: KnownFigure, b: KnownFigure): boolean =>
    exceeds(a, b) && (shapeOf(a) === shapeOf(b) || a.value > GROSS * b.value);
  const hasFallen = (figure: KnownFigure): boolean =>
    values.slice(0, values.indexOf(figure)).some((earlier) => isAbove(earlier, figure));
  const message = 'The values fall with the lever arm and rise again.';
  checkSteps(values, (a, b) => isAbove(b, a) && hasFallen(a), message, verdicts);
}

/** Nothing is known of another input, so a step is wrong only in a table whose other steps are small and go one way. */
function checkSmooth(values: KnownFigure[], verdicts: Verdicts): void {
  const steps = values.slice(1).map((figure, index) => [values[index] as KnownFigure, figure] as const);
  const rises = steps.reduce((sum, [a, b]) => sum + Math.sign(b.value - a.value), 0) >= 0;
  const turnsBack = (a: KnownFigure, b: KnownFigure): boolean => (rises ? exceeds(a, b) : exceeds(b, a));
  const isFine = values.length >= FINELY_STEPPED;
  const isWrong = (a: KnownFigure, b: KnownFigure): boolean =>
    spread(a.value, b.value) > MAX_GAIN || (isFine && turnsBack(a, b));
  const wrong = steps.filter((step) => isWrong(...step));
  const standsOut = isFine || (steps.length > 3 && wrong.some((step) => turnsBack(...step)));
  if (wrong.length <= 2 && standsOut)
    checkSteps(values, isWrong, 'The values of the table do not change smoothly.', verdicts);
}

/** In a table to interpolate in, the headings rise and the values change smoothly. */
export const tableOrder: FigureRule = {
  name: 'table-order',
  check({ formulas }, verdicts) {
    for (const { parsed, figures, terms } of formulas) {
      if (terms.length < 3) continue;
      const tables = nodesOf(parsed.reading).filter((node) => isCall(node, 'interp'));
      if (tables.length === 0) continue;
      const known = new Map<Reading, CheckedFigure>(
        figures.filter(({ value }) => value !== null).map((figure) => [figure.asRead, figure]),
      );
      for (const {
        node,
        figures: [leading],
      } of terms)
        if (leading?.value) known.set(node, leading);
      for (const { args } of tables) {
        const [over, ...points] = args;
        const column = (parity: number): KnownFigure[] =>
          points.flatMap((node, index) =>
            index % 2 === parity ? ((known.get(node) as KnownFigure | undefined) ?? []) : [],
          );
        const axis = column(0);
        if (axis.length * 2 === points.length) checkAxis(axis, verdicts);
        const isLever = over?.kind === 'input' && LEVERS.includes(over.name);
        (isLever ? checkOverLever : checkSmooth)(column(1), verdicts);
      }
    }
  },
};
