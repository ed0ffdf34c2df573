/** All lengths are in points, with y running down the page. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const middleOf = ({ left, right }: Pick<Box, 'left' | 'right'>): number => (left + right) / 2;

export type Point = readonly [x: number, y: number];
export type Matrix = readonly [number, number, number, number, number, number];

/** Text on one baseline, placed as a reader sees it who has turned the page to suit. */
export interface Word {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
  /** Quarter turns, clockwise, by which the text is rotated on the page. */
  turn: number;
  /** Its glyphs, which an equation is rebuilt from. */
  letters?: Letter[];
  /** Something lies over it or runs into it. In a cell or an equation it is then not to be trusted. */
  doubt?: boolean;
  /** It is a whole equation, on a line of its own. */
  display?: boolean;
}

/** One glyph, or a bracket or root sign that is drawn or made of pieces. */
export interface Letter extends Pick<
  Word,
  'text' | 'left' | 'right' | 'baseline' | 'size' | 'turn' | 'doubt'
> {
  /** It is set in a font for mathematics. */
  isMath: boolean;
  /** The box of a sign that may be stretched, whose baseline and size then say little. */
  ink?: Box;
}

/** Something on the page that was seen and could not be read. */
export interface Unread extends Box {
  cause: string;
}

/** A horizontal rule lies at y = `at` and runs over x; a vertical one the other way round. */
export interface Rule {
  at: number;
  from: number;
  to: number;
  thickness: number;
}

export interface Rules {
  horizontal: Rule[];
  vertical: Rule[];
}

/** An upright rectangle in one colour, such as `#d9d9d9`: shading, or a white line. */
export interface Fill extends Box {
  colour: string;
}

/** What is printed on a page. */
export interface Marks extends Rules {
  words: Word[];
  /** In the order of painting, so a later one covers an earlier one. */
  fills: Fill[];
  /** The box of each painted path that has a curve or a slanted line, and of each picture. */
  sketches: Box[];
  unread: Unread[];
  bounds: Box;
}

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function matrixFrom(values: ArrayLike<number>): Matrix {
  return [values[0] ?? 1, values[1] ?? 0, values[2] ?? 0, values[3] ?? 1, values[4] ?? 0, values[5] ?? 0];
}

/** The transform that does `inner` first. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  return [
    outer[0] * inner[0] + outer[2] * inner[1],
    outer[1] * inner[0] + outer[3] * inner[1],
    outer[0] * inner[2] + outer[2] * inner[3],
    outer[1] * inner[2] + outer[3] * inner[3],
    outer[0] * inner[4] + outer[2] * inner[5] + outer[4],
    outer[1] * inner[4] + outer[3] * inner[5] + outer[5],
  ];
}

export function shifted(matrix: Matrix, x: number, y: number): Matrix {
  const origin = transformed(matrix, x, y);
  return [matrix[0], matrix[1], matrix[2], matrix[3], origin[0], origin[1]];
}

export function transformed(matrix: Matrix, x: number, y: number): Point {
  return [matrix[0] * x + matrix[2] * y + matrix[4], matrix[1] * x + matrix[3] * y + matrix[5]];
}

/** Where a point lies once the page is turned back by a number of quarter turns. */
export function turnedBack(point: Point, turn: number): Point {
  const quarter = (turn + 4) % 4;
  if (quarter === 0) return point;
  const [x, y] = point;
  if (quarter === 1) return [y, -x];
  return quarter === 2 ? [-x, -y] : [-y, x];
}

export function boxAround(points: readonly Point[]): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const point of points) {
    box.left = Math.min(box.left, point[0]);
    box.right = Math.max(box.right, point[0]);
    box.top = Math.min(box.top, point[1]);
    box.bottom = Math.max(box.bottom, point[1]);
  }
  return box;
}

export const boxAroundBoth = (a: Box, b: Box): Box => ({
  left: Math.min(a.left, b.left),
  top: Math.min(a.top, b.top),
  right: Math.max(a.right, b.right),
  bottom: Math.max(a.bottom, b.bottom),
});

export const turnedBox = ({ left, top, right, bottom }: Box, turn: number): Box =>
  turn === 0
    ? { left, top, right, bottom }
    : boxAround([turnedBack([left, top], turn), turnedBack([right, bottom], turn)]);

export const contains = (box: Box, point: Point): boolean =>
  point[0] >= box.left && point[0] <= box.right && point[1] >= box.top && point[1] <= box.bottom;

export const widened = ({ left, top, right, bottom }: Box, across: number, down = across): Box => ({
  left: left - across,
  top: top - down,
  right: right + across,
  bottom: bottom + down,
});

export const overlaps = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export const areaOf = (box: Box): number => (box.right - box.left) * (box.bottom - box.top);

/** The middle of a word's lower-case letters, on the page. */
export function centreOf(word: Word): Point {
  return turnedBack([(word.left + word.right) / 2, word.baseline - 0.3 * word.size], -word.turn);
}

/** How many items of a sorted list lie below a value. */
export function countBelow<T>(sorted: readonly T[], value: number, key: (item: T) => number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (key(sorted[middle] as T) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
