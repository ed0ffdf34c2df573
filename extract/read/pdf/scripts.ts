import type { Rule, Word } from './geometry.ts';
import { WORD_GAP } from './glyphs.ts';

/** A word as it grows to the right, with the sub- and superscript that are still open at its end. */
interface Growing {
  word: Word;
  below: Word | null;
  above: Word | null;
}

/** Shares of the base's font size. */
const SCRIPT = { largest: 0.9, leastShift: 0.08, deepest: 0.5, highest: 0.75, widestGap: 0.4 };
const BAND_HEIGHT = 6;
const NEAR_BANDS = [0, -1, 1, 2];

function superscript(base: string, script: string): string {
  if (/m$/.test(base) && /^[23]$/.test(script)) return script === '2' ? '²' : '³';
  // A mark that refers to a note must never be taken for a power.
  const isNoteMark = /^\(?\w\)$|\*/.test(script) || (/^[\d.,]+$/.test(base) && /^\d$/.test(script));
  return isNoteMark ? `<sup>${script}</sup>` : `^{${script}}`;
}

function closeScripts(growing: Growing): void {
  const { word, below, above } = growing;
  if (below) word.text += `_{${below.text}}`;
  if (above) word.text += superscript(word.text, above.text);
  growing.below = growing.above = null;
}

/** The end of an underline parts two words, as in `0,5·78` with only the 78 underlined. */
function barParts({ left, baseline, size }: Word, bar: Rule): boolean {
  const isAtEnd = Math.min(Math.abs(bar.from - left), Math.abs(bar.to - left)) < WORD_GAP * size;
  return isAtEnd && bar.at > baseline && bar.at < baseline + 0.3 * size;
}

/** Adds a piece to a word if it continues that word, on its baseline or as a script. */
function extend(growing: Growing, piece: Word, bars: readonly Rule[]): boolean {
  const { word } = growing;
  const shift = (piece.baseline - word.baseline) / word.size;
  const gap = (piece.left - word.right) / word.size;
  if (gap > SCRIPT.widestGap) return false;
  // Word lowers a subscript by a twentieth of the size only, and makes it much smaller.
  // Some authors only make it smaller, which small capitals are too.
  const isLowered =
    shift > 0.02 ||
    (shift > -0.02 &&
      /^\p{L}$/u.test(word.text) &&
      (growing.below !== null || /[\p{Ll}\d]/u.test(piece.text)));
  const isShallowScript = isLowered && piece.size <= 0.8 * word.size && (shift > 0.02 || gap < WORD_GAP);
  if (Math.abs(shift) < SCRIPT.leastShift && !isShallowScript) {
    if (gap > WORD_GAP || bars.some((bar) => barParts(piece, bar))) return false;
    closeScripts(growing);
    word.text += piece.text;
    word.size = Math.max(word.size, piece.size);
  } else {
    const isSmall = piece.size <= SCRIPT.largest * word.size;
    if (!isSmall || shift > SCRIPT.deepest || shift < -SCRIPT.highest) return false;
    const side = shift > -0.02 ? 'below' : 'above';
    const script = growing[side];
    // Two small lines beside a large bracket are no script of it.
    if (script && Math.abs(script.baseline - piece.baseline) > SCRIPT.leastShift * word.size) return false;
    growing[side] = { ...piece, text: (script?.text ?? '') + piece.text };
  }
  word.right = Math.max(word.right, piece.right);
  return true;
}

/** Joins pieces that touch into words, and writes their sub- and superscripts as `R_{1,k}` and `e^{0,7}`. */
export function withScripts(pieces: readonly Word[], bars: readonly Rule[] = []): Word[] {
  if (pieces.length < 2) return pieces.map((piece) => ({ ...piece }));
  const words: Growing[] = [];
  const latestInBand = new Map<number, Growing>();
  for (const piece of pieces.toSorted((a, b) => a.left - b.left)) {
    const band = Math.round(piece.baseline / BAND_HEIGHT);
    const isTaken = NEAR_BANDS.some((offset) => {
      const growing = latestInBand.get(band + offset);
      return growing && extend(growing, piece, bars);
    });
    if (isTaken) continue;
    const growing = { word: { ...piece }, below: null, above: null };
    words.push(growing);
    latestInBand.set(band, growing);
  }
  words.forEach(closeScripts);
  return words.map(({ word }) => word);
}
