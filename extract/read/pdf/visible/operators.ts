import { OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { FAILED_FONT } from '../fonts.ts';
import type { Font } from '../fonts.ts';
import { IDENTITY, matrixFrom, multiply, shifted } from '../geometry.ts';
import type { Box, Matrix } from '../geometry.ts';
import type { Canvas } from './canvas.ts';
import { clipped, cornersOf, paintPath, paintUnknown, showText, TRANSPARENT } from './painter.ts';
import type { GraphicsState, Painter } from './painter.ts';
import { placesPicture } from './pictures.ts';

/** A page as PDF.js gives it to a renderer. */
export interface PageOperators {
  operators: readonly number[];
  operands: readonly unknown[];
  matrix: Matrix;
  bounds: Box;
  fontNamed(id: string): Font;
  /** PDF.js has left out a picture of this page. */
  hasPictures: boolean;
  isLayerOn(layer: unknown): boolean;
}

interface Interpreter extends Painter {
  page: PageOperators;
  saved: GraphicsState[];
  /** What `isHidden` was outside each open group and marked passage. */
  hiddenOutside: boolean[];
}

interface Group {
  matrix: number[] | null;
  bbox: number[] | null;
  smask: unknown;
}

function startLine(state: GraphicsState, matrix: Matrix): void {
  state.textMatrix = state.lineMatrix = matrix;
}

function moveText({ state }: Painter, [x, y]: [number, number]): void {
  startLine(state, shifted(state.lineMatrix, x, y));
}

function setFont({ state, page }: Interpreter, [id, size]: [string, number]): void {
  state.font = page.fontNamed(id);
  state.fontSize = size;
}

const save = ({ saved, state }: Interpreter): unknown => saved.push({ ...state });
const restore = (painter: Interpreter): unknown => (painter.state = painter.saved.pop() ?? painter.state);
const transform = ({ state }: Painter, matrix: Matrix): unknown =>
  (state.matrix = multiply(state.matrix, matrix));

function enter(painter: Interpreter, hides: boolean): void {
  painter.hiddenOutside.push(painter.isHidden);
  painter.isHidden ||= hides;
}

const leave = (painter: Interpreter): unknown => (painter.isHidden = painter.hiddenOutside.pop() ?? false);

/** A form that is a group has its box here, and is laid on the page as one with the opacity then in force. */
function beginGroup(painter: Interpreter, [{ matrix, bbox, smask }]: [Group]): void {
  save(painter);
  enter(painter, Boolean(smask));
  const { state } = painter;
  if (bbox)
    state.clip = clipped(state.clip, cornersOf(multiply(state.matrix, matrixFrom(matrix ?? [])), bbox));
  state.groupAlpha *= state.fillAlpha;
  state.fillAlpha = state.strokeAlpha = 1;
}

const STATE_KEYS: Readonly<Record<string, keyof GraphicsState>> = {
  LW: 'lineWidth', ca: 'fillAlpha', CA: 'strokeAlpha', BM: 'blendMode', SMask: 'isMasked',
}; // prettier-ignore

function setGState(painter: Interpreter, [entries]: [[string, unknown][]]): void {
  for (const [key, value] of entries) {
    const field = STATE_KEYS[key];
    if (field) Object.assign(painter.state, { [field]: value });
    if (key === 'Font') setFont(painter, value as [string, number]);
  }
}

function set<Key extends keyof GraphicsState>(key: Key) {
  return ({ state }: Painter, [value]: [GraphicsState[Key]]): unknown => (state[key] = value);
}

const OPERATORS: Readonly<Record<number, (painter: Interpreter, operands: never) => unknown>> = {
  [OPS.save]: save,
  [OPS.restore]: restore,
  [OPS.transform]: transform,
  [OPS.paintFormXObjectBegin]: (painter, [matrix, bbox]: (Float32Array | null)[]) => {
    save(painter);
    const { state } = painter;
    if (matrix) transform(painter, matrixFrom(matrix));
    if (bbox) state.clip = clipped(state.clip, cornersOf(state.matrix, bbox));
  },
  [OPS.paintFormXObjectEnd]: restore,
  [OPS.beginGroup]: beginGroup,
  [OPS.endGroup]: (painter) => [leave(painter), restore(painter)],
  [OPS.beginMarkedContent]: (painter) => enter(painter, false),
  [OPS.beginMarkedContentProps]: (painter, [tag, layer]: [string, unknown]) =>
    enter(painter, tag === 'OC' && !painter.page.isLayerOn(layer)),
  [OPS.endMarkedContent]: leave,
  [OPS.clip]: (painter) => (painter.nextClip = 'nonzero'),
  [OPS.eoClip]: (painter) => (painter.nextClip = 'evenodd'),
  [OPS.constructPath]: paintPath,
  [OPS.shadingFill]: (painter) => paintUnknown(painter, false),
  [OPS.setLineWidth]: set('lineWidth'),
  [OPS.setFillRGBColor]: set('fill'),
  [OPS.setStrokeRGBColor]: set('stroke'),
  [OPS.setFillColorN]: ({ state }) => (state.fill = null),
  [OPS.setStrokeColorN]: ({ state }) => (state.stroke = null),
  [OPS.setFillTransparent]: ({ state }) => (state.fill = TRANSPARENT),
  [OPS.setStrokeTransparent]: ({ state }) => (state.stroke = TRANSPARENT),
  [OPS.setGState]: setGState,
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
  [OPS.setTextRenderingMode]: set('textMode'),
  [OPS.showText]: showText,
};

/** Text and rules come from one pass over the operators: asking PDF.js for the text would parse the page twice. */
export function canvasOf(page: PageOperators): Canvas {
  const painter: Interpreter = {
    page, saved: [], hiddenOutside: [], isHidden: false, nextClip: null, order: 0, pendingSpace: 0,
    canvas: { runs: [], coats: [], bars: [], fills: [], sketches: [] },
    state: {
      matrix: page.matrix, clip: { box: page.bounds, shapes: [] }, lineWidth: 1, fill: '#000000', stroke: '#000000',
      fillAlpha: 1, strokeAlpha: 1, groupAlpha: 1, blendMode: 'source-over', isMasked: false,
      font: FAILED_FONT, fontSize: 0, charSpacing: 0, wordSpacing: 0, stretch: 1, rise: 0,
      textMatrix: IDENTITY, lineMatrix: IDENTITY, leading: 0, textMode: 0,
    },
  }; // prettier-ignore
  page.operators.forEach((operator, index) => {
    painter.order = index;
    OPERATORS[operator]?.(painter, page.operands[index] as never);
    if (page.hasPictures && placesPicture(page, index)) paintUnknown(painter, true);
  });
  return painter.canvas;
}
