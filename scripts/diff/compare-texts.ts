import type { Alignment } from '../../dataset/diff/compute/alignment.ts';
import { isMatched, mapBoth, mapPair } from '../../dataset/diff/compute/pairing.ts';
import type { Pair } from '../../dataset/diff/compute/pairing.ts';
import type { Texts } from '../../dataset/diff/compute/texts.ts';
import { foldSpace } from '../../extract/cells/glyphs.ts';
import type { EtaText } from '../../extract/read/lines.ts';
import { changedParagraphs } from './changed-paragraphs.ts';
import { paragraphsOf } from './paragraphs.ts';

/** Words are compared without brackets and most signs, which in an equation are all that matters. */
const EQUATION = /\$\$|\[unread/;

const linesFrom = (line: number, endLine = line): number[] =>
  Array.from({ length: endLine - line + 1 }, (_, step) => line + step);

/** What the full texts add to a comparison. A side that is built data or a figures edition has none. */
export function compareTexts(alignment: Alignment, texts: Pair<EtaText>): Texts {
  const quote: Texts['quote'] = (age, { line, endLine = line }) =>
    foldSpace(texts[age]?.lines.slice(line - 1, endLine).join(' ') ?? '') || undefined;
  const prose = mapPair(texts, (text, age) => paragraphsOf(text, alignment.issues[age]));
  if (!isMatched(prose)) return { quote, isInBoth: () => false };

  const paragraphs = changedParagraphs(alignment, prose);
  const unchanged = mapBoth(prose, (side, age) => {
    const lines = new Set(side.filter(({ text }) => !EQUATION.test(text)).map(({ line }) => line));
    for (const { [age]: changed } of paragraphs)
      if (changed?.line) for (const line of linesFrom(changed.line, changed.endLine)) lines.delete(line);
    return lines;
  });
  return {
    paragraphs,
    quote,
    isInBoth: (age, { line, endLine }) =>
      unchanged[age].has(line) &&
      linesFrom(line, endLine).every((next) => unchanged[age].has(next) || !quote(age, { line: next })),
  };
}
