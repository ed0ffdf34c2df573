import { OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { cambriaMathLetter } from './cambria-math.ts';
import { matrixFrom } from './geometry.ts';
import type { Box, Point } from './geometry.ts';
import { boxOfRuns, tracePath, outlineOfSvg } from './paths.ts';
import { glyphText, LOST } from './unicode.ts';

/** A glyph as PDF.js gives it. */
export interface Glyph {
  originalCharCode: number;
  fontChar: string;
  unicode: string;
  width: number;
  isSpace: boolean;
  operatorListId?: number;
}

export interface Face {
  text: string;
  isMath: boolean;
  mayStretch: boolean;
  /** Of a sign that may be stretched or has no known meaning: in font sizes, with y running up. */
  outline?: Point[][];
  /** The box around the outline, unless that is empty. */
  extent?: Box;
}

export interface Font {
  /** PDF.js could not load it, and gives no glyphs for its text. */
  failed: boolean;
  /** The size of one unit of a glyph's width, as a share of the font size. */
  unit: number;
  /** How large its letters are at size 1. Only a Type 3 font has a scale of its own. */
  em: number;
  faceOf(glyph: Glyph): Face;
}

interface LoadedFont {
  name?: string;
  loadedName: string;
  fontMatrix?: number[];
  bbox?: number[];
  isType3Font?: boolean;
  charProcOperatorList?: Record<number, { fnArray: number[]; argsArray: [number, [Float32Array | null]][] }>;
  composite?: boolean;
  widths?: Record<number, number>;
  toUnicode?: { _map?: unknown[] };
}

export const FAILED_FONT: Font = {
  failed: true,
  unit: 0.001,
  em: 1,
  faceOf: () => ({ text: LOST, isMath: false, mayStretch: false }),
};

const MATH_FONT = /math|symbol|^(?:\w+\+)?(?:CM(?:MI|SY|EX)|MT-?Extra)/i;
const EXTENSION_FONT = /CMEX|Extension/i;
const MATH_LETTER = /[\u210e\u{1d400}-\u{1d7ff}]/u;
const MAY_STRETCH = /^[()[\]{}|√∣\u239b-\u23b7\ufffd]$/;
const USUAL_LETTER_WIDTH = 0.53;

function emOf({ isType3Font, fontMatrix = [], bbox = [], widths = {} }: LoadedFont): number {
  if (!isType3Font) return 1;
  const sorted = Object.values(widths)
    .filter(Boolean)
    .sort((a, b) => a - b);
  const byWidth = ((sorted[sorted.length >> 1] ?? 0) * (fontMatrix[0] ?? 0)) / USUAL_LETTER_WIDTH;
  const em = Math.abs(byWidth || ((bbox[3] ?? 0) - (bbox[1] ?? 0)) * (fontMatrix[3] ?? 0));
  return em === 0 || (em > 0.5 && em < 2) ? 1 : em;
}

/** For a code that the font gives no meaning, PDF.js hands on the code itself: glyph 48 would be a "0". */
function isUnmapped({ composite, toUnicode }: LoadedFont, { originalCharCode }: Glyph): boolean {
  return Boolean(composite && toUnicode?._map && !toUnicode._map[originalCharCode]);
}

/** A Type 3 glyph is a drawing. One that is more than plain paths, such as a bitmap, gives no outline. */
function drawnOutline(
  { charProcOperatorList, fontMatrix = [] }: LoadedFont,
  { operatorListId = -1 }: Glyph,
): Point[][] {
  const { fnArray = [], argsArray = [] } = charProcOperatorList?.[operatorListId] ?? {};
  if (fnArray.includes(OPS.transform)) return [];
  return argsArray
    .filter((_, index) => fnArray[index] === OPS.constructPath)
    .flatMap(([, [path]]) => tracePath(path ?? [], matrixFrom(fontMatrix)).runs);
}

export async function loadFont({ commonObjs }: PDFPageProxy, id: string): Promise<Font> {
  // One that could not be loaded is stored as its error message.
  const font = await new Promise<LoadedFont | string>((resolve) => commonObjs.get(id, resolve));
  if (typeof font === 'string') return FAILED_FONT;
  const { name = '', loadedName } = font;
  const faces = new Map<Glyph, Face>();
  const describe = (glyph: Glyph): Face => {
    const pathId = `${loadedName}_path_${glyph.fontChar}`;
    const path = commonObjs.has(pathId) ? (commonObjs.get(pathId) as string) : undefined;
    // TeX's large signs stand in the places of letters.
    const isUnknown = isUnmapped(font, glyph) || (EXTENSION_FONT.test(name) && glyph.unicode <= '\x7f');
    const byNumber =
      font.composite && /Cambria ?Math/.test(name) ? cambriaMathLetter(glyph.originalCharCode) : undefined;
    const meant = byNumber ?? (isUnknown ? LOST : glyphText(glyph.unicode, name));
    const isBlank =
      meant === LOST && path !== undefined && !path.includes('M') && glyph.width > 0 && isUnknown;
    const text = isBlank ? ' ' : meant;
    const isMath = MATH_FONT.test(name) || MATH_LETTER.test(glyph.unicode);
    const mayStretch = MAY_STRETCH.test(text);
    if (!mayStretch) return { text, isMath, mayStretch };
    const outline = path ? outlineOfSvg(path) : drawnOutline(font, glyph);
    return { text, isMath, mayStretch, outline, extent: outline.length > 0 ? boxOfRuns(outline) : undefined };
  };
  return {
    failed: false,
    unit: font.fontMatrix?.[0] ?? 0.001,
    em: emOf(font),
    faceOf(glyph) {
      let face = faces.get(glyph);
      if (!face) faces.set(glyph, (face = describe(glyph)));
      return face;
    },
  };
}
