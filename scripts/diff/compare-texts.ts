import type { Alignment } from '../../dataset/diff/compute/alignment.ts';
import { isMatched, mapBoth, otherAge } from '../../dataset/diff/compute/pairing.ts';
import type { Age, Pair } from '../../dataset/diff/compute/pairing.ts';
import { NO_TEXTS } from '../../dataset/diff/compute/texts.ts';
import type { Texts } from '../../dataset/diff/compute/texts.ts';
import type { Block } from '../../extract/blocks/block.ts';
import { splitIntoBlocks } from '../../extract/blocks/split.ts';
import { foldSpace } from '../../extract/cells/glyphs.ts';
import type { EtaText } from '../../extract/read/lines.ts';
import { changedParagraphs } from './changed-paragraphs.ts';
import { changedRows } from './changed-rows.ts';
import { comparedParagraphsOf } from './paragraphs.ts';
import { comparableWords } from './wording.ts';

/** Words are compared without brackets and most signs, which in an equation are all that matters. */
const EQUATION = /\$\$|\[unread/;

const FEWEST_TELLING_WORDS = 3;

const spelling = (blocks: Block[]): string => blocks.flatMap(({ text }) => comparableWords(text)).join('');

const linesFrom = (line: number, endLine = line): number[] =>
  Array.from({ length: endLine - line + 1 }, (_, step) => line + step);

/** What the full texts add to a comparison. A side that is built data or a figures edition has none. */
export function compareTexts(alignment: Alignment, texts: Pair<EtaText>): Texts {
  const quote: Texts['quote'] = (age, { line, endLine = line }) =>
    foldSpace(texts[age]?.lines.slice(line - 1, endLine).join(' ') ?? '') || undefined;
  if (!isMatched(texts)) return { ...NO_TEXTS, quote };

  const blocks = mapBoth(texts, ({ lines }) => splitIntoBlocks(lines));
  const prose = mapBoth(blocks, (side, age) => comparedParagraphsOf(side, alignment.issues[age]));
  const paragraphs = changedParagraphs(alignment, prose);
  const unchanged = mapBoth(prose, (side, age) => {
    const lines = new Set(side.filter(({ text }) => !EQUATION.test(text)).map(({ line }) => line));
    for (const { [age]: changed } of paragraphs)
      if (changed?.line) for (const line of linesFrom(changed.line, changed.endLine)) lines.delete(line);
    return lines;
  });
  const isInBoth: Texts['isInBoth'] = (age, { line, endLine }) =>
    unchanged[age].has(line) &&
    linesFrom(line, endLine).every((next) => unchanged[age].has(next) || !quote(age, { line: next }));

  function recurs(age: Age, line: number): boolean {
    const { annex } = blocks[age].find(({ lines }) => lines.some(({ number }) => number === line)) ?? {};
    const words = comparableWords(quote(age, { line }) ?? '');
    const others = blocks[otherAge(age)].filter((block) => block.annex === annex);
    return (
      isInBoth(age, { line }) ||
      (words.length >= FEWEST_TELLING_WORDS && spelling(others).includes(words.join('')))
    );
  }

  return { paragraphs, rows: changedRows(alignment, blocks), quote, isInBoth, recurs };
}
