import { OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { boxAround, centreOf, contains, IDENTITY, matrixFrom, multiply, shifted } from './geometry.ts';
import type { Box, Marks, Matrix } from './geometry.ts';
import { showGlyphs } from './glyphs.ts';
import type { Font, Glyph, TextState } from './glyphs.ts';
import { filledBars, isSketch, polylines, rectanglesIn, strokedBars } from './paths.ts';

/** A page as PDF.js gives it to a renderer. */
export interface PageContent {
  operators: readonly number[];
  operands: readonly unknown[];
  matrix: Matrix;
  bounds: Box;
  fontNamed(id: string): Font;
}

interface GraphicsState extends TextState {
  lineMatrix: Matrix;
  leading: number;
  invisibleText: boolean;
  lineWidth: number;
  fill: string;
  stroke: string;
  clip: Box;
}

interface Painter {
  content: PageContent;
  marks: Marks;
  state: GraphicsState;
  saved: GraphicsState[];
  nextPathClips: boolean;
}

const FILLS_AND_STROKES = [OPS.fillStroke, OPS.eoFillStroke, OPS.closeFillStroke, OPS.closeEOFillStroke];
const STROKES = new Set([OPS.stroke, OPS.closeStroke, ...FILLS_AND_STROKES]);
const FILLS = new Set([OPS.fill, OPS.eoFill]);
const WHITE = /^#f.f.f.$/;

function overlap(a: Box, b: Box): Box {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

function addRule({ marks, state }: Painter, bar: Box): void {
  const { left, top, right, bottom } = overlap(bar, state.clip);
  const [width, height] = [right - left, bottom - top];
  if (!(width >= 0 && height >= 0)) return;
  // The squares that Word sets where borders meet belong to the rules of both directions.
  if (width > height / 2)
    marks.horizontal.push({ at: top + height / 2, from: left, to: right, thickness: height });
  if (height > width / 2)
    marks.vertical.push({ at: left + width / 2, from: top, to: bottom, thickness: width });
}

function addFill({ marks, state }: Painter, box: Box, colour: string): void {
  const seen = overlap(box, state.clip);
  if (seen.right > seen.left && seen.bottom > seen.top) marks.fills.push({ ...seen, colour });
}

function paintPath(painter: Painter, [paint, [path]]: [number, [Float32Array | null]]): void {
  const { state } = painter;
  const runs = polylines(path ?? [], state.matrix);
  if (FILLS.has(paint) || FILLS_AND_STROKES.includes(paint)) {
    for (const box of rectanglesIn(runs)) addFill(painter, box, state.fill);
  }
  if (STROKES.has(paint)) {
    const lineWidth = state.lineWidth * Math.hypot(state.matrix[0], state.matrix[1]);
    for (const bar of strokedBars(runs, lineWidth)) {
      if (WHITE.test(state.stroke)) addFill(painter, bar, state.stroke);
      else addRule(painter, bar);
    }
  } else if (FILLS.has(paint) && !WHITE.test(state.fill)) {
    for (const bar of filledBars(runs)) addRule(painter, bar);
  }
  if (paint !== OPS.endPath && isSketch(runs)) painter.marks.sketches.push(boxAround(runs.flat()));
  if (painter.nextPathClips) state.clip = overlap(state.clip, boxAround(runs.flat()));
  painter.nextPathClips = false;
}

function showText({ state, marks }: Painter, [glyphs]: [Glyph[]]): void {
  const { words, advance } = showGlyphs(glyphs, state);
  state.textMatrix = shifted(state.textMatrix, advance, 0);
  if (state.invisibleText) return;
  for (const word of words) {
    if (contains(state.clip, centreOf(word))) marks.words.push(word);
  }
}

function startLine(state: GraphicsState, matrix: Matrix): void {
  state.textMatrix = state.lineMatrix = matrix;
}

function moveText({ state }: Painter, [x, y]: [number, number]): void {
  startLine(state, shifted(state.lineMatrix, x, y));
}

function setFont({ state, content }: Painter, [id, size]: [string, number]): void {
  state.font = content.fontNamed(id);
  state.fontSize = size;
}

const save = ({ saved, state }: Painter): unknown => saved.push({ ...state });
const restore = (painter: Painter): unknown => (painter.state = painter.saved.pop() ?? painter.state);
const clip = (painter: Painter): unknown => (painter.nextPathClips = true);
const transform = ({ state }: Painter, matrix: Matrix): unknown =>
  (state.matrix = multiply(state.matrix, matrix));

function set<Key extends keyof GraphicsState>(key: Key) {
  return ({ state }: Painter, [value]: [GraphicsState[Key]]): unknown => (state[key] = value);
}

/** The operators that place text and rules. Images, shadings and the rest leave no mark. */
const OPERATORS: Readonly<Record<number, (painter: Painter, operands: never) => unknown>> = {
  [OPS.save]: save,
  [OPS.restore]: restore,
  [OPS.transform]: transform,
  [OPS.paintFormXObjectBegin]: (painter, [matrix]: [Float32Array | null]) => {
    save(painter);
    if (matrix) transform(painter, matrixFrom(matrix));
  },
  [OPS.paintFormXObjectEnd]: restore,
  [OPS.clip]: clip,
  [OPS.eoClip]: clip,
  [OPS.constructPath]: paintPath,
  [OPS.setLineWidth]: set('lineWidth'),
  [OPS.setFillRGBColor]: set('fill'),
  [OPS.setStrokeRGBColor]: set('stroke'),
  [OPS.setGState]: (painter, [entries]: [[string, unknown][]]) => {
    for (const [key, value] of entries) if (key === 'Font') setFont(painter, value as [string, number]);
  },
  [OPS.beginText]: ({ state }) => startLine(state, IDENTITY),
  [OPS.setTextMatrix]: ({ state }, [matrix]: [Float32Array]) => startLine(state, matrixFrom(matrix)),
  [OPS.moveText]: moveText,
  [OPS.setLeadingMoveText]: (painter, [x, y]: [number, number]) => {
    painter.state.leading = -y;
    moveText(painter, [x, y]);
  },
  [OPS.nextLine]: (painter) => moveText(painter, [0, -painter.state.leading]),
  [OPS.setLeading]: set('leading'),
  [OPS.setFont]: setFont,
  [OPS.setCharSpacing]: set('charSpacing'),
  [OPS.setWordSpacing]: set('wordSpacing'),
  [OPS.setTextRise]: set('rise'),
  [OPS.setHScale]: ({ state }, [percent]: [number]) => (state.stretch = percent / 100),
  // A scanner's guess at the text of an image is laid over it in mode 3, which paints nothing.
  [OPS.setTextRenderingMode]: ({ state }, [mode]: [number]) => (state.invisibleText = mode === 3),
  [OPS.showText]: showText,
};

/** Text and rules come from one pass over the operators: asking PDF.js for the text would parse the page twice. */
export function marksOf(content: PageContent): Marks {
  const { matrix, bounds } = content;
  const painter: Painter = {
    content,
    marks: { words: [], fills: [], sketches: [], horizontal: [], vertical: [], bounds },
    saved: [],
    nextPathClips: false,
    state: {
      matrix, clip: bounds, lineWidth: 1, fill: '#000000', stroke: '#000000',
      font: { name: '', unit: 0 }, fontSize: 0, charSpacing: 0, wordSpacing: 0, stretch: 1, rise: 0,
      textMatrix: IDENTITY, lineMatrix: IDENTITY, leading: 0, invisibleText: false,
    }, // prettier-ignore
  };
  content.operators.forEach((operator, index) =>
    OPERATORS[operator]?.(painter, content.operands[index] as never),
  );
  return painter.marks;
}
