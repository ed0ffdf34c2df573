import { turnedBox } from './geometry.ts';
import type { Marks, Rule } from './geometry.ts';

function turnedOnce({ words, horizontal, vertical, fills, sketches, bounds }: Marks): Marks {
  return {
    words: words.map((word) => ({ ...word, turn: (word.turn + 3) % 4 })),
    horizontal: vertical.map((rule): Rule => ({ ...rule, at: -rule.at })),
    vertical: horizontal.map((rule): Rule => ({ ...rule, from: -rule.to, to: -rule.from })),
    fills: fills.map((fill) => ({ ...fill, ...turnedBox(fill, 1) })),
    sketches: sketches.map((box) => turnedBox(box, 1)),
    bounds: turnedBox(bounds, 1),
  };
}

/** Turns the page until most of its text is upright, whether the page was rotated or only its content. */
export function upright(marks: Marks): { marks: Marks; turn: number } {
  const letters = [0, 0, 0, 0];
  for (const { turn, text } of marks.words) letters[turn] = (letters[turn] ?? 0) + text.length;
  let turned = marks;
  const turn = letters.indexOf(Math.max(...letters));
  for (let done = 0; done < turn; done++) turned = turnedOnce(turned);
  return { marks: turned, turn };
}
