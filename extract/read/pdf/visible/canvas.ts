import { contains, overlaps } from '../geometry.ts';
import type { Box, Fill, Point } from '../geometry.ts';
import type { PrintedLetter } from '../glyphs.ts';
import { hasInkAt } from '../paths.ts';

/** The inside of a path, cut down by the clips that were in force. */
export interface Region {
  box: Box;
  /** The paths that are no plain rectangles. */
  shapes: { runs: Point[][]; evenOdd: boolean }[];
}

export const covers = ({ box, shapes }: Region, point: Point): boolean =>
  contains(box, point) && shapes.every(({ runs, evenOdd }) => hasInkAt(runs, point, evenOdd));

export interface Paint {
  /** As `#d9d9d9`. Null for a picture, a pattern or a gradient. */
  colour: string | null;
  /** Null where a mask or a blend mode decides it. */
  opacity: number | null;
  /** Its place in the order of painting. */
  order: number;
}

/** An area that is painted, and may hide text or be its background. */
export interface Coat extends Paint {
  region: Region;
  isPicture?: boolean;
  /** It is blended so that it can only darken, as a highlighter does. */
  darkens?: boolean;
}

/** The letters of one text operator. */
export interface TextRun extends Paint {
  letters: PrintedLetter[];
  box: Box;
  clip: Region;
  /** How far its strongest letter stands out from the background, once that is known. */
  contrast: number;
  isSlanted: boolean;
  hasFailedFont: boolean;
}

/** A path with curves or slanted lines. */
export interface Sketch {
  box: Box;
  runs: Point[][];
  isFilled: boolean;
}

/** All that a page paints, before it is known what stays visible. */
export interface Canvas {
  runs: TextRun[];
  coats: Coat[];
  bars: { box: Box; order: number }[];
  fills: Fill[];
  sketches: Sketch[];
}

const BAND_HEIGHT = 16;

/** Finds the items whose boxes overlap a box, without trying them all. They come in the order given. */
export function boxIndex<Item>(items: readonly Item[], boxOf: (item: Item) => Box): (box: Box) => Item[] {
  const bands: number[][] = [];
  const bandOf = (y: number): number => Math.min(Math.max(0, Math.floor(y / BAND_HEIGHT)), 200);
  const boxes = items.map(boxOf);
  boxes.forEach(({ top, bottom }, index) => {
    for (let band = bandOf(top); band <= bandOf(bottom); band++) (bands[band] ??= []).push(index);
  });
  return (box) => {
    const found: number[] = [];
    const first = bandOf(box.top);
    for (let band = first; band <= bandOf(box.bottom); band++) {
      for (const index of bands[band] ?? []) {
        const other = boxes[index] as Box;
        if (overlaps(other, box) && band === Math.max(first, bandOf(other.top))) found.push(index);
      }
    }
    // Each band is in order by itself.
    if (found.length > 1 && bandOf(box.bottom) > first) found.sort((a, b) => a - b);
    return found.map((index) => items[index] as Item);
  };
}

export function overlapOf(a: Box, b: Box): Box {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}
