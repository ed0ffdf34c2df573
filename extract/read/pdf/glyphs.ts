import { multiply, turnedBack } from './geometry.ts';
import type { Matrix, Word } from './geometry.ts';
import { glyphText } from './unicode.ts';

/** A number moves the pen back by that many thousandths of the font size. */
export type Glyph = number | { unicode: string; width: number; isSpace: boolean };

export interface Font {
  name: string;
  /** The size of one unit of a glyph's width, as a share of the font size. */
  unit: number;
}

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

/** A gap of this share of the font size parts two words. The narrowest usual space is 0.22. */
export const WORD_GAP = 0.14;

/** Text at a slant, as in a watermark, belongs to no line. */
function quarterTurns(dx: number, dy: number): number | null {
  const turns = Math.atan2(dy, dx) / (Math.PI / 2);
  return Math.abs(turns - Math.round(turns)) < 0.05 ? (Math.round(turns) + 4) % 4 : null;
}

/** Places one run of glyphs, and tells how far it moves the pen. */
export function showGlyphs(glyphs: readonly Glyph[], state: TextState): { words: Word[]; advance: number } {
  const { font, fontSize, stretch } = state;
  const [a, b, c, d, e, f] = multiply(state.matrix, state.textMatrix);
  const scale = Math.hypot(a, b);
  const size = Math.abs((fontSize * (a * d - b * c)) / scale);
  const turn = quarterTurns(a, b);
  const [origin, baseline] = turnedBack([e + c * state.rise, f + d * state.rise], turn ?? 0);
  const words: Word[] = [];
  let open: Word | null = null;
  let advance = 0;
  for (const glyph of glyphs) {
    if (typeof glyph === 'number') {
      advance -= (glyph / 1000) * fontSize * stretch;
      continue;
    }
    const width = glyph.width * font.unit * fontSize * stretch;
    const left = origin + advance * scale;
    advance += width + (state.charSpacing + (glyph.isSpace ? state.wordSpacing : 0)) * stretch;
    const text = glyphText(glyph.unicode, font.name);
    if (text === ' ' || turn === null) {
      open = null;
      continue;
    }
    if (!open || Math.abs(left - open.right) > WORD_GAP * size) {
      open = { text: '', left, right: left, baseline, size, turn };
      words.push(open);
    }
    open.text += text;
    open.right = left + width * scale;
  }
  return { words: size > 0 ? words : [], advance };
}
