import { OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { Glyph } from '../fonts.ts';
import { boxAround, shifted, transformed } from '../geometry.ts';
import type { Box, Matrix, Point } from '../geometry.ts';
import { boxOfLetters, showGlyphs } from '../glyphs.ts';
import type { TextState } from '../glyphs.ts';
import {
  boxOfRuns,
  filledBars,
  hasSlant,
  isRectangle,
  tracePath,
  strokedBars,
  THICKEST_RULE,
} from '../paths.ts';
import type { TracedPath } from '../paths.ts';
import { overlapOf } from './canvas.ts';
import type { Canvas, Paint, Region } from './canvas.ts';

export interface GraphicsState extends TextState {
  lineMatrix: Matrix;
  leading: number;
  textMode: number;
  lineWidth: number;
  fill: string | null;
  stroke: string | null;
  fillAlpha: number;
  strokeAlpha: number;
  /** The opacity with which the groups around are laid on the page. */
  groupAlpha: number;
  blendMode: string;
  isMasked: boolean;
  clip: Region;
}

export interface Painter {
  canvas: Canvas;
  state: GraphicsState;
  order: number;
  /** What is painted now does not show: it is in a layer that is off, or is part of a mask. */
  isHidden: boolean;
  nextClip: 'nonzero' | 'evenodd' | null;
  pendingSpace: number;
}

const EVEN_ODD = new Set([OPS.eoFill, OPS.eoFillStroke, OPS.closeEOFillStroke]);
const FILLS_AND_STROKES = [OPS.fillStroke, OPS.eoFillStroke, OPS.closeFillStroke, OPS.closeEOFillStroke];
const STROKES = new Set([OPS.stroke, OPS.closeStroke, ...FILLS_AND_STROKES]);
const FILLS = new Set([OPS.fill, OPS.eoFill, ...FILLS_AND_STROKES]);
const WHITE = /^#f.f.f.$/;
export const TRANSPARENT = 'transparent';

function paintOf({ state, order }: Painter, part: 'fill' | 'stroke'): Paint {
  const alpha = state[part] === TRANSPARENT ? 0 : part === 'fill' ? state.fillAlpha : state.strokeAlpha;
  const isKnown = !state.isMasked && /^(?:source-over|multiply|darken)$/.test(state.blendMode);
  const opacity = alpha * state.groupAlpha === 0 ? 0 : isKnown ? alpha * state.groupAlpha : null;
  return { colour: state[part], opacity, order };
}

export function clipped(clip: Region, runs: Point[][], evenOdd = false): Region {
  const box = overlapOf(clip.box, boxOfRuns(runs));
  const isPlain = runs.length === 1 && runs.every(isRectangle);
  return { box, shapes: isPlain ? clip.shapes : [...clip.shapes, { runs, evenOdd }] };
}

export function cornersOf(matrix: Matrix, rectangle: ArrayLike<number>): Point[][] {
  const [left = 0, top = 0, right = 1, bottom = 1] = Array.from(rectangle);
  const corner = (x: number, y: number): Point => transformed(matrix, x, y);
  return [[corner(left, top), corner(right, top), corner(right, bottom), corner(left, bottom)]];
}

function addCoat({ canvas, state }: Painter, region: Region, paint: Paint, isPicture = false): void {
  const { left, top, right, bottom } = region.box;
  if (right <= left || bottom <= top) return;
  const { colour, opacity, order } = paint;
  canvas.coats.push({
    colour,
    opacity,
    order,
    region,
    isPicture,
    darkens: /^(?:multiply|darken)$/.test(state.blendMode),
  });
}

function addFill({ canvas, state }: Painter, box: Box, colour: string | null): void {
  const seen = overlapOf(box, state.clip.box);
  if (colour && seen.right > seen.left && seen.bottom > seen.top)
    canvas.fills.push(Object.assign(seen, { colour }));
}

function addBar({ canvas, state, order }: Painter, bar: Box): void {
  const box = overlapOf(bar, state.clip.box);
  if (box.right >= box.left && box.bottom >= box.top) canvas.bars.push({ box, order });
}

function fillPath(painter: Painter, traced: TracedPath, evenOdd: boolean, isStroked: boolean): boolean {
  const paint = paintOf(painter, 'fill');
  if (paint.opacity === 0) return false;
  const isWhite = WHITE.test(paint.colour ?? '');
  for (const run of traced.runs) if (isRectangle(run)) addFill(painter, boxAround(run), paint.colour);
  const bars = filledBars(traced);
  if (!isWhite && !isStroked) for (const bar of bars) addBar(painter, bar);
  if (isWhite || bars.length < traced.runs.length)
    addCoat(painter, clipped(painter.state.clip, traced.runs, evenOdd), paint);
  return !isWhite;
}

function strokePath(painter: Painter, traced: TracedPath): boolean {
  const paint = paintOf(painter, 'stroke');
  if (paint.opacity === 0) return false;
  const { lineWidth, matrix, clip } = painter.state;
  const width = lineWidth * Math.sqrt(Math.abs(matrix[0] * matrix[3] - matrix[1] * matrix[2]));
  const isWhite = WHITE.test(paint.colour ?? '');
  for (const bar of strokedBars(traced, Math.min(width, THICKEST_RULE))) {
    if (isWhite) addFill(painter, bar, paint.colour);
    else addBar(painter, bar);
  }
  for (const bar of width > THICKEST_RULE ? strokedBars(traced, width) : []) {
    addCoat(painter, { ...clip, box: overlapOf(bar, clip.box) }, paint);
  }
  return !isWhite;
}

/** A browser fills each side of a cell's border as a long, thin trapezium, which is a rule and no drawing. */
function isMitredSide(runs: TracedPath['runs'], { left, top, right, bottom }: Box): boolean {
  const sides = [right - left, bottom - top];
  return Math.min(...sides) < 1.6 && Math.max(...sides) > 8 && runs.flat().length <= 5;
}

export function paintPath(painter: Painter, [paint, [path]]: [number, [Float32Array | null]]): void {
  const { state, canvas } = painter;
  const traced = tracePath(path ?? [], state.matrix);
  const { runs } = traced;
  if (!painter.isHidden && paint !== OPS.endPath) {
    const isFilled = FILLS.has(paint) && fillPath(painter, traced, EVEN_ODD.has(paint), STROKES.has(paint));
    const isStroked = STROKES.has(paint) && strokePath(painter, traced);
    if ((isFilled || isStroked) && (traced.curved || runs.some(hasSlant))) {
      const box = overlapOf(boxOfRuns(runs), state.clip.box);
      const isBorder = isFilled && !traced.curved && isMitredSide(runs, box);
      if (box.right >= box.left && box.bottom >= box.top && !isBorder)
        canvas.sketches.push({ box, runs, isFilled });
    }
  }
  if (painter.nextClip) state.clip = clipped(state.clip, runs, painter.nextClip === 'evenodd');
  painter.nextClip = null;
}

/** A picture fills the unit square, and a gradient all that is not clipped. */
export function paintUnknown(painter: Painter, isPicture: boolean): void {
  const { clip, matrix } = painter.state;
  const paint = { ...paintOf(painter, 'fill'), colour: null };
  if (painter.isHidden || paint.opacity === 0) return;
  addCoat(painter, isPicture ? clipped(clip, cornersOf(matrix, [])) : clip, paint, isPicture);
}

/** Modes 3 and 7 paint nothing: a scanner's guess at the text of an image is laid over it so. */
export function showText(painter: Painter, [glyphs]: [(Glyph | number)[]]): void {
  const { state, canvas } = painter;
  const { letters, advance, spaceAfter, isSlanted } = showGlyphs(glyphs, state, painter.pendingSpace);
  state.textMatrix = shifted(state.textMatrix, advance, 0);
  painter.pendingSpace = spaceAfter;
  const mode = state.textMode % 4;
  if (mode === 3 || painter.isHidden || letters.length === 0) return;
  const fill = paintOf(painter, 'fill');
  const isOutlined = mode === 1 || (mode === 2 && (fill.opacity === 0 || WHITE.test(fill.colour ?? '')));
  const { colour, opacity, order } = isOutlined ? paintOf(painter, 'stroke') : fill;
  if (opacity !== 0) {
    const box = boxOfLetters(letters);
    canvas.runs.push({
      colour,
      opacity,
      order,
      letters,
      box,
      clip: state.clip,
      isSlanted,
      hasFailedFont: state.font.failed,
      contrast: 1,
    });
  }
}
