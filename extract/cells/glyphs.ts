const LOOK_ALIKES: Readonly<Record<string, string>> = {
  Р: 'P', Ρ: 'P', р: 'p', М: 'M', Μ: 'M', м: 'm', Ι: 'I', І: 'I', ı: 'I', е: 'e', Е: 'E', А: 'A', Α: 'A',
  В: 'B', Β: 'B', С: 'C', с: 'c', Т: 'T', у: 'y', Η: 'H', і: 'i', п: 'n', х: 'x', ĸ: 'k',
  '⋅': '·', '∙': '·', '–': '-', '−': '-', '∕': '/', '⁻': '-', '₊': '+',
}; // prettier-ignore

const SUBSCRIPT_DIGITS = '₀₁₂₃₄₅₆₇₈₉';
const NOT_PLAIN = new RegExp(`[${Object.keys(LOOK_ALIKES).join('')}${SUBSCRIPT_DIGITS}]`, 'g');

/** Replaces letters and signs that only look like the Latin ones, and writes subscript digits as `_1`. */
export function plainGlyphs(text: string): string {
  return text.replace(NOT_PLAIN, (glyph) => LOOK_ALIKES[glyph] ?? `_${SUBSCRIPT_DIGITS.indexOf(glyph)}`);
}

/** Takes out the converter's emphasis, which carries no meaning. Underlines do, and stay. */
export function withoutEmphasis(text: string): string {
  return text.replace(/<\/?(?:b|i|mark)>|\*\*/g, '');
}

export const foldSpace = (text: string): string => text.replace(/\s+/g, ' ').trim();
