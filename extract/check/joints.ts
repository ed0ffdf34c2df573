import type { Bound, Entry, Piece } from './entries.ts';

/** Where one range of a piecewise cell ends and the next begins. Its limit is printed twice. */
export interface Joint {
  below: Piece;
  above: Piece;
  end: Bound;
  start: Bound;
}

export function jointsOf({ pieces }: Entry): Joint[] {
  return pieces.flatMap((below, index) => {
    const above = pieces[index + 1];
    return below.upper && above?.lower ? [{ below, above, end: below.upper, start: above.lower }] : [];
  });
}
