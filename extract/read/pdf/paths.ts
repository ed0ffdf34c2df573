import { boxAround, IDENTITY, transformed } from './geometry.ts';
import type { Box, Matrix, Point } from './geometry.ts';

/** How PDF.js numbers the steps of a path. */
const [MOVE, LINE, CURVE, CLOSE] = [0, 1, 2, 3];

/** A filled shape up to this thick is a rule; a thicker one is shading. */
export const THICKEST_RULE = 3.2;
const SLANT = 0.3;
const CURVE_STEPS = [0.25, 0.5, 0.75, 1];

function pointOnCurve(a: Point, b: Point, c: Point, d: Point, t: number): Point {
  const s = 1 - t;
  return [
    s * s * s * a[0] + 3 * s * s * t * b[0] + 3 * s * t * t * c[0] + t * t * t * d[0],
    s * s * s * a[1] + 3 * s * s * t * b[1] + 3 * s * t * t * c[1] + t * t * t * d[1],
  ];
}

export interface TracedPath {
  /** Each part of the path as straight lines, on the page. */
  runs: Point[][];
  /** The points that a curve leads to. No rule ends in one. */
  curved: Set<Point> | null;
}

export function tracePath(path: ArrayLike<number>, matrix: Matrix): TracedPath {
  const traced: TracedPath = { runs: [], curved: null };
  let run: Point[] = [];
  let index = 0;
  const next = (): Point => transformed(matrix, path[index++] ?? 0, path[index++] ?? 0);
  while (index < path.length) {
    const step = path[index++];
    if (step === MOVE) traced.runs.push((run = [next()]));
    else if (step === LINE) run.push(next());
    else if (step === CURVE) {
      const [b, c, d] = [next(), next(), next()];
      const a = run.at(-1) ?? b;
      for (const t of CURVE_STEPS) {
        const point = pointOnCurve(a, b, c, d, t);
        run.push(point);
        (traced.curved ??= new Set()).add(point);
      }
    } else if (run[0]) run.push(run[0]);
  }
  return traced;
}

/** PDF.js gives a glyph's outline in SVG's notation. A quadratic curve is near enough to the cubic one with its control point twice. */
export function outlineOfSvg(svg: string): Point[][] {
  const path = [...svg.matchAll(/([MLCQZ])([^MLCQZ]*)/g)].flatMap(([, step, values = '']) => {
    const numbers = values.split(' ').map(Number);
    if (step === 'Q') return [CURVE, ...numbers.slice(0, 2), ...numbers];
    return step === 'Z' ? [CLOSE] : [step === 'M' ? MOVE : step === 'L' ? LINE : CURVE, ...numbers];
  });
  return tracePath(path, IDENTITY).runs.filter((run) => run.length > 2);
}

export const boxOfRuns = (runs: readonly Point[][]): Box =>
  boxAround(runs.length === 1 ? (runs[0] ?? []) : runs.flat());

export const isSlanted = (start: Point, end: Point): boolean =>
  Math.abs(end[0] - start[0]) >= SLANT && Math.abs(end[1] - start[1]) >= SLANT;

export const hasSlant = (run: readonly Point[]): boolean =>
  run.some((point, index) => index > 0 && isSlanted(run[index - 1] as Point, point));

/** The ink of each level or upright line of a stroked path. */
export function strokedBars({ runs, curved }: TracedPath, lineWidth: number): Box[] {
  const half = lineWidth / 2;
  const bars: Box[] = [];
  for (const run of runs) {
    run.reduce((start, end) => {
      if (isSlanted(start, end) || curved?.has(end)) return end;
      const { left, top, right, bottom } = boxAround([start, end]);
      const [across, down] = bottom - top < SLANT ? [0, half] : [half, 0];
      bars.push({ left: left - across, top: top - down, right: right + across, bottom: bottom + down });
      return end;
    });
  }
  return bars;
}

/** The thin shapes of a filled path. PDF.js gives a rectangle of no width as a line there and back, which viewers draw as a hairline. */
export function filledBars({ runs, curved }: TracedPath): Box[] {
  return runs
    .filter(
      (run) =>
        (run.length > 3 || (run.length === 3 && !hasSlant(run))) &&
        !(curved && run.some((point) => curved.has(point))),
    )
    .map(boxAround)
    .filter((box) => Math.min(box.right - box.left, box.bottom - box.top) <= THICKEST_RULE);
}

export const isRectangle = (run: readonly Point[]): boolean =>
  run.length > 3 && run.length < 7 && !hasSlant(run);

/** Whether a filled path has ink at a point, by either of PDF's rules. */
export function hasInkAt(runs: readonly Point[][], [x, y]: Point, evenOdd: boolean): boolean {
  let winding = 0;
  for (const run of runs) {
    run.forEach(([endX, endY], index) => {
      const [startX, startY] = run.at(index - 1) ?? [endX, endY];
      if (startY <= y === endY <= y) return;
      if (startX + ((y - startY) / (endY - startY)) * (endX - startX) > x) winding += endY > startY ? 1 : -1;
    });
  }
  return evenOdd ? winding % 2 !== 0 : winding !== 0;
}
