import { countBelow } from '../geometry.ts';
import type { Word } from '../geometry.ts';
import { isFigure } from './phrases.ts';
import type { Phrase, PhraseLine } from './phrases.ts';

/** In points: text that is set to one margin starts or ends this close to it. */
const FLUSH = 0.3;
const LEAST_LINES = 3;

function phraseOf(words: Word[], whole: Phrase): Phrase {
  const text = words.map((word) => word.text).join(' ');
  return {
    ...whole,
    words,
    text,
    left: words[0]?.left ?? whole.left,
    right: words.at(-1)?.right ?? whole.right,
    isFigure: isFigure(text),
  };
}

/** Parts the text of two cells that has no more than a space between it, where the other rows show a column's margin. */
export function withTightColumnsParted(lines: readonly PhraseLine[]): PhraseLine[] {
  const phrases = lines.flatMap((line) => (line.phrases.length > 1 ? line.phrases : []));
  const ends = {
    left: phrases.map(({ left }) => left).sort((a, b) => a - b),
    right: phrases.map(({ right }) => right).sort((a, b) => a - b),
  };
  const countBefore = (side: 'left' | 'right', x: number): number => countBelow(ends[side], x, (end) => end);
  const isMargin = (side: 'left' | 'right', word: Word): boolean =>
    countBefore(side, word[side] + FLUSH) - countBefore(side, word[side] - FLUSH) >=
    Math.max(LEAST_LINES, lines.length / 3);
  const parted = (phrase: Phrase): Phrase[] => {
    const { words } = phrase;
    const at = words.findIndex(
      (word, index) => index > 0 && (isMargin('left', word) || isMargin('right', words[index - 1] as Word)),
    );
    return at < 0
      ? [phrase]
      : [phraseOf(words.slice(0, at), phrase), ...parted(phraseOf(words.slice(at), phrase))];
  };
  const isSetToMargin = ({ words: [first, ...rest] }: Phrase): boolean =>
    rest
      .slice(-1)
      .some((last) => isMargin('right', last) || (first !== undefined && isMargin('left', first)));
  // The words of labels often line up by chance.
  return lines.map(({ phrases: [label, ...rest], ...line }) => ({
    ...line,
    phrases: [label, ...rest.flatMap((phrase) => (isSetToMargin(phrase) ? parted(phrase) : [phrase]))],
  }));
}
