import type { Bound, CheckedCell, CellPiece, CheckedFigure } from './checked-cell.ts';

/** Where one range of a piecewise cell ends and the next begins. Its limit is printed twice. */
export interface Joint {
  below: CellPiece;
  above: CellPiece;
  end: Bound;
  start: Bound;
}

export function jointsOf({ pieces }: CheckedCell): Joint[] {
  const joints: Joint[] = [];
  pieces.forEach((below, index) => {
    const above = pieces[index + 1];
    // Ranges of k_mod or of the width pick a formula, and need not meet.
    if (below.upper && above?.lower && below.upper.input !== 'kmod' && above.lower.input !== 'b')
      joints.push({ below, above, end: below.upper, start: above.lower });
  });
  return joints;
}

/** The figures in which the two printings of a limit differ. */
export function differingLimits({ end, start }: Joint): [CheckedFigure, CheckedFigure][] {
  const differing: [CheckedFigure, CheckedFigure][] = [];
  end.figures.forEach((first, index) => {
    const second = start.figures[index];
    if (!second || first.value === null || second.value === null || first.value === second.value) return;
    // Limits rounded apart overlap by a millimetre, where the lower value governs.
    if (end.shape !== '#' || first.value - second.value !== 1) differing.push([first, second]);
  });
  return differing;
}
