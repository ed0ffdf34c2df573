const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** The first glyph of each run of the font: italics, Greek italics, and the italics of scripts. */
const RUNS: readonly [number, string][] = [
  [1827, LETTERS],
  [2009, 'αβγδεζηθικλμνξοπρςστυφχψω'],
  [3002, LETTERS],
];

/** Word gives the letters of an equation no meaning, or that of a neighbour, but keeps the font's own glyph numbers. */
export function cambriaMathLetter(glyph: number): string | undefined {
  const [first = 0, letters] = RUNS.findLast(([start]) => start <= glyph) ?? [];
  return letters?.[glyph - first];
}
