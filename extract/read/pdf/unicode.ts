/** Stands for whatever is printed but cannot be read, so that its cell is withheld. */
export const LOST = '\ufffd';

const placesFrom = (first: number, signs: string): Record<number, string> =>
  Object.fromEntries([...signs].map((sign, index) => [first + index, sign]));

/** Adobe's private characters for the pieces of tall brackets. */
const BRACKET_PIECES = { ...placesFrom(0xf8eb, '⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪'), ...placesFrom(0xf8f6, '⎞⎟⎠⎤⎥⎦⎫⎬⎭') };

/** Word gives signs of the Symbol font as private characters: U+F000 plus their place in that font. */
const SYMBOL_FONT: Readonly<Record<number, string>> = {
  0x2a: '*', 0x2d: '-', 0x44: 'Δ', 0x53: 'Σ', 0xa3: '≤', 0xb0: '°', 0xb1: '±', 0xb3: '≥', 0xb4: '×', 0xb7: '•', 0xc6: 'Ø',
  0xd6: '√', 0xd7: '·', 0xe5: '∑',
  ...placesFrom(0x61, 'αβχδεφγηιϕκλμνοπθρστυϖωξψζ'), ...placesFrom(0xe6, '⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪'), ...placesFrom(0xf6, '⎞⎟⎠⎤⎥⎦⎫⎬⎭'),
}; // prettier-ignore

const WINGDINGS: Readonly<Record<number, string>> = { 0x20: ' ', 0xa7: '•', 0xfc: '✓' };

const SAME_IN_SYMBOL_FONT = /[ \d%()+,./:;<=>[\]{|}]/;
const LIGATURE_OR_MATH_LETTER = /[\ufb00-\ufb06\u210e\u{1d400}-\u{1d7ff}]/gu;

function fromSymbolFont(character: string): string {
  const place = character.charCodeAt(0) - 0xf000;
  const ascii = String.fromCharCode(place);
  return SYMBOL_FONT[place] ?? (SAME_IN_SYMBOL_FONT.test(ascii) ? ascii : LOST);
}

const fromWingdings = (character: string, fontName: string): string =>
  (/wingdings(?:-Regular)?$/i.test(fontName) && WINGDINGS[character.charCodeAt(0) - 0xf000]) || LOST;

/** The letters that a glyph stands for, given what its font says of it. */
export function glyphText(unicode: string, fontName: string): string {
  if (unicode.length === 1 && unicode >= ' ' && unicode <= '~') return unicode;
  if (unicode === '') return LOST;
  if (unicode.trim() === '') return ' ';
  return unicode
    .replace(/^([\u{1d400}-\u{1d7ff}])\1$/u, '$1')
    .replace(/[\u2061-\u2064]/g, '')
    .replace(/[\uf8eb-\uf8fe]/g, (piece) => BRACKET_PIECES[piece.charCodeAt(0)] ?? LOST)
    .replace(LIGATURE_OR_MATH_LETTER, (letter) => letter.normalize('NFKC'))
    .replace(/[\uf020-\uf0ff]/g, (sign) =>
      /symbol/i.test(fontName) ? fromSymbolFont(sign) : fromWingdings(sign, fontName),
    )
    .replace(/[\p{Cc}\p{Co}]/gu, LOST)
    .replaceAll('\u00ad', '-');
}
