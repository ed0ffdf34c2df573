import { boxAroundBoth, overlaps, widened } from '../geometry.ts';
import type { Box, Point } from '../geometry.ts';
import { uprightBodyOf } from '../glyphs.ts';
import type { PrintedLetter } from '../glyphs.ts';
import { isSlanted } from '../paths.ts';
import { LOST } from '../unicode.ts';
import { boxIndex } from '../visible/canvas.ts';
import type { Sketch } from '../visible/canvas.ts';
import { signShaped } from './sign-shapes.ts';
import { slantsThrough, loneUprights, turnedStrokes } from './strokes.ts';
import type { Strokes } from './strokes.ts';

/** A part of a sign: a glyph, or a drawn path. */
interface SignPart {
  box: Box;
  runs: Point[][];
  letter?: PrintedLetter;
}

const PIECE = /^[\u239b-\u23b7\ufffd]$/;
/** The pieces of Unicode's block, from top to bottom. Straight extensions belong to several signs. */
const MADE_OF_PIECES: readonly [RegExp, string][] = [
  [/^⎛⎜*⎝$/, '('], [/^⎞⎟*⎠$/, ')'], [/^⎡⎢*⎣$/, '['], [/^⎤⎥*⎦$/, ']'], [/^⎧⎪*⎨⎪*⎩$/, '{'], [/^⎫⎪*⎬⎪*⎭$/, '}'], [/⎷$/, '√'],
]; // prettier-ignore
/** In points. */
const LARGEST_SIGN = { width: 26, height: 160 };
const MOST_PARTS = 400;

function touchingParts(parts: readonly SignPart[]): SignPart[][] {
  let groups: SignPart[][] = [];
  for (const part of parts) {
    // Glyphs that stand side by side are two signs. Strokes are one.
    const reach = part.letter ? widened(part.box, -0.05, 0.6) : widened(part.box, 0.4);
    const isStacked = ({ box }: SignPart): boolean => Math.abs(box.top - part.box.top) > 0.5;
    const touches = (other: SignPart): boolean =>
      !other.letter === !part.letter && overlaps(reach, other.box) && (!part.letter || isStacked(other));
    const touched = groups.filter((group) => group.some(touches));
    groups = [...groups.filter((group) => !touched.includes(group)), [...touched.flat(), part]];
  }
  return groups;
}

function signOf(parts: readonly SignPart[], turn: number): PrintedLetter | undefined {
  const pieces = parts.toSorted((a, b) => a.box.top - b.box.top).map(({ letter }) => letter?.text ?? '');
  const text =
    MADE_OF_PIECES.find(([form]) => form.test(pieces.join('')))?.[1] ??
    signShaped(parts.flatMap(({ runs }) => runs));
  const ink = parts.map(({ box }) => box).reduce(boxAroundBoth);
  const height = ink.bottom - ink.top;
  if (!text || height < 4) return undefined;
  const size = parts[0]?.letter?.size ?? Math.min(height, 10);
  const baseline = ink.top + height / 2 + 0.27 * size;
  return {
    text,
    left: ink.left,
    right: ink.right,
    baseline,
    size,
    turn,
    isMath: true,
    ink,
    spaceBefore: 0,
    startsRun: true,
  };
}

/** A root sign that is drawn in one path with its bar, without that bar. */
function withoutBar({ runs, box, isFilled }: Sketch): SignPart {
  const [run] = runs;
  const endsLevel =
    !isFilled &&
    runs.length === 1 &&
    run &&
    run.length > 3 &&
    !isSlanted(...(run.slice(-2) as [Point, Point]));
  const right = run?.at(-2)?.[0] ?? box.right;
  if (endsLevel && (run.at(-1)?.[1] ?? Infinity) < box.top + 0.5)
    return { runs: [run.slice(0, -1)], box: { ...box, right } };
  return { runs: isFilled ? runs.map((own) => [...own, ...own.slice(0, 1)]) : runs, box };
}

/**
 * Makes one letter of each bracket or root sign that is drawn, made of pieces or without a meaning.
 * Letters are in doubt where another stroke or a small picture touches them.
 */
export function withSigns(letters: PrintedLetter[], strokes: Strokes, turn: number): PrintedLetter[] {
  const { sketches, pictures, rules } = turnedStrokes(strokes, turn);
  const own = letters.filter((letter) => letter.turn === turn);
  const pieces = own
    .filter(({ ink }) => ink)
    .flatMap((letter): SignPart | [] =>
      letter.ink && PIECE.test(letter.text)
        ? { box: letter.ink, runs: letter.outline?.() ?? [], letter }
        : [],
    );
  const isSmall = ({ left, top, right, bottom }: Box): boolean =>
    right - left < LARGEST_SIGN.width && bottom - top < LARGEST_SIGN.height;
  const strays = [
    ...pictures.filter(({ top, bottom }) => bottom - top > 4 && bottom - top < 30),
    ...loneUprights(rules),
  ];
  if (pieces.length + sketches.length + strays.length === 0) return letters;
  const lettersOver = boxIndex(own, uprightBodyOf);
  const drawn = sketches
    .map(withoutBar)
    .filter(({ box }) => isSmall(box) && lettersOver(widened(box, 12, 1)).length > 0);
  const parts = [...pieces, ...drawn];
  const signs = new Map<PrintedLetter | undefined, PrintedLetter[]>();
  for (const group of parts.length > MOST_PARTS ? parts.map((part) => [part]) : touchingParts(parts)) {
    const sign = signOf(group, turn);
    if (sign) for (const { letter } of group) signs.set(letter, letter ? [] : (signs.get(undefined) ?? []));
    if (sign) signs.get(group[0]?.letter)?.push(sign);
    for (const { letter, box } of sign ? [] : group) {
      if (letter) letter.text = LOST;
      else strays.push(box);
    }
  }
  for (const box of strays) for (const letter of lettersOver(widened(box, 3, 0.5))) letter.doubt = true;
  for (const sketch of sketches.filter(({ isFilled, runs }) => !isFilled && runs.flat().length <= 4)) {
    for (const letter of lettersOver(sketch.box))
      if (slantsThrough(sketch, widened(uprightBodyOf(letter), -1))) letter.doubt = true;
  }
  if (signs.size === 0) return letters;
  return [...letters.flatMap((letter) => signs.get(letter) ?? letter), ...(signs.get(undefined) ?? [])];
}
