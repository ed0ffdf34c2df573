import type { PrintedLetter } from '../glyphs.ts';
import { LOST } from '../unicode.ts';

const BAND_HEIGHT = 4;
/** Accents and lines are printed over letters on purpose. */
const MAY_OVERLAP = /[^\p{L}\d]|\p{Lm}/u;

/** Bold and shadows are made by printing a letter again, a little aside. */
function repeats(letter: PrintedLetter, other: PrintedLetter): boolean {
  const near = 0.15 * letter.size;
  return (
    letter.text === other.text &&
    letter.left - other.left < Math.min(near, 0.6 * (other.right - other.left)) &&
    Math.abs(letter.baseline - other.baseline) < near &&
    Math.abs(letter.size - other.size) < near
  );
}

function collides(letter: PrintedLetter, other: PrintedLetter): boolean {
  const narrower = Math.min(letter.right - letter.left, other.right - other.left);
  return (
    Math.min(letter.right, other.right) - letter.left > 0.55 * narrower &&
    narrower > 0 &&
    Math.abs(letter.baseline - other.baseline) < 0.35 * Math.min(letter.size, other.size) &&
    !MAY_OVERLAP.test(letter.text + other.text)
  );
}

/** Keeps one of a letter that is printed twice. Where two different ones share a place, neither can be read. */
export function withoutOverprints(letters: PrintedLetter[]): PrintedLetter[] {
  const bands = new Map<number, PrintedLetter[]>();
  for (const letter of letters) {
    const band = Math.floor(letter.baseline / BAND_HEIGHT) * 4 + letter.turn;
    const own = bands.get(band);
    if (own) own.push(letter);
    else bands.set(band, [letter]);
  }
  const repeated = new Set<PrintedLetter>();
  const lost = new Set<PrintedLetter>();
  for (const [band, own] of bands) {
    const row = own.concat(bands.get(band + 4) ?? []).sort((a, b) => a.left - b.left);
    row.forEach((other, index) => {
      for (let next = index + 1; next < index + 12 && !repeated.has(other); next++) {
        const letter = row[next];
        if (!letter || letter.left >= other.right - 0.01) break;
        if (repeats(letter, other)) repeated.add(letter);
        else if (collides(letter, other)) lost.add(letter).add(other);
      }
    });
  }
  for (const letter of lost) letter.text = LOST;
  return repeated.size === 0 ? letters : letters.filter((letter) => !repeated.has(letter));
}
