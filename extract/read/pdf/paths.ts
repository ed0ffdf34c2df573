import { boxAround, transformed } from './geometry.ts';
import type { Box, Matrix, Point } from './geometry.ts';

/** How PDF.js numbers the steps of a path. */
const [MOVE, LINE, CURVE] = [0, 1, 2];

/** A filled shape up to this thick is a rule; a thicker one is shading. */
const THICKEST_RULE = 3.2;
const SLANT = 0.3;

/** The path's runs of straight lines, on the page. A curve ends a run. */
export function polylines(path: ArrayLike<number>, matrix: Matrix): Point[][] {
  const runs: Point[][] = [];
  let start: Point | undefined;
  for (let index = 0; index < path.length;) {
    const step = path[index++];
    if (step === MOVE || step === LINE || step === CURVE) {
      index += step === CURVE ? 6 : 2;
      const point = transformed(matrix, path[index - 2] ?? 0, path[index - 1] ?? 0);
      if (step === MOVE) start = point;
      if (step === LINE) runs.at(-1)?.push(point);
      else runs.push([point]);
    } else if (start) runs.at(-1)?.push(start);
  }
  return runs;
}

/** The ink of each level or upright line of a stroked path. */
export function strokedBars(runs: readonly Point[][], lineWidth: number): Box[] {
  const half = Math.min(lineWidth, THICKEST_RULE) / 2;
  const bars: Box[] = [];
  for (const run of runs) {
    run.reduce((start, end) => {
      const isLevel = Math.abs(end[1] - start[1]) < SLANT;
      if (!isLevel && Math.abs(end[0] - start[0]) >= SLANT) return end;
      const { left, top, right, bottom } = boxAround([start, end]);
      const [across, down] = isLevel ? [0, half] : [half, 0];
      bars.push({ left: left - across, top: top - down, right: right + across, bottom: bottom + down });
      return end;
    });
  }
  return bars;
}

/** The thin shapes of a filled path. */
export function filledBars(runs: readonly Point[][]): Box[] {
  return runs
    .filter((run) => run.length > 3)
    .map(boxAround)
    .filter((box) => Math.min(box.right - box.left, box.bottom - box.top) <= THICKEST_RULE);
}

function hasSlant(run: readonly Point[]): boolean {
  return run.some(([x, y], index) => {
    const [lastX, lastY] = run[index - 1] ?? [x, y];
    return Math.abs(x - lastX) >= SLANT && Math.abs(y - lastY) >= SLANT;
  });
}

/** The upright rectangles of a filled path. */
export const rectanglesIn = (runs: readonly Point[][]): Box[] =>
  runs.filter((run) => run.length > 3 && run.length < 7 && !hasSlant(run)).map(boxAround);

/** A curve leaves a run of one point. */
export const isSketch = (runs: readonly Point[][]): boolean =>
  runs.some((run, index) => hasSlant(run) || (run.length === 1 && index < runs.length - 1));
