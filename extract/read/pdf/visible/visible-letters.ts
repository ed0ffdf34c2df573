import { areaOf } from '../geometry.ts';
import type { Box, Point } from '../geometry.ts';
import { bodyOf } from '../glyphs.ts';
import type { PrintedLetter } from '../glyphs.ts';
import { LOST } from '../unicode.ts';
import { boxIndex, covers } from './canvas.ts';
import type { Canvas, Coat, TextRun } from './canvas.ts';

/** Differences in the colour that differs most, from 0 to 1. Between the two, some readers see the text and some do not. */
const CONTRAST = { none: 0.04, faint: 0.15 };
/** In points. Smaller text is a speck. */
const SMALLEST_TEXT = 1.5;
/** A picture over this share of the page is a scan or a watermark. */
const PAGE_PICTURE = 0.6;

type Rgb = number[];
const PAPER: Rgb = [1, 1, 1];

const rgbOf = (colour: string): Rgb => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255);
const mixed = (under: Rgb, over: Rgb, opacity: number, darkens = false): Rgb =>
  under.map((value, at) => value + ((over[at] ?? 0) * (darkens ? value : 1) - value) * opacity);

/** How far text stands out at a point, or null if a picture or a mask decides that. */
function contrastAt(run: TextRun, coats: readonly Coat[]): number | null {
  let ground: Rgb | null = PAPER;
  for (const { colour, opacity, darkens } of coats.filter(({ order }) => order < run.order)) {
    if (colour === null || opacity === null) ground = null;
    else if (ground || (opacity === 1 && !darkens))
      ground = mixed(ground ?? PAPER, rgbOf(colour), opacity, darkens);
  }
  if (run.opacity === null) return null;
  // Nobody hides text by giving it the colour of a picture, but white text over one may lie on its margin.
  const isWhite = /^#f.f.f.$/.test(run.colour ?? '');
  if (!ground && isWhite)
    return coats.some(({ isPicture, order }) => isPicture || order > run.order) ? null : 1;
  let ink = run.colour ? mixed(ground ?? PAPER, rgbOf(run.colour), run.opacity) : [0, 0, 0];
  ground ??= PAPER;
  for (const { colour, opacity, darkens } of coats.filter(({ order }) => order > run.order)) {
    // A black box shows that something is missing, and a picture may show another figure.
    if (colour === null || opacity === null || Math.max(...rgbOf(colour)) < 0.2) return null;
    [ink, ground] = [
      mixed(ink, rgbOf(colour), opacity, darkens),
      mixed(ground, rgbOf(colour), opacity, darkens),
    ];
  }
  return Math.max(...ink.map((value, at) => Math.abs(value - (ground[at] ?? 0))));
}

function samplesOf({ left, top, right, bottom }: Box): Point[] {
  const at = (across: number, down: number): Point => [
    left + across * (right - left),
    top + down * (bottom - top),
  ];
  return [at(0.5, 0.5), at(0.17, 0.3), at(0.83, 0.3), at(0.17, 0.7), at(0.83, 0.7)];
}

const holds = ({ box, shapes }: Coat['region'], { left, top, right, bottom }: Box): boolean =>
  shapes.length === 0 && box.left <= left && box.top <= top && box.right >= right && box.bottom >= bottom;

function visiblePart(run: TextRun, coats: readonly Coat[], contrasts: Map<string | null, number>): TextRun {
  const { box } = run;
  if (holds(run.clip, box) && coats.every(({ region }) => holds(region, box))) {
    const isPlain = coats.length === 0 && run.opacity === 1;
    const contrast = (isPlain ? contrasts.get(run.colour) : undefined) ?? contrastAt(run, coats);
    if (isPlain && contrast !== null) contrasts.set(run.colour, contrast);
    if (contrast !== null && contrast >= CONTRAST.faint) return Object.assign(run, { contrast });
  }
  let strongest = 0;
  const letters = run.letters.flatMap((letter): PrintedLetter | [] => {
    const seen = samplesOf(bodyOf(letter)).map((point) =>
      covers(run.clip, point)
        ? contrastAt(
            run,
            coats.filter(({ region }) => covers(region, point)),
          )
        : 0,
    );
    const shown = seen.filter((contrast) => contrast === null || contrast > CONTRAST.none);
    if (shown.length === 0) return [];
    strongest = Math.max(strongest, ...shown.map((contrast) => contrast ?? 1));
    const clear = seen.filter((contrast) => contrast !== null && contrast >= CONTRAST.faint).length;
    // Half a letter can be read in its word. Half a digit cannot.
    if (clear === seen.length || (clear > 1 && /\p{L}/u.test(letter.text))) return letter;
    return {
      ...letter,
      doubt: true,
      ...((shown.length < 3 || (clear === 0 && /\d/.test(letter.text))) && { text: LOST }),
    };
  });
  return { ...run, letters, contrast: strongest };
}

/** The text that is neither clipped, covered nor of the colour of its background. What shows in part is in doubt. */
export function visibleRuns({ runs, coats }: Canvas, page: Box, picturesAreOpaque: boolean): TextRun[] {
  const judged = coats.flatMap((coat): Coat | [] => {
    if (!coat.isPicture || areaOf(coat.region.box) < PAGE_PICTURE * areaOf(page)) return coat;
    const isScan = picturesAreOpaque && coat.opacity === 1 && runs.every(({ order }) => order < coat.order);
    return isScan ? { ...coat, colour: '#ffffff' } : [];
  });
  const coatsOver = boxIndex(judged, ({ region }) => region.box);
  const contrasts = new Map<string | null, number>();
  return runs
    .filter(({ letters }) => (letters[0]?.size ?? 0) >= SMALLEST_TEXT)
    .map((run) => visiblePart(run, coatsOver(run.box), contrasts))
    .filter(({ letters }) => letters.length > 0);
}
