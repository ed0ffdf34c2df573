import type { Box } from '../../extract/read/pdf/geometry.ts';
import { markup } from '../output/html.ts';
import type { Content, Html } from '../output/html.ts';
import type { PagePicture } from './page-pictures.ts';

/** In points. It shows the rules round a table, and whether anything stands right beside it. */
const MARGIN = 8;
const SCREEN_PIXELS_PER_POINT = 1.5;

export const tenths = (value: number): number => Math.round(value * 10) / 10;

/** The attributes that lay an SVG `rect` over a box of the page. */
export const boxAttributes = ({ left, top, right, bottom }: Box): Html =>
  markup`x="${tenths(left)}" y="${tenths(top)}" width="${tenths(right - left)}" height="${tenths(bottom - top)}"`;

/** One box of a page, whose picture is at `url`. `marks` are SVG shapes in the page's points. */
export function cutOut(
  page: Pick<PagePicture, 'width' | 'height'>,
  box: Box,
  url: string,
  marks?: Content,
): Html {
  const [left, top] = [Math.max(0, box.left - MARGIN), Math.max(0, box.top - MARGIN)];
  const width = Math.min(page.width, box.right + MARGIN) - left;
  const height = Math.min(page.height, box.bottom + MARGIN) - top;
  const view = [left, top, width, height].map(tenths).join(' ');
  return markup`<svg class="cut-out" viewBox="${view}" width="${Math.round(width * SCREEN_PIXELS_PER_POINT)}" style="max-width:100%" role="img" aria-label="As printed"><image href="${url}" width="${tenths(page.width)}" height="${tenths(page.height)}"/>${marks}</svg>`;
}
