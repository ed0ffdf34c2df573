import type { Font, Glyph } from './fonts.ts';
import { boxAround, boxAroundBoth, multiply, transformed, turnedBack, turnedBox } from './geometry.ts';
import type { Box, Letter, Matrix, Point } from './geometry.ts';
import { LOST } from './unicode.ts';

/** The text state of ISO 32000, 9.3. */
export interface TextState {
  font: Font;
  fontSize: number;
  charSpacing: number;
  wordSpacing: number;
  stretch: number;
  rise: number;
  textMatrix: Matrix;
  /** The transform from the page's content to the page as it is shown. */
  matrix: Matrix;
}

/** A letter while it is still known how it was printed. */
export interface PrintedLetter extends Letter {
  /** The width of the space glyphs before it, if there are any. */
  spaceBefore: number;
  /** It is the first of its text operator. */
  startsRun: boolean;
  /** Few signs are ever told by their shape, so it is placed on the page only when asked for. */
  outline?: () => Point[][];
}

/** A gap of this share of the font size parts two words. The narrowest usual space is 0.22. */
export const WORD_GAP = 0.14;

/** Where digits and capitals have their ink, with the page turned to suit the letter. */
export const uprightBodyOf = ({ left, right, baseline, size, ink }: Letter): Box =>
  ink ?? { left, right, top: baseline - 0.7 * size, bottom: baseline };

export const bodyOf = (letter: Letter): Box =>
  letter.turn === 0 ? uprightBodyOf(letter) : turnedBox(uprightBodyOf(letter), -letter.turn);

export function boxOfLetters(letters: readonly Letter[]): Box {
  const [first, last] = [bodyOf(letters[0] as Letter), bodyOf(letters[letters.length - 1] as Letter)];
  return boxAroundBoth(first, last);
}

/** What a font that failed has printed is unknown, so one glyph stands for it all. */
const STAND_IN: Glyph = { originalCharCode: 0, fontChar: '', unicode: '', width: 300, isSpace: false };

interface Shown {
  letters: PrintedLetter[];
  /** How far the pen moves. */
  advance: number;
  /** The width of the space glyphs that end the run. */
  spaceAfter: number;
  isSlanted: boolean;
}

function placedOutline(runs: Point[][], extent: Box, matrix: Matrix): Pick<PrintedLetter, 'ink' | 'outline'> {
  const placed = ([x, y]: Point): Point => transformed(matrix, x, y);
  return {
    ink: boxAround([placed([extent.left, extent.top]), placed([extent.right, extent.bottom])]),
    outline: () => runs.map((run) => run.map(placed)),
  };
}

/** Places one run of glyphs. A number among them moves the pen back by that many thousandths of the font size. */
export function showGlyphs(
  glyphs: readonly (Glyph | number)[],
  state: TextState,
  spaceBefore: number,
): Shown {
  const { font, fontSize, stretch } = state;
  const [a, b, c, d, e, f] = multiply(state.matrix, state.textMatrix);
  // A negative size or stretch runs the text backwards.
  const direction = Math.sign(fontSize * stretch);
  const scale = Math.hypot(a, b) * direction;
  const size = Math.abs((fontSize * font.em * (a * d - b * c)) / scale);
  const turns = Math.atan2(b * direction, a * direction) / (Math.PI / 2);
  const turn = (Math.round(turns) + 4) % 4;
  const [origin, baseline] = turnedBack([e + c * state.rise, f + d * state.rise], turn);
  const shown: Shown = {
    letters: [],
    advance: 0,
    spaceAfter: spaceBefore,
    isSlanted: Math.abs(turns - Math.round(turns)) > 0.05,
  };
  for (const glyph of font.failed ? [STAND_IN] : glyphs) {
    if (typeof glyph === 'number') {
      shown.advance -= (glyph / 1000) * fontSize * stretch;
      continue;
    }
    const width = glyph.width * font.unit * fontSize * stretch;
    const step = width + (state.charSpacing + (glyph.isSpace ? state.wordSpacing : 0)) * stretch;
    const left = origin + shown.advance * scale;
    shown.advance += step;
    const { text, isMath, mayStretch, outline, extent } = font.faceOf(glyph);
    if (text === ' ') shown.spaceAfter += step * scale;
    if (text === ' ' || text === '' || !(size > 0)) continue;
    const letter: PrintedLetter = {
      text, left, right: left + width * scale, baseline, size, turn, isMath,
      spaceBefore: shown.spaceAfter, startsRun: shown.letters.length === 0,
      doubt: false, ink: undefined, outline: undefined,
    }; // prettier-ignore
    if (outline && extent) {
      const across = fontSize * stretch * scale;
      const down = (fontSize * (a * d - b * c)) / scale;
      Object.assign(letter, placedOutline(outline, extent, [across, 0, 0, down, left, baseline]));
    } else if (mayStretch && text !== LOST) {
      // The font is not in the file. Brackets and their pieces are about as high as their size.
      const [rise, drop] = text > '}' ? [0.92, text === '√' ? 0.04 : 0.1] : [0.72, 0.2];
      letter.ink = { left, right: letter.right, top: baseline - rise * size, bottom: baseline + drop * size };
    }
    shown.letters.push(letter);
    shown.spaceAfter = 0;
  }
  return shown;
}
