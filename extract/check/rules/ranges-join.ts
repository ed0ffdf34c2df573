import { printExpression } from '../../../schema/expression/print.ts';
import type { CheckedFigure } from '../checked-cell.ts';
import { differingLimits, jointsOf } from '../joints.ts';
import type { Joint } from '../joints.ts';
import { onlyReading, readingsOf } from '../doubts.ts';
import type { FigureRule, Suspect, Verdicts } from '../rule.ts';

function repairFrom(figure: CheckedFigure, other: CheckedFigure, verdicts: Verdicts): void {
  if (figure.value !== null) return;
  const reading = onlyReading(figure, (value) => readingsOf(other).includes(value));
  if (reading !== undefined) verdicts.confirm(figure, reading);
}

function suspectsAt(joint: Joint, verdicts: Verdicts): Suspect[] {
  const { end, start } = joint;
  if (end.lost || start.lost) return [];
  if (end.shape !== start.shape || end.input !== start.input) {
    return [...end.figures, ...start.figures].map((figure) => ({ figure, expected: null }));
  }
  end.figures.forEach((first, index) => {
    const second = start.figures[index] as CheckedFigure;
    repairFrom(first, second, verdicts);
    repairFrom(second, first, verdicts);
  });
  return differingLimits(joint).flatMap(([first, second]) => [
    { figure: first, expected: second.value },
    { figure: second, expected: first.value },
  ]);
}

function checkJoint(joint: Joint, verdicts: Verdicts): void {
  const suspects = suspectsAt(joint, verdicts);
  if (suspects.length === 0) return;
  const [end, start] = [joint.end, joint.start].map(({ node }) => printExpression(node));
  verdicts.conflict({
    message: `One range ends at ${end} and the next starts at ${start}.`,
    suspects,
    all: true,
  });
}

/** The ranges of a piecewise cell leave no gap and do not overlap. */
export const rangesJoin: FigureRule = {
  name: 'ranges-join',
  check({ formulas }, verdicts) {
    formulas.forEach((cell) => jointsOf(cell).forEach((joint) => checkJoint(joint, verdicts)));
  },
};
