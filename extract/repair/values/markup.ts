import { memoised } from '../../../schema/memoise.ts';
import { plainGlyphs, withoutEmphasis } from '../../cells/glyphs.ts';
import { UNDERLINE } from '../../cells/phrases.ts';

/**
 * The converter took the `<e` of `58<e≤90` for a tag, and copied the cells that follow into it.
 * Those cells are printed again in their own places, so the copy is cut off.
 */
function withoutSwallowedCells(text: string): string {
  return text
    .replace(/<(?:="")? td="">.*|=""\s?td="".*|<\/[^u].*/, '')
    .replace(/<sup="">\./, ':')
    .replaceAll('<br="">', ' ');
}

function withoutLatex(text: string): string {
  return text
    .replace(/\\frac\{([^{}]*)\}\{([^{}]*)\}/g, '$1/($2)')
    .replace(/\\sqrt\{([^{}]*)\}/g, '√$1')
    .replace(/\\leq?\b/g, '≤')
    .replaceAll('\\pm', '±')
    .replaceAll('$', '');
}

const KEYWORD = /\b(min|max)(?:\.|imum(?= ?(?:of|:|\d)))?(?![a-z])/gi;

/** A table cell's text without the converter's markup, and with one spelling of min and max. */
export const cellText = memoised((raw): string => {
  if (/^[\d,.]*$/.test(raw)) return raw;
  const text = plainGlyphs(withoutSwallowedCells(withoutEmphasis(raw))).replace(KEYWORD, (_, word: string) =>
    word.toLowerCase(),
  );
  return (text.includes('$') ? withoutLatex(text) : text)
    .replaceAll('<u>', UNDERLINE.open)
    .replaceAll('</u>', UNDERLINE.close)
    .trim();
});
