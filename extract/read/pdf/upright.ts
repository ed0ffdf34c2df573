import { boxAround, turnedBack } from './geometry.ts';
import type { Marks, Rule } from './geometry.ts';

function turnedOnce({ words, horizontal, vertical, bounds }: Marks): Marks {
  return {
    words: words.map((word) => ({ ...word, turn: (word.turn + 3) % 4 })),
    horizontal: vertical.map((rule): Rule => ({ ...rule, at: -rule.at })),
    vertical: horizontal.map((rule): Rule => ({ ...rule, from: -rule.to, to: -rule.from })),
    bounds: boxAround([
      turnedBack([bounds.left, bounds.top], 1),
      turnedBack([bounds.right, bounds.bottom], 1),
    ]),
  };
}

/** Turns the page until most of its text is upright, whether the page was rotated or only its content. */
export function upright(marks: Marks): Marks {
  const letters = [0, 0, 0, 0];
  for (const { turn, text } of marks.words) letters[turn] = (letters[turn] ?? 0) + text.length;
  let turned = marks;
  for (let turns = letters.indexOf(Math.max(...letters)); turns > 0; turns--) turned = turnedOnce(turned);
  return turned;
}
