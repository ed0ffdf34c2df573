import type { Marks, Word } from '../geometry.ts';
import { withScripts } from '../scripts.ts';

const DASHES = /^[-_=–—─═]+$/;
const LEAST_DASHES = 20;
export const DOTS = /^[.…·]+$/;
const LEAST_DOTS = 4;
/** In font sizes: the width of a typewriter's letters, which few others exceed. */
const TYPED_WIDTH = 0.6;

/** A line of hyphens or underscores is a rule, as in tables that were typed. */
export function withTypedRules(marks: Marks): Marks {
  const dashes = marks.words.filter(({ text, turn }) => turn === 0 && DASHES.test(text));
  const typed = withScripts(dashes).filter(({ text }) => text.length >= LEAST_DASHES);
  if (typed.length === 0) return marks;
  const rules = typed.map(({ left, right, baseline, size }) => ({
    at: baseline - 0.2 * size,
    from: left,
    to: right,
    thickness: 0.5,
  }));
  return {
    ...marks,
    words: marks.words.filter(
      (word) =>
        !typed.some(
          ({ left, right, baseline }) => word.baseline === baseline && word.left >= left && word.left < right,
        ),
    ),
    horizontal: [...marks.horizontal, ...rules],
  };
}

/** A line's words without the dots that lead the eye from a label to its values. */
export function withoutLeaders(words: readonly Word[]): readonly Word[] {
  if (!words.some(({ text }) => DOTS.test(text) || text.endsWith('..') || text.endsWith('…'))) return words;
  const isInRun = (index: number): boolean => {
    let [start, end] = [index, index];
    while (DOTS.test(words[start - 1]?.text ?? '')) start--;
    while (DOTS.test(words[end + 1]?.text ?? '')) end++;
    const run = words.slice(start, end + 1);
    // Two or three dots in each of several columns stand for missing values.
    return (
      run.some(({ text }) => text.length >= LEAST_DOTS) ||
      (run.length >= LEAST_DOTS && run.every(({ text }) => text.length === 1))
    );
  };
  return words.flatMap((word, index) => {
    if (!word.text.endsWith('.') && !word.text.endsWith('…')) return [word];
    if (DOTS.test(word.text)) return isInRun(index) ? [] : [word];
    const text = word.text.replace(/(?:(?<=\p{L})\.{3,}|[.…]{4,})$/u, '');
    return [
      text === word.text
        ? word
        : {
            ...word,
            text,
            right: Math.min(word.right - 0.7 * word.size, word.left + TYPED_WIDTH * word.size * text.length),
          },
    ];
  });
}
