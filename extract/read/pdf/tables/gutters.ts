import { middleOf } from '../geometry.ts';
import { pairsOf } from './boxes.ts';
import { crosses, hasValue, ITEM_MARK } from './phrases.ts';
import type { Phrase, PhraseLine } from './phrases.ts';

/** Phrases that stand above one another, with the lines that they are in. */
interface Stack {
  left: number;
  right: number;
  members: Map<PhraseLine, Phrase>;
}

/** A strip of white between two columns of text, and what speaks for and against it. */
export interface Gutter {
  at: number;
  /** The phrases to either side of it, in each line that it parts. */
  parted: [Phrase, Phrase][];
  crossings: number;
}

/** A phrase alone in its line is a cell's wrapped text if it keeps to the margin. Otherwise it may be a head over several. */
const isFlush = ({ left, right }: Phrase, stack: Stack): boolean =>
  Math.min(Math.abs(left - stack.left), Math.abs(right - stack.right)) < 1;

/** The fullest lines of the body come first, so a phrase that then reaches over two stacks is known to span them. */
function stacksOf(lines: readonly PhraseLine[]): Stack[] {
  const fullness = (line: PhraseLine): number => line.phrases.length + (hasValue(line) ? 100 : 0);
  const stacks: Stack[] = [];
  for (const line of lines.toSorted((a, b) => fullness(b) - fullness(a))) {
    for (const phrase of line.phrases) {
      const { left, right } = phrase;
      const [stack, second] = stacks.filter((other) => other.left < right && left < other.right);
      if (second) continue;
      if (!stack) stacks.push({ left, right, members: new Map([[line, phrase]]) });
      else {
        if (line.phrases.length > 1 || stack === stacks[0] || isFlush(phrase, stack))
          Object.assign(stack, { left: Math.min(stack.left, left), right: Math.max(stack.right, right) });
        stack.members.set(line, phrase);
      }
    }
  }
  return stacks.sort((a, b) => a.left - b.left);
}

const shareALine = (a: Stack, b: Stack): boolean => [...a.members.keys()].some((line) => b.members.has(line));

function merged(a: Stack, b: Stack): Stack {
  return { left: a.left, right: b.right, members: new Map([...b.members, ...a.members]) };
}

/** A phrase of its own between two columns is centred over both. */
function withoutStraddlers(stacks: readonly Stack[]): Stack[] {
  return stacks.filter((stack, index) => {
    const [before, after] = [stacks[index - 1], stacks[index + 1]];
    if (!before || !after || shareALine(before, stack) || shareALine(stack, after)) return true;
    return stack.members.size >= Math.min(before.members.size, after.members.size);
  });
}

/** Stacks that share no line are one column: a head set left over figures set right, or indented labels. */
function columnsOf(stacks: Stack[]): Stack[] {
  const [closest] = pairsOf(stacks)
    .filter(([a, b]) => !shareALine(a, b))
    .sort(([a, b], [c, d]) => b.left - a.right - (d.left - c.right));
  if (!closest) return stacks;
  return columnsOf(stacks.toSpliced(stacks.indexOf(closest[0]), 2, merged(...closest)));
}

/** Bullets and the numbers of notes belong to the text after them. */
const isListMarks = ({ members }: Stack, next: Stack): boolean =>
  [...members.values()].every(({ text }) => ITEM_MARK.test(text)) &&
  [...next.members.values()].every(({ isFigure }) => !isFigure);

/** The strips of white that part more lines than cross them, from left to right. */
export function guttersOf(lines: readonly PhraseLine[]): Gutter[] {
  const neighbours = lines.flatMap(({ phrases }) => pairsOf(phrases));
  return pairsOf(columnsOf(withoutStraddlers(stacksOf(lines)))).flatMap(([before, after]) => {
    // A long label may span the columns before the gutter, and still end in it.
    const ends = neighbours
      .filter(([a, b]) => a.left < before.left && a.right < after.left && b.left >= after.left)
      .map(([a]) => a.right);
    const at = middleOf({ left: Math.max(before.right, ...ends), right: after.left });
    const parted = neighbours.filter(([a, b]) => a.right <= at && b.left >= at);
    const crossings = lines.filter(({ phrases }) => phrases.some((phrase) => crosses(phrase, at))).length;
    const isReal =
      (parted.length > 1 || (crossings === 0 && Math.min(before.members.size, after.members.size) > 2)) &&
      parted.length > crossings &&
      !isListMarks(before, after);
    return isReal ? [{ at, parted, crossings }] : [];
  });
}
