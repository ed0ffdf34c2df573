import { turnedBox } from './geometry.ts';
import type { Marks, Rule } from './geometry.ts';

function turnedOnce({ words, horizontal, vertical, fills, sketches, unread, bounds }: Marks): Marks {
  return {
    words: words.map((word) => ({ ...word, turn: (word.turn + 3) % 4 })),
    horizontal: vertical.map((rule): Rule => ({ ...rule, at: -rule.at })),
    vertical: horizontal.map((rule): Rule => ({ ...rule, from: -rule.to, to: -rule.from })),
    fills: fills.map((fill) => ({ ...fill, ...turnedBox(fill, 1) })),
    sketches: sketches.map((box) => turnedBox(box, 1)),
    unread: unread.map((box) => ({ ...box, ...turnedBox(box, 1) })),
    bounds: turnedBox(bounds, 1),
  };
}

/** The page as it looks once it is turned back by a number of quarter turns. */
export function turnedBy(marks: Marks, turn: number): Marks {
  return turn % 4 === 0 ? marks : turnedBy(turnedOnce(marks), (turn + 3) % 4);
}

/** The directions in which a page has text, that of the most text first. */
export function turnsOf({ words }: Marks): number[] {
  const letters = new Map<number, number>();
  for (const { turn, text } of words) letters.set(turn, (letters.get(turn) ?? 0) + text.length);
  return [...letters].sort((a, b) => b[1] - a[1]).map(([turn]) => turn);
}
