import { compileExpression } from '../../../schema/expression/compile.ts';
import type { Compiled, Inputs } from '../../../schema/expression/compile.ts';
import { printExpression } from '../../../schema/expression/print.ts';
import type { Reading } from '../../cells/figure.ts';
import { haveSameModes, isConfirmed, figuresIn, withValues } from '../checked-cell.ts';
import type { CheckedCell, CheckedFigure } from '../checked-cell.ts';
import { differingLimits, jointsOf } from '../joints.ts';
import type { Joint } from '../joints.ts';
import { onlyReading, readingsOf, stepAt } from '../doubts.ts';
import type { FigureRule, Verdicts } from '../rule.ts';

/** Limits are worked out from unrounded values, and not always from the final ones. */
const SLACK = 0.035;
/** Pieces that are each confirmed, at a limit that is printed twice, may miss by this much through the ETA's own arithmetic. */
const MAX_OWN_JUMP = 0.3;
/** The same for a piece that lies above the pieces on both sides of it. */
const MAX_OWN_BULGE = 0.2;
/** Wide enough to keep every limit in b clear of the poles. */
const WIDTH = 140;

interface Meeting {
  meets: boolean;
  limit: number;
  /** The piece above a point, as a multiple of the piece below. */
  ratioAt: (x: number) => number;
}

interface Jump extends Meeting {
  cell: CheckedCell;
  joint: Joint;
  figures: CheckedFigure[];
}

const inputsAt = (x: number): Inputs => ({ b: WIDTH, kmod: 0.8, e: x, f: x });

function meetingAt(
  { below, above, end }: Joint,
  figures: CheckedFigure[],
  valueOf = (figure: CheckedFigure) => figure.value,
): Meeting {
  const compile = (node: Reading): Compiled => compileExpression(withValues(node, figures, valueOf));
  const lower = compile(below.value);
  const upper = compile(above.value);
  const ratioAt = (x: number): number => {
    const inputs = inputsAt(x);
    return upper(inputs) / lower(inputs);
  };
  const limit = compile(end.node)(inputsAt(0));
  const tolerance = figures.reduce((sum, figure) => {
    const value = valueOf(figure) ?? 0;
    return figure.role === 'strength' ? sum + stepAt(figure, value) / 2 / value : sum;
  }, SLACK);
  const reach = end.shape === '#' ? (end.figures[0] as CheckedFigure).step : 1.5;
  const before = ratioAt(limit - Math.min(reach, limit / 2));
  const after = ratioAt(limit + reach);
  const meets = Math.min(before, after) <= 1 + tolerance && Math.max(before, after) >= 1 - tolerance;
  return { meets, limit, ratioAt };
}

/** If the pieces meet at each reading of a limit, only the stretch between the readings is in doubt. */
function voidBetweenReadings({ end, start }: Joint, limit: CheckedFigure, verdicts: Verdicts): void {
  const readings = readingsOf(limit);
  const figures = [
    limit,
    ...start.figures.filter(({ value }, index) => value === null && end.figures[index] === limit),
  ];
  for (const figure of figures) verdicts.confirm(figure, Math.min(...readings));
  verdicts.conflict({
    message: `A figure of a limit is printed as ${readings.join(' and as ')}.`,
    suspects: figures.map((figure) => ({ figure, expected: Math.max(...readings) })),
    all: true,
  });
}

/** Settles the one figure in doubt at a joint, if the pieces meet at only one of its readings. */
function repair(
  joint: Joint,
  figures: CheckedFigure[],
  doubtful: CheckedFigure,
  verdicts: Verdicts,
): boolean {
  const fits = (value: number): boolean =>
    meetingAt(joint, figures, (figure) => (figure === doubtful ? value : figure.value)).meets;
  const readings = readingsOf(doubtful);
  if (doubtful.role === 'limit' && readings.length > 1 && readings.every(fits)) {
    voidBetweenReadings(joint, doubtful, verdicts);
    return false;
  }
  const reading = onlyReading(doubtful, fits);
  if (reading !== undefined) verdicts.confirm(doubtful, reading);
  return reading !== undefined;
}

/** Confirms the figures of pieces that meet, and returns the jump of those that do not. */
function examine(cell: CheckedCell, joint: Joint, verdicts: Verdicts): Jump | undefined {
  const { below, above, end } = joint;
  const terms = [...below.terms, ...above.terms, end];
  // Limits that differ are another rule's finding.
  if (differingLimits(joint).length > 0 || terms.some(({ lost }) => lost)) return undefined;
  // Two pieces of one form can never cross: they are a step by design.
  if (haveSameModes(below.terms, above.terms)) return undefined;
  const figures = figuresIn(terms);
  const doubtful = figures.filter(({ value }) => value === null);
  if (doubtful.length > 1 || (doubtful[0] && !repair(joint, figures, doubtful[0], verdicts)))
    return undefined;
  const meeting = meetingAt(joint, figures);
  if (meeting.meets) figures.forEach((figure) => verdicts.confirm(figure));
  // A formula in inputs that no table gives cannot be tried.
  return meeting.meets || Number.isNaN(meeting.ratioAt(meeting.limit))
    ? undefined
    : { ...meeting, cell, joint, figures };
}

function report(jump: Jump, jumpsOfSeries: Jump[], verdicts: Verdicts): void {
  const { cell, joint, limit, figures } = jump;
  const ratio = jump.ratioAt(limit);
  const place = `${joint.end.input} = ${printExpression(joint.end.node)}`;
  const alike = jumpsOfSeries.filter((other) => Math.abs(other.ratioAt(other.limit) / ratio - 1) < 0.08);
  const confirmed = figures.every((figure) => figure.role === 'limit' || isConfirmed(figure));
  const printedTwice = joint.start.figures.every(({ value }) => value !== null);
  const next = jumpsOfSeries.find((other) => other.joint.below === joint.above);
  if (ratio > 1 + MAX_OWN_BULGE && next && next.ratioAt(next.limit) < 1) {
    verdicts.conflict({
      message: `The piece that starts at ${place} lies above both of its neighbours where they should meet.`,
      suspects: figuresIn(joint.above.terms).map((figure) => ({ figure, expected: null })),
      all: true,
    });
    return;
  }
  if (Math.abs(ratio - 1) < MAX_OWN_JUMP && ((confirmed && printedTwice) || alike.length > 1)) {
    const message =
      'The pieces miss each other at their limit, though each agrees with the other load durations.';
    const printed = `${Math.round((ratio - 1) * 100)}% at ${place}`;
    verdicts.oddity({ message, cells: [cell], printed, high: [cell] });
    return;
  }
  // If both pieces are confirmed, one between them is missing, and neither is known to hold in its range.
  verdicts.conflict({
    message: `The pieces do not meet at ${place}: the second is ${ratio.toFixed(2)} times the first.`,
    suspects: figures.flatMap((figure) => (figure.role === 'limit' ? [] : { figure, expected: null })),
    firm: true,
  });
}

/** Neighbouring pieces of a formula give the same value at the limit between them. */
export const piecesMeet: FigureRule = {
  name: 'pieces-meet',
  check({ series }, verdicts) {
    const seen = new Set<CheckedCell>();
    series.forEach(({ rows }) => {
      const jumps: Jump[] = [];
      rows.forEach(({ cell }) => {
        if (cell.pieces.length < 2 || seen.has(cell)) return;
        seen.add(cell);
        jointsOf(cell).forEach((joint) => {
          const jump = examine(cell, joint, verdicts);
          if (jump) jumps.push(jump);
        });
      });
      jumps.forEach((jump) => report(jump, jumps, verdicts));
    });
  },
};
